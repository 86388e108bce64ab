package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.CrossdockException;
import io.crossdock.io.internal.json.FailureWriter;
import io.crossdock.io.internal.json.JsonText;

/** Writes why there is no plan as JSON, for the body of a response. Thread-safe. */
public final class FailureJson {
  private FailureJson() {}

  /** Returns a failure as text: its kind and message, and its faults or its reasons and remedy. */
  public static String toJson(CrossdockException failure) {
    given(failure, "failure");
    return JsonText.of(out -> FailureWriter.write(failure, out));
  }
}

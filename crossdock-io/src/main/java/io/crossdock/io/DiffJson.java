package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.PlanDiff;
import io.crossdock.io.internal.json.DiffWriter;
import io.crossdock.io.internal.json.JsonText;

/** Writes who must be told what as JSON. Thread-safe. */
public final class DiffJson {
  private DiffJson() {}

  /** Returns the changes as text, with clock times if the diff has a clock. */
  public static String toJson(PlanDiff diff) {
    given(diff, "diff");
    return JsonText.of(out -> DiffWriter.write(diff, out));
  }
}

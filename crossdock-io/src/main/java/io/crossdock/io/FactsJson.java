package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Facts;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.json.FactsReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Reads what really happened, for a replan. The day gives clock times their periods, and names
 * their spelling. Whether the facts fit the day is for the planner to say. Thread-safe.
 */
public final class FactsJson {
  private FactsJson() {}

  /**
   * Reads a facts file.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Facts read(Path file, Instance day) throws IOException {
    given(file, "file");
    given(day, "day");
    return FactsReader.read(Source.of(file, FileLimits.MAX_PLAN_BYTES), day);
  }

  /**
   * Reads facts from a stream, and leaves the stream open.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Facts read(InputStream in, Instance day) throws IOException {
    given(in, "in");
    given(day, "day");
    return FactsReader.read(Source.of("", in, FileLimits.MAX_PLAN_BYTES), day);
  }

  /**
   * Reads facts from text.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Facts parse(String json, Instance day) {
    given(json, "json");
    given(day, "day");
    try {
      return FactsReader.read(Source.of(json, FileLimits.MAX_PLAN_BYTES), day);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

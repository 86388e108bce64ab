package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.io.internal.AtomicFile;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.json.JsonText;
import io.crossdock.io.internal.json.PlanReader;
import io.crossdock.io.internal.json.PlanWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Reads and writes a plan as JSON. {@code PlanJson.read(file).toPlan(instance)} gives back the
 * whole plan. Thread-safe.
 */
public final class PlanJson {
  private PlanJson() {}

  /**
   * Reads a plan file.
   *
   * @throws InvalidInputException with every fault of form found
   */
  public static SavedPlan read(Path file) throws IOException {
    given(file, "file");
    return new SavedPlan(PlanReader.read(Source.of(file, FileLimits.MAX_PLAN_BYTES)));
  }

  /**
   * Reads a plan from a stream, and leaves the stream open.
   *
   * @throws InvalidInputException with every fault of form found
   */
  public static SavedPlan read(InputStream in) throws IOException {
    given(in, "in");
    return new SavedPlan(PlanReader.read(Source.of("", in, FileLimits.MAX_PLAN_BYTES)));
  }

  /**
   * Reads a plan from text.
   *
   * @throws InvalidInputException with every fault of form found
   */
  public static SavedPlan parse(String json) {
    given(json, "json");
    try {
      return new SavedPlan(PlanReader.read(Source.of(json, FileLimits.MAX_PLAN_BYTES)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a plan to a file in UTF-8, atomically. */
  public static void write(Plan plan, Path file) throws IOException {
    given(plan, "plan");
    given(file, "file");
    AtomicFile.write(file, out -> PlanWriter.write(plan, out));
  }

  /** Returns a plan as text. */
  public static String toJson(Plan plan) {
    given(plan, "plan");
    return JsonText.of(out -> PlanWriter.write(plan, out));
  }
}

package io.crossdock.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/**
 * The files under format-1 and format-2 use every field. They must always open, so never edit them.
 */
public final class Fixtures {
  public static final String DAY = resource("/format-1/day.json");
  public static final String PLAN = resource("/format-1/plan.json");
  public static final String REAL_DAY = resource("/format-2/day.json");
  public static final String REAL_PLAN = resource("/format-2/plan.json");
  public static final String REAL_FACTS = resource("/format-2/facts.json");

  private Fixtures() {}

  public static Instance day() {
    return InstanceJson.parse(DAY);
  }

  public static Plan plan() {
    return PlanJson.parse(PLAN).toPlan(day());
  }

  public static String resource(String name) {
    try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the faults with which a reading is refused; none if it is not. */
  public static List<String> faults(ThrowingCallable reading) {
    InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, reading);
    return refusal == null ? List.of() : refusal.faults();
  }
}

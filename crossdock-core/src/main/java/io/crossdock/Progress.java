package io.crossdock;

import java.time.Duration;
import java.util.OptionalDouble;

/** A running job's state at one moment. Immutable. */
public final class Progress {
  private final Duration elapsed;
  private final OptionalDouble objective;
  private final double bound;

  Progress(Duration elapsed, OptionalDouble objective, double bound) {
    this.elapsed = elapsed;
    this.objective = objective;
    this.bound = Double.isFinite(bound) ? Cost.tidy(bound) : bound;
  }

  /** Returns the time since the job started. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns the cost of the best plan so far; empty until there is one. */
  public OptionalDouble objective() {
    return objective;
  }

  /** Returns the proven lower bound so far, for the whole instance; infinite if no plan exists. */
  public double bound() {
    return bound;
  }

  @Override
  public String toString() {
    return (objective.isPresent() ? "cost " + objective.getAsDouble() : "no plan yet")
        + ", bound "
        + bound
        + " after "
        + elapsed.toMillis()
        + " ms";
  }
}

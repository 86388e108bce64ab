package io.crossdock;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@link PlanChecker} found. Immutable. */
public final class PlanCheck {
  private final List<String> faults;
  private final @Nullable Cost cost;
  private final List<Visit> visits;
  private final List<Workload> workload;
  private final double distance;

  PlanCheck(
      List<String> faults,
      @Nullable Cost cost,
      List<Visit> visits,
      List<Workload> workload,
      double distance) {
    this.faults = List.copyOf(faults);
    this.cost = cost;
    this.visits = List.copyOf(visits);
    this.workload = List.copyOf(workload);
    this.distance = distance;
  }

  /** Tells whether the schedule keeps every rule. */
  public boolean isValid() {
    return faults.isEmpty();
  }

  /** Returns each broken rule, one sentence each. */
  public List<String> faults() {
    return faults;
  }

  /** Returns the cost, faults or not; empty if the schedule is too malformed to price. */
  public Optional<Cost> cost() {
    return Optional.ofNullable(cost);
  }

  List<Visit> visits() {
    return visits;
  }

  List<Workload> workload() {
    return workload;
  }

  double distance() {
    return distance;
  }

  @Override
  public String toString() {
    return isValid() ? "valid, cost " + cost : String.join("\n", faults);
  }
}

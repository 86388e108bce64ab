package io.crossdock.io;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanCheck;
import io.crossdock.PlanChecker;
import io.crossdock.Schedule;
import io.crossdock.SiteClock;
import io.crossdock.io.internal.DayNames;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.json.PlanDraft;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a plan file holds: decisions and claims, tied to no day and not yet checked. Immutable. */
public final class SavedPlan {
  private static final double TOLERANCE = 1e-6;

  private final PlanDraft file;
  private final Schedule schedule;

  SavedPlan(PlanDraft file) {
    this.file = file;
    schedule = new Schedule(file.dockings, file.moves);
  }

  /** Returns the slots, doors and moves, as replanning needs them. */
  public Schedule schedule() {
    return schedule;
  }

  /**
   * Returns the schedule with ids and destinations spelled as a day spells them, where the two
   * differ only in how accents are stored.
   */
  public Schedule schedule(Instance day) {
    return DayNames.respell(schedule, day);
  }

  /** Returns the cost that the file claims. */
  public OptionalDouble objective() {
    return file.objective == null ? OptionalDouble.empty() : OptionalDouble.of(file.objective);
  }

  /** Returns the lower bound that the file claims. */
  public OptionalDouble bound() {
    return file.bound == null ? OptionalDouble.empty() : OptionalDouble.of(file.bound);
  }

  /** Returns the clock by which the file counts its periods, if it states one. */
  public Optional<SiteClock> clock() {
    return Optional.ofNullable(file.clock);
  }

  /**
   * Returns every rule of a day that this breaks, and every false claim; none if it is a plan.
   *
   * @throws InvalidInputException if the heap is too small to check it
   */
  public List<String> faults(Instance instance) {
    return guarded(
        instance,
        () -> {
          PlanCheck check = PlanChecker.check(instance, schedule(instance));
          List<String> faults = new ArrayList<>(check.faults());
          check.cost().ifPresent(cost -> checkClaims(cost.total(), faults));
          return List.copyOf(faults);
        });
  }

  private <T> T guarded(Instance day, Heap.Work<T, RuntimeException> work) {
    int moves = schedule.moves().size();
    return Heap.guard(
        "checking a plan of " + moves + " moves", () -> Heap.forCheck(day, moves), work);
  }

  /**
   * Checks this against its day and returns the whole plan. Earliness, tardiness, times, cost and
   * workload are worked out anew; the status is taken on trust.
   *
   * @throws InvalidInputException with every broken rule, if the claimed objective is not the cost
   *     or the claimed bound is above it, and if the heap is too small
   */
  public Plan toPlan(Instance instance) {
    List<String> faults = faults(instance);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return guarded(instance, () -> build(instance));
  }

  private Plan build(Instance instance) {
    Plan.Builder plan = Plan.builder(instance, schedule(instance));
    bound().ifPresent(plan::bound);
    if (file.seconds != null) {
      plan.elapsed(Duration.ofNanos(Math.round(Math.max(0, file.seconds) * 1e9)));
    }
    Optional.ofNullable(file.status).ifPresent(plan::status);
    Optional.ofNullable(file.strategy).ifPresent(plan::strategy);
    Optional.ofNullable(file.solver).ifPresent(plan::solver);
    Optional.ofNullable(file.firstStep).ifPresent(plan::firstStep);
    Optional.ofNullable(file.revision).ifPresent(plan::revision);
    file.notes.forEach(plan::note);
    return plan.build();
  }

  private void checkClaims(double cost, List<String> faults) {
    double slack = TOLERANCE * Math.max(1, cost);
    double objective = objective().orElse(cost);
    double bound = bound().orElse(cost);
    if (Math.abs(objective - cost) > slack) {
      faults.add("objective is " + plain(objective) + ", but the plan costs " + plain(cost));
    }
    if (bound > cost + slack) {
      faults.add("bound is " + plain(bound) + ", above the plan's cost of " + plain(cost));
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

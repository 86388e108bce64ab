package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanCheck;
import io.crossdock.PlanChecker;
import io.crossdock.Replanning;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.SiteClock;
import io.crossdock.Start;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.PlanOnDay;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.json.PlanDraft;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a plan file holds: decisions and claims, tied to no day and not yet checked. Immutable. */
public final class SavedPlan {
  private static final double TOLERANCE = 1e-6;

  private final PlanDraft file;

  SavedPlan(PlanDraft file) {
    this.file = file;
  }

  /**
   * Returns the slots, doors and moves of a plan whose doors are counted.
   *
   * @throws InvalidInputException if it has named doors; use {@link #schedule(Instance)}
   */
  public Schedule schedule() {
    List<Docking> dockings = new ArrayList<>();
    for (PlanDraft.Call call : file.calls) {
      Door door =
          PlanOnDay.counted(call.door())
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          List.of(
                              "truck "
                                  + call.truck()
                                  + ": door is "
                                  + Spelling.quote(call.door())
                                  + "; write IN-n, OUT-n or FLEX-n, or for named doors call schedule(day)")));
      dockings.add(new Docking(call.truck(), call.slot(), door));
    }
    return new Schedule(dockings, file.moves);
  }

  /**
   * Returns the schedule in a day's terms. Named doors are matched by id, whatever their order, and
   * one that the day lacks becomes a door that the site does not have. Names get the day's spelling
   * where the two differ only in how accents are stored.
   */
  public Schedule schedule(Instance day) {
    given(day, "day");
    return new PlanOnDay(file, day).schedule();
  }

  /** Returns the routes as the file spells them; empty if it has none. */
  public List<Route> routes() {
    return file.routes == null ? List.of() : List.copyOf(file.routes);
  }

  /** Returns the ids of the trucks that the file leaves out of the day. */
  public List<String> skipped() {
    return List.copyOf(file.skipped);
  }

  /**
   * Returns the request to revise this plan from period {@code now} on, with its routes and its
   * clock. The day is the one that is now to be planned, with all its news.
   *
   * @throws InvalidInputException if the period is negative, or a truck has docked at a named door
   *     that the day lacks
   */
  public Replanning replanning(Instance day, int now) {
    given(day, "day");
    PlanOnDay plan = new PlanOnDay(file, day);
    plan.requireDoorsUsedBefore(now);
    Replanning replanning =
        Replanning.of(plan.schedule(), plan.routes(), now).withSkipped(plan.skipped());
    return clock().map(replanning::withPreviousClock).orElse(replanning);
  }

  /** Returns this schedule and its routes as a start for planning a day, which it need not fit. */
  public Start start(Instance day) {
    PlanOnDay plan = new PlanOnDay(file, given(day, "day"));
    return Start.of(plan.schedule(), plan.routes());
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
    given(instance, "instance");
    return guarded(
        instance,
        () -> {
          PlanOnDay plan = new PlanOnDay(file, instance);
          List<String> mismatches = plan.mismatches();
          if (!mismatches.isEmpty()) {
            return mismatches;
          }
          int factsBefore = Objects.requireNonNullElse(file.factsBefore, 0);
          PlanCheck check =
              PlanChecker.check(instance, plan.schedule(), plan.routes(), factsBefore);
          List<String> faults = new ArrayList<>(check.faults());
          check.cost().ifPresent(cost -> checkClaims(cost.total(), faults));
          return List.copyOf(faults);
        });
  }

  private <T> T guarded(Instance day, Heap.Work<T, RuntimeException> work) {
    int moves = file.moves.size();
    int entries = moves + (file.routes == null ? 0 : file.routes.size());
    return Heap.guard(
        "checking a plan of " + moves + " moves", () -> Heap.forCheck(day, entries), work);
  }

  /**
   * Checks this against its day and returns the whole plan. Earliness, tardiness, times, cost and
   * workload are worked out anew; the status is taken on trust.
   *
   * @throws InvalidInputException with every broken rule, if the claimed objective is not the cost
   *     or the claimed bound is above it, and if the heap is too small
   */
  public Plan toPlan(Instance instance) {
    given(instance, "instance");
    List<String> faults = faults(instance);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return guarded(instance, () -> build(instance));
  }

  private Plan build(Instance instance) {
    PlanOnDay decisions = new PlanOnDay(file, instance);
    Plan.Builder plan = Plan.builder(instance, decisions.schedule(), decisions.routes());
    Optional.ofNullable(file.factsBefore).ifPresent(plan::fromFacts);
    bound().ifPresent(plan::bound);
    if (file.seconds != null) {
      plan.elapsed(Duration.ofNanos(Math.round(Math.max(0, file.seconds) * 1e9)));
    }
    Optional.ofNullable(file.status).ifPresent(plan::status);
    Optional.ofNullable(file.strategy).ifPresent(plan::strategy);
    Optional.ofNullable(file.solver).ifPresent(plan::solver);
    Optional.ofNullable(file.ending).ifPresent(plan::ending);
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

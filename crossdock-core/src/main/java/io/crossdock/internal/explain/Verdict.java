package io.crossdock.internal.explain;

import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.PlanChecker;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Schedule;
import io.crossdock.SolverException;
import io.crossdock.Window;
import io.crossdock.internal.doors.DoorAssigner;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best explanation so far. It reports each improvement, and alone calls a remedy verified. */
final class Verdict {
  private final Day day;
  private final Consumer<InfeasibleException> sink;
  private final boolean counted;
  private List<Reason> reasons;
  private @Nullable Remedy remedy;
  private long remedyEffort = Long.MAX_VALUE;
  private long reasonsEffort = Long.MAX_VALUE;

  /** Reports the reasons that counting gave, which stand, or else that none is known yet. */
  Verdict(Day day, List<Reason> counted, Consumer<InfeasibleException> sink) {
    this.day = day;
    this.sink = sink;
    this.counted = !counted.isEmpty();
    reasons = this.counted ? counted : List.of(unexplained(day));
    report();
  }

  private static Reason unexplained(Day day) {
    String text = "the rules conflict, but no cause was singled out in the time given";
    return Reason.builder(Reason.Kind.UNEXPLAINED, new Window(day.now(), day.periods()), text)
        .build();
  }

  boolean isVerified() {
    return remedyEffort < Long.MAX_VALUE;
  }

  /** Returns the effort of the verified remedy; the largest long if there is none. */
  long remedyEffort() {
    return remedyEffort;
  }

  /** Returns the effort of the overuse that the reasons describe; the largest long if none. */
  long reasonsEffort() {
    return reasonsEffort;
  }

  /** Takes changes for which no plan is known. */
  void suggest(List<Remedy.Change> changes) {
    remedy = Remedy.of(changes, false);
    report();
  }

  /**
   * Takes a solution of a loosened day. Its remedy is what the solution really uses of that
   * freedom.
   *
   * @param siteOnly whether it keeps every rule of every truck, so that its overuse is a reason
   */
  void offer(Day loosened, Solution solution, boolean siteOnly) {
    Instance given = day.instance();
    Overuse overuse = new Overuse(day, DoorAssigner.schedule(loosened, solution));
    Difference difference = new Difference(day, day.withInstance(overuse.fitted()));
    Remedy found = Remedy.of(difference.changes(), true);
    Instance changed = found.applyTo(given);
    // Only now are there enough doors to number.
    Schedule schedule = DoorAssigner.schedule(day.withInstance(changed), solution);
    if (!PlanChecker.check(changed, schedule).isValid()) {
      return;
    }
    if (found.changes().isEmpty()) {
      throw new SolverException(
          "the day was reported to have no plan, yet one exists; plan it with another solver");
    }
    boolean explains = siteOnly && !counted && difference.effort() < reasonsEffort;
    if (explains) {
      reasons = OveruseReasons.of(overuse);
      reasonsEffort = difference.effort();
    }
    boolean smaller = difference.effort() < remedyEffort;
    if (smaller) {
      remedy = found;
      remedyEffort = difference.effort();
    }
    if (explains || smaller) {
      report();
    }
  }

  private void report() {
    sink.accept(new InfeasibleException(reasons, remedy));
  }
}

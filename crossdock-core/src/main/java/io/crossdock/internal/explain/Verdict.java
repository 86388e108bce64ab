package io.crossdock.internal.explain;

import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.SolverException;
import io.crossdock.Window;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Routes;
import io.crossdock.internal.problem.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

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
    Schedule schedule = DoorAssigner.schedule(loosened, solution);
    List<Route> routes =
        given.format2Fields().isEmpty() ? List.of() : Routes.of(loosened, solution.legs());
    Overuse overuse = new Overuse(day, schedule, routes);
    Difference difference = new Difference(day, day.withInstance(overuse.fitted()));
    List<Remedy.Change> changes = difference.changes();
    Day changed = day.withInstance(Remedy.of(changes, false).applyTo(given));
    Plan plan;
    try {
      // Only now are there enough doors to number.
      plan = DoorAssigner.plan(changed, Solution.of(changed, schedule, routes)).build();
    } catch (InvalidInputException refused) {
      LoggerFactory.getLogger(Verdict.class)
          .debug("The checker refused the plan of a remedy", refused);
      return;
    }
    if (changes.isEmpty()) {
      throw new SolverException(
          "the day was reported to have no plan, yet one exists; plan it with another solver");
    }
    boolean explains = siteOnly && !counted && difference.effort() < reasonsEffort;
    if (explains) {
      reasons = OveruseReasons.of(overuse);
      reasonsEffort = difference.effort();
    }
    boolean smaller = difference.effort() < remedyEffort;
    if (smaller && !counted && reasonsEffort == Long.MAX_VALUE) {
      // No limit of the site explains the day, so what the remedy asks of the trucks has to.
      List<Reason> asked = new ArrayList<>(OveruseReasons.ofTrucks(overuse));
      asked.addAll(OveruseReasons.of(overuse));
      reasons = asked.isEmpty() ? reasons : asked;
    }
    if (smaller) {
      remedy = Remedy.verifiedBy(changes, plan);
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

package io.crossdock.internal.run;

import io.crossdock.Docking;
import io.crossdock.Formulation;
import io.crossdock.Move;
import io.crossdock.PlanChecker;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Start;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Past;
import io.crossdock.internal.problem.Solution;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts a caller's schedule to use: as the plan to beat, or else as the search's first slots. */
final class GivenStart {
  private GivenStart() {}

  static void use(Start start, Call call) {
    Day day = call.incumbent.day;
    Schedule schedule = start.schedule();
    List<Route> routes = day.needsRoutes() ? start.routes() : List.of();
    if (call.options.replanning().isPresent()) {
      // Only a remedy gives a replan a start. The caller did not ask for it, so it needs no note.
      if (continues(day, schedule, routes)) {
        call.incumbent.offer(Solution.of(day, schedule, routes));
      }
      return;
    }
    List<String> faults = PlanChecker.check(day.instance(), schedule, routes).faults();
    if (faults.isEmpty() && call.incumbent.offer(Solution.of(day, schedule, routes)) != null) {
      call.answer.takeNoDearer();
      return;
    }
    List<Docking> within =
        schedule.dockings().stream().filter(docking -> isWithin(docking.slot(), day)).toList();
    Solution slots = Solution.of(day, new Schedule(within, List.of()), List.of());
    call.incumbent.suggest(new Solution(slots.slots(), slots.doors(), List.of()));
    call.answer.note(
        "The start is no plan of this day, so "
            + (call.options.formulation() == Formulation.PAPER
                ? "formulation PAPER could not use it"
                : "the search only began from its slots and doors")
            + (faults.isEmpty() ? "." : ". Its first fault: " + faults.get(0)));
  }

  /** Tells whether a schedule is a plan of a day that has begun, with that day's very past. */
  private static boolean continues(Day day, Schedule schedule, List<Route> routes) {
    Past past = day.past();
    int factsBefore = past.isFromFacts() ? day.now() : 0;
    List<Move> made = schedule.moves().stream().filter(move -> move.period() < day.now()).toList();
    if (!PlanChecker.check(day.instance(), schedule, routes, factsBefore).isValid()
        || !Set.copyOf(made).equals(Set.copyOf(past.moves()))) {
      return false;
    }
    Solution solution = Solution.of(day, schedule, routes);
    return IntStream.range(0, day.truckCount())
        .allMatch(
            t ->
                solution.skips(t)
                    ? day.maySkip(t)
                    : day.range(t).contains(solution.slot(t).start(), solution.slot(t).end())
                        && day.doors().permits(t, solution.door(t)));
  }

  private static boolean isWithin(Window slot, Day day) {
    return 0 <= slot.start() && slot.start() < slot.end() && slot.end() <= day.periods();
  }
}

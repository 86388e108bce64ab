package io.crossdock.benchmarks.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.crossdock.Instance;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Chooses slots with Timefold's simulated annealing, an incremental score and moves of its own. */
public final class TimefoldPeer {
  /**
   * The first temperature, in the price of a stride of one truck. On site-200 it beats 0.4 and 1, a
   * temperature for hard constraints, and late acceptance.
   */
  private static final double HEAT = 0.6;

  private static final int TIMETABLES_KEPT = 100;

  private TimefoldPeer() {}

  /** Tells whether the model has every rule that a day uses. */
  public static boolean supports(Instance day) {
    return Site.supports(day);
  }

  /**
   * Returns the day with every truck pinned, for each of the last timetables that were found, best
   * first. The score only estimates what the door rate allows, so the best may have no plan.
   */
  public static Stream<Instance> pinned(Instance day, Duration limit, int seed) {
    return pinned(
        day, new TerminationConfig().withSpentLimit(limit), EnvironmentMode.NO_ASSERT, seed);
  }

  /**
   * Returns the model's own cost of each better timetable that keeps its hard rules, by the second
   * at which it was found. It only estimates the door rate, so a plan may cost more.
   */
  public static NavigableMap<Double, Double> scores(Instance day, Duration limit) {
    Site site = new Site(day);
    Solver<Timetable> solver =
        solver(
            day, site, new TerminationConfig().withSpentLimit(limit), EnvironmentMode.NO_ASSERT, 0);
    NavigableMap<Double, Double> scores = new TreeMap<>();
    solver.addEventListener(
        event -> {
          HardSoftLongScore score = event.getNewBestSolution().score;
          if (score != null && score.isFeasible()) {
            scores.put(event.getTimeMillisSpent() / 1000.0, -score.softScore() / Site.UNIT);
          }
        });
    solver.solve(Timetable.of(site));
    return scores;
  }

  private static Solver<Timetable> solver(
      Instance day, Site site, TerminationConfig end, EnvironmentMode mode, int seed) {
    long heat = Math.round(HEAT * Site.UNIT * site.stride * day.weights().outbound());
    LocalSearchAcceptorConfig acceptor =
        new LocalSearchAcceptorConfig()
            .withSimulatedAnnealingStartingTemperature("0hard/" + heat + "soft");
    SolverConfig config =
        new SolverConfig()
            .withSolutionClass(Timetable.class)
            .withEntityClasses(Appointment.class)
            .withEnvironmentMode(mode)
            .withRandomSeed((long) seed)
            .withTerminationConfig(end)
            .withScoreDirectorFactory(
                new ScoreDirectorFactoryConfig()
                    .withIncrementalScoreCalculatorClass(TimetableScore.class))
            .withPhases(
                new LocalSearchPhaseConfig()
                    .withMoveSelectorConfig(
                        new MoveIteratorFactoryConfig()
                            .withMoveIteratorFactoryClass(SlotChanges.class))
                    .withAcceptorConfig(acceptor)
                    .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)));
    return SolverFactory.<Timetable>create(config).buildSolver();
  }

  static Stream<Instance> pinned(
      Instance day, TerminationConfig end, EnvironmentMode mode, int seed) {
    Site site = new Site(day);
    Solver<Timetable> solver = solver(day, site, end, mode, seed);
    Deque<Timetable> found = new ArrayDeque<>();
    solver.addEventListener(
        event -> {
          found.addFirst(event.getNewBestSolution());
          if (found.size() > TIMETABLES_KEPT) {
            found.removeLast();
          }
        });
    // The start is the answer if nothing betters it.
    found.add(Timetable.of(site));
    solver.solve(Timetable.of(site));
    return found.stream().map(timetable -> pinned(day, timetable));
  }

  private static Instance pinned(Instance day, Timetable timetable) {
    Instance.Builder pinned = day.toBuilder();
    for (Appointment slot : timetable.appointments) {
      pinned.replace(
          day.trucks().get(slot.truck).toBuilder().pinned(slot.arrival, slot.departure).build());
    }
    return pinned.build();
  }
}

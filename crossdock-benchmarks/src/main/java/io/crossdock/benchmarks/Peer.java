package io.crossdock.benchmarks;

import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.NoPlanFoundException;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.benchmarks.timefold.TimefoldPeer;
import io.crossdock.internal.finish.DoorAssigner;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.ObjectiveStep;
import io.crossdock.internal.solving.SolverGate;
import io.crossdock.internal.solving.Solvers;
import io.crossdock.io.InstanceJson;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a user could build instead of Crossdock. Each runs in a fresh JVM, with no start from us.
 */
enum Peer {
  HIGHS("HiGHS"),
  CP_SAT("CP-SAT"),
  TIMEFOLD("Timefold");

  /** Timefold chooses slots. It is given the best moves for them, in time that is not counted. */
  private static final double SECONDS_FOR_MOVES = 20;

  final String label;

  Peer(String label) {
    this.label = label;
  }

  /** Returns the checked cost, or why there is none. */
  String cost(Path day, double seconds) throws IOException {
    String cost = Jvm.run(List.of(), Peer.class, List.of(name(), day.toString(), "" + seconds));
    System.err.println(day.getFileName() + " " + label + ": " + cost);
    return cost;
  }

  public static void main(String[] args) throws IOException {
    Peer peer = valueOf(args[0]);
    Instance day = InstanceJson.read(Path.of(args[1]));
    Duration limit = Duration.ofMillis(Math.round(1000 * Double.parseDouble(args[2])));
    if (peer == TIMEFOLD && !TimefoldPeer.supports(day)) {
      System.out.println("not modelled");
    } else {
      System.out.println(
          peer.plan(day, limit).map(plan -> Table.number(plan.objective())).orElse("no plan"));
    }
    System.exit(0);
  }

  /** Building a plan runs the checker. */
  Optional<Plan> plan(Instance instance, Duration limit) {
    if (this == TIMEFOLD) {
      return TimefoldPeer.pinned(instance, limit, 0)
          .flatMap(pinned -> bestMoves(pinned).stream())
          .findFirst();
    }
    Day day = Day.of(instance);
    CompactModel model = CompactModel.of(day);
    Solver solver =
        Solvers.choose(
            Contender.of(Strategy.EXACT, this == HIGHS ? "highs" : CpSatSolver.NAME)
                .options(1, 0)
                .build());
    return SolverGate.solve(
            solver,
            model.build(ObjectiveStep.of(day).size()),
            SolveRequest.builder().timeLimit(limit).build())
        .values()
        .map(values -> DoorAssigner.plan(day, model.read(values)).build());
  }

  private static Optional<Plan> bestMoves(Instance pinned) {
    try {
      return Optional.of(
          Planner.plan(
              pinned, Strategy.EXACT, Contender.AUTO.options(SECONDS_FOR_MOVES, 0).build()));
    } catch (InfeasibleException | NoPlanFoundException e) {
      return Optional.empty();
    }
  }
}

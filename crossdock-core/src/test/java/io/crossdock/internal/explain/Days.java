package io.crossdock.internal.explain;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.PlanOptions;
import io.crossdock.SiteClock;
import io.crossdock.SolverException;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.problem.Day;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;

/** Small days to explain, with no solver at hand. */
final class Days {
  /** Half hours from 06:00. */
  static final SiteClock CLOCK =
      SiteClock.of(
          ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Paris]"), Duration.ofMinutes(30));

  private static final class Broken implements Solver {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public String load() {
      return name();
    }

    @Override
    public SolveResult solve(LinearModel model, SolveRequest request) {
      throw new SolverException("no solver here");
    }
  }

  private Days() {}

  static Instance.Builder site(int periods, int doors) {
    return Instance.builder()
        .periods(periods)
        .doors(DoorPool.INBOUND, doors)
        .doors(DoorPool.OUTBOUND, doors);
  }

  static InboundTruck.Builder in(String id, int from, int to, int pallets) {
    return InboundTruck.builder(id).wish(from, to).allowed(from, to).load("Lyon", pallets);
  }

  static OutboundTruck.Builder out(String id, int from, int to, int pallets) {
    return OutboundTruck.builder(id)
        .wish(from, to)
        .allowed(from, to)
        .destination("Lyon")
        .capacity(pallets);
  }

  static PerPeriod each(Integer... values) {
    return PerPeriod.of(List.of(values));
  }

  /** Returns every explanation given, in order. */
  static List<InfeasibleException> explanations(Day day, Budget budget) {
    List<InfeasibleException> given = new ArrayList<>();
    Diagnosis.explain(
        day,
        new Backend(PlanOptions.builder().solver(new Broken()).build()),
        budget,
        1,
        given::add);
    return given;
  }

  static InfeasibleException explain(Day day) {
    List<InfeasibleException> given = explanations(day, Budget.counted(10, () -> false));
    return given.get(given.size() - 1);
  }
}

package io.crossdock.internal.bound;

import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.mip.DayModel;
import io.crossdock.internal.mip.Objective;
import io.crossdock.internal.mip.ScaledModel;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * The compact model, tightened round by round with cuts that its relaxation violates. Every plan
 * satisfies the cuts, so the result is also a better model for a solver. For one thread.
 */
public final class Relaxation implements DayModel {
  private static final double SECONDS_PER_NONZERO = 1e-7;
  private static final int FIRST_CHECKS = 3;
  private static final double GROWTH = 1.3;

  /** Convergence and progress, as shares of the bound. */
  private static final double TOLERANCE = 2e-4;

  /**
   * The iteration's steps suit the highest price, so one that is huge would stall it. Prices are
   * capped at so many times the median one, or so many times the bound once that is more.
   */
  private static final double CAP_IN_PRICES = 100;

  private static final double CAP_IN_BOUNDS = 5;

  private final CompactModel compact;
  private final MeetingCuts meetings;
  private final FullLoadCuts fullLoads;

  /** Takes over a compact model of the day. */
  public Relaxation(Day day, CompactModel compact) {
    this.compact = compact;
    meetings = new MeetingCuts(day, compact);
    fullLoads = new FullLoadCuts(day, compact);
  }

  /**
   * Reports rising bounds on the day's objective until they stall or the budget ends. An infinite
   * bound proves that the day has no plan.
   */
  public void tighten(double unit, Budget budget, DoubleConsumer bounds) {
    DualAscent ascent = null;
    double checks = FIRST_CHECKS;
    double best = Double.NEGATIVE_INFINITY;
    Objective objective = objective();
    while (!budget.isOver()) {
      double cap = cap(best);
      ScaledModel scaled = new ScaledModel(this, unit, cap);
      LinearModel model = scaled.program();
      budget.spend(SECONDS_PER_NONZERO * model.nonzeroCount());
      ascent = new DualAscent(model, ascent);
      double before = best;
      double started = budget.elapsed();
      boolean converged = false;
      // New cuts set the prices back at first, so the last round gets all the time that is left.
      for (int k = 0;
          !converged
              && !budget.isOver()
              && (k < checks || budget.remaining() < budget.elapsed() - started);
          k++) {
        double bound = ascent.advance(budget);
        if (bound > ascent.ceiling() + 1) {
          bounds.accept(Double.POSITIVE_INFINITY);
          return;
        }
        if (scaled.bound(bound) > best) {
          best = scaled.bound(bound);
          bounds.accept(best);
        }
        converged = Math.abs(ascent.value() - bound) < tolerance(bound);
      }
      int cuts = separate(ascent.point(), budget);
      boolean capped = cap < objective.dearest() && cap(best) > 2 * cap;
      if (converged
          && !capped
          && (cuts == 0 || (best - before) / unit < tolerance((best - objective.fixed()) / unit))) {
        return;
      }
      checks *= GROWTH;
    }
  }

  private double cap(double bound) {
    return Math.max(
        CAP_IN_PRICES * objective().median(), CAP_IN_BOUNDS * (bound - objective().fixed()));
  }

  private static double tolerance(double bound) {
    return TOLERANCE * Math.abs(bound) + 0.01;
  }

  private int separate(double[] point, Budget budget) {
    int cuts = 0;
    for (int d = 0; d < compact.pools().count() && !budget.isOver(); d++) {
      cuts += meetings.separate(d, point) + fullLoads.separate(d, point);
    }
    return cuts;
  }

  @Override
  public Objective objective() {
    return compact.objective();
  }

  @Override
  public LinearModel minimize(Expression objective) {
    return compact.minimize(objective);
  }

  @Override
  public Optional<LinearModel> withFractionalPallets(LinearModel built) {
    return compact.withFractionalPallets(built);
  }

  @Override
  public Window[] slots(double[] values) {
    return compact.slots(values);
  }

  @Override
  public Solution read(double[] values) {
    return compact.read(values);
  }

  @Override
  public Optional<double[]> start(Solution solution) {
    Optional<double[]> start = compact.start(solution);
    start.ifPresent(values -> meetings.write(solution, values));
    return start;
  }
}

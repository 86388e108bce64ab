package io.crossdock.internal.mip;

import io.crossdock.internal.rules.ObjectiveStep;
import io.crossdock.linear.LinearModel;
import java.util.List;

/**
 * A day's program with prices that a solver's arithmetic can bear, and the way back from its bounds
 * to the day's.
 *
 * <p>Prices may lie many powers of ten apart, but a solver works to fixed tolerances, and would
 * lose the low ones beside the high ones without saying so. So prices are only ever lowered here,
 * which keeps every bound true. The high ones are capped. That changes no optimum as long as the
 * cap is above the cost of some plan, since a better plan pays no such price. If the range is still
 * too wide, all are rounded down, and the bound may then fall short of a proof.
 */
public final class ScaledModel {
  /** The highest price that a solver gets. HiGHS warns of any above it. */
  private static final double HIGHEST = 1e6;

  /** Once prices fall below the solver's unit, they are whole numbers of this share of it. */
  private static final double GRAIN = 1e-2;

  /** What its bound may then be off by. SCIP takes sums for equal within 1e-9 of their parts. */
  private static final double DOUBT = GRAIN / 2;

  /** The rounding error of a sum of doubles, as a share of its largest part. */
  private static final double ROUNDING = 1e-13;

  /** A cap under this many steps would gain nothing, and weaken the linear relaxation. */
  private static final double LOWEST_CAP = 1e3;

  private final LinearModel program;
  private final double fixed;
  private final double unit;
  private final boolean coarse;

  /**
   * Writes the program.
   *
   * @param step the {@link ObjectiveStep#size()} of the day
   * @param cap prices up to this are kept, and any above it come to a little more than it
   */
  public ScaledModel(DayModel model, double step, double cap) {
    Objective objective = model.objective();
    double highest = highest(objective, step, cap);
    fixed = objective.fixed();
    unit = unit(objective, step, cap);
    coarse = unit > step;
    program = model.minimize(objective.repriced(price -> scale(Math.min(price, highest))));
  }

  private double scale(double price) {
    return coarse ? GRAIN * Math.floor(price / unit / GRAIN * (1 + ROUNDING)) : price / unit;
  }

  /** The cap is a whole number of steps, because solvers prune better with whole prices. */
  private static double highest(Objective objective, double step, double cap) {
    return Math.min(objective.dearest(), step * Math.max(LOWEST_CAP, Math.rint(cap / step) + 1));
  }

  private static double unit(Objective objective, double step, double cap) {
    double highest = highest(objective, step, cap);
    double unit = step;
    while (highest / unit > HIGHEST) {
      unit *= 10;
    }
    return unit;
  }

  public LinearModel program() {
    return program;
  }

  /** Returns the prices that a solver cannot have beside whole steps, the highest first. */
  public static List<Double> tooHigh(Objective objective, double step) {
    return objective.pricesAbove(HIGHEST * step);
  }

  /** Tells whether a solver would see smaller differences if the program were written anew. */
  public boolean gainsFrom(Objective objective, double step, double cap) {
    return unit(objective, step, cap) < unit;
  }

  /** Returns the gap at which a solver may stop. */
  public double gap(ObjectiveStep step) {
    return coarse ? DOUBT / 2 : step.gap(fixed);
  }

  /** Returns the bound on the day's objective that a bound on the program proves. */
  public double bound(double onProgram) {
    if (Double.isInfinite(onProgram)) {
      return onProgram;
    }
    double noise = ROUNDING * (Math.abs(program.objectiveOffset()) + Math.abs(onProgram));
    return fixed + unit * Math.max(0, onProgram - noise - (coarse ? DOUBT : 0));
  }
}

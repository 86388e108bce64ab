package io.crossdock.internal.budget;

import java.util.List;

/** The {@link Tuning} of the stages around the search, and of their shares of a call. */
public final class StageTuning {
  private StageTuning() {}

  /** How a call's limit is shared out. A share is of what is left when its stage begins. */
  public static final class Time {
    public static final double WORK_UNITS_PER_SECOND = 1000;

    /** What is kept back to check and hand over the last plan. */
    public static final double RESERVE_SHARE = 0.02;

    public static final double RESERVE_SECONDS = 0.2;
    public static final double RESERVE_SECONDS_PER_TRUCK = 4e-5;
    public static final double LARGEST_RESERVE_SHARE = 0.1;

    /**
     * For about this long the JIT compiler makes better use of a spare core than more work does.
     */
    public static final double WARM_UP_SECONDS = 1;

    /** Code that it has not seen takes about this many times as long again. */
    public static final double COLD_CODE = 2.5;

    // AUTO's first plan: what it aims at, and the most that it takes.
    public static final double FIRST_PLAN_PACE = 0.7;
    public static final double FIRST_PLAN = 0.95;

    // Under a longer limit it aims at these seconds or this share, as a later anneal starts afresh.
    public static final double FIRST_PLAN_SECONDS = 0.8;
    public static final double FIRST_PLAN_LONG_PACE = 0.12;

    /** The pace of an anneal that has a slice to itself. */
    public static final double OWN_SLICE_PACE = 0.9;

    /** Up to this many nonzeros the solver usually ends at once, so it is asked at once. */
    public static final long TINY_MODEL = 12_000;

    public static final double TINY_SEARCH = 0.25;
    public static final double TINY_BOUND_SECONDS = 0.2;

    public static final double TINY_SOLVE = 0.8;
    public static final double TINY_SOLVE_SECONDS = 2;

    // Seconds that a task needs for each nonzero of the model before it is worth starting.
    public static final double SOLVER_SECONDS = 1.5e-4;
    public static final double BOUND_SECONDS = 3e-6;
    public static final double MOVES_SECONDS = 1.5e-6;

    /** With this many, the solver gets far enough into its tree to do better without cuts. */
    public static final double BRANCHING_SECONDS = 1.5e-3;

    /** The seconds for the bound truck by truck, for each of its numbers. */
    public static final double TRUCK_BOUND_SECONDS = 7e-6;

    // Its share if the relaxation follows, and that of a revision if the whole instance follows.
    public static final double TRUCK_BOUND = 0.75;
    public static final double TRUCK_BOUND_WITH_PEAK = 0.4;
    public static final double REVISION_BOUND = 0.6;

    /** Its share before EXACT's solve, where no second thread can take it. */
    public static final double EXACT_BOUND = 0.2;

    /** The solver retimes the final plan's pallets only if that takes less than this share. */
    public static final double MOVES = 0.125;

    public static final double MOVES_EXTRA_SECONDS = 0.1;

    // With at most this share of trucks off their wish, the solver tries sending them home.
    public static final double FEW_AWAY = 0.08;
    public static final double WISHES = 0.5;

    /** The bound, when a solve follows it or one thread does all; and when nothing does. */
    public static final double BOUND = 0.4;

    public static final double BOUND_ALONE = 0.9;

    /** Nothing ends a root node under a work limit, so a solve may need only so many limits. */
    public static final double COUNTED_OVERRUN = 10;

    /** The solve with fractions of pallets leaves at most this share, and so many quick solves. */
    public static final double AFTER_FRACTIONS = 0.07;

    public static final double SOLVES_AFTER_FRACTIONS = 4;

    public static final double NODE_NONZEROS_PER_SECOND = 3e6;
    public static final double SOLVED_SECONDS_PER_NONZERO = 1e-5;

    /** The search for EXACT's start, and the most seconds that it gets for each nonzero. */
    public static final double EXACT_START = 0.3;

    /** Until this share has passed, a longer anneal may follow: one on a tiny day, else two. */
    public static final double EXACT_QUICK_START = 0.1;

    public static final double EXACT_START_SECONDS = 1e-5;

    // H1 and H2: the opening search, the first step, its parts, and the try that releases nobody.
    public static final double OPENING = 0.6;
    public static final double OPENING_PACE = 0.3;
    public static final double NEAR_MISS = 0.1;
    public static final double FIRST_STEP = 0.4;
    public static final double DESCENT = 0.5;
    public static final double FIRST_STEP_SOLVE = 0.75;
    public static final double KEEP_ALL = 0.4;
    public static final double KEEP_ALL_PACE = 0.5;

    // The bound after a second step that ended without one: a share of the time spent, and seconds.
    public static final double LATE_BOUND = 0.25;
    public static final double LATE_BOUND_SECONDS = 0.3;

    /** Shorter trips where travel has no price, once there is a plan. */
    public static final double SHORTER_TRIPS = 0.1;

    /** Slack against delays, once there is a plan. */
    public static final double ROBUSTNESS = 0.3;

    private Time() {}
  }

  /** The ascent of the prices that bound a day truck by truck. */
  public static final class Bounding {
    /** The first step, in the worth of a pallet, and the steps after which it is half as long. */
    public static final double FIRST_STEP = 0.06;

    public static final double HALVED_AFTER = 40;

    // The steps of the prices of rate and of doors, against those of pallets.
    public static final double RATE_STEP = 0.3;
    public static final double DOOR_STEP = 0.5;

    // The steps over which a slope's mean and its size are taken, and a size that counts as noise.
    public static final double MEAN_OVER = 10;
    public static final int SIZE_OVER = 100;
    public static final double NOISE = 0.05;

    // A price whose mean slope is above this share of its size speeds up, by a share and to a
    // limit.
    public static final double STEADY = 0.7;
    public static final double SPEEDING = 0.1;
    public static final double FASTEST = 100;

    // On a fine grid, the share and the steps for longer periods first, and what those are worth.
    public static final double COARSE = 0.3;
    public static final int COARSE_STEPS = 200;
    public static final int HEAD_START = 200;

    // The steps without fees that come first, and the steps that their prices are worth.
    public static final int STEPS_BEFORE_FEES = 200;
    public static final int FEES_HEAD_START = 100;

    /** The step of a fee, against that of a typical lot's price. */
    public static final double FEE_STEP = 1;

    /** The seconds that each fee needs to do any good. */
    public static final double FEE_SECONDS = 8e-5;

    // In fees: the work of setting them up, and the most that a day may have.
    public static final long LEAST_FEE_WORK = 1_000;
    public static final long MOST_FEE_WORK = 150_000;

    /** So many sums of a packing are the work of one fee. */
    public static final int SUMS_PER_FEE = 16;

    /** An excess spreads over about a stride divided by this. */
    public static final double SPREAD = 2;

    /** A step tries one slot in so many strides, and those near the last. */
    public static final int LATTICE_STRIDES = 2;

    /** The bound is taken at the mean over about the last one in so many of all steps. */
    public static final double MEAN_OF_LAST = 8;

    // It is taken so often while the steps double, and time is kept for the last.
    public static final int CHECKS = 8;
    public static final int FEWEST_STEPS = 10;
    public static final double CHECK_MARGIN = 1.5;

    /** The steps between two checks take at least this many times as long as one. */
    public static final double STEPS_PER_CHECK = 10;

    // After some steps, the ascent ends once so many checks in a row gain less than this share.
    public static final int STEPS_BEFORE_STALLS = 200;
    public static final int STALLS = 3;
    public static final double PROGRESS = 2e-4;

    private Bounding() {}
  }

  /** The search for reasons and a remedy. */
  public static final class Explaining {
    /** The margins that the search is given, in turn. The last lifts a rule. */
    public static final List<Double> MARGINS = List.of(0.05, 0.2, 1.0, 1000.0);

    /** Nonzeros up to which the solver can be expected to shrink a remedy in its seconds. */
    public static final long SMALL_MODEL = 20_000;

    public static final double SECONDS_TO_SHRINK = 1;
    public static final double SOLVE = 0.9;
    public static final double SEARCH_SECONDS = 6e-3;
    public static final double SEARCH_SECONDS_PER_TRUCK = 3e-4;
    public static final double SEARCH_SWEEPS = 1000;

    /** Prices for broken limits rise fastest once the cooling is over, so it is kept short. */
    public static final double SEARCH_PACE = 1.0 / 30;

    /** A second try, and the search that may leave trucks out, get the time of so many others. */
    public static final double LAST_RESORT = 10;

    public static final double COUNT_SECONDS_PER_CELL = 2e-8;

    private Explaining() {}
  }
}

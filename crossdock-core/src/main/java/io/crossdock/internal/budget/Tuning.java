package io.crossdock.internal.budget;

import java.util.List;

/**
 * The constants of the searches; with {@link StageTuning}, all that trade quality against time.
 * None of them decides whether a plan, a bound or a proof is right. They were set by the
 * benchmarks; rerun those after a change.
 */
public final class Tuning {
  private Tuning() {}

  /** One anneal. Temperatures are in the prices that {@code SearchSpace} estimates. */
  public static final class Cooling {
    public static final double HOTTEST = 0.85;
    public static final double COLDEST = 0.22;

    /** The range for changes of door, in what a random one does to the price of travel. */
    public static final double HOTTEST_DOORS = 0.3;

    public static final double COLDEST_DOORS = 0.01;

    /** Slots rest while doors are this many times as hot, for up to a share of the run. */
    public static final double DOORS_FIRST = 2;

    public static final double DOORS_FIRST_UNTIL = 0.65;

    /** The share of its heat that an anneal keeps for slots which an earlier stage has found. */
    public static final double REFINING = 0.45;

    public static final int ROUNDS_PER_REROUTE_WITH_TRAVEL = 4;

    /** From this share before the end, the heat fades to {@link #LEAST_HEAT} of its value. */
    public static final double QUENCH_FROM = 0.11;

    public static final double QUENCH_OVER = 0.08;
    public static final double LEAST_HEAT = 0.1;

    /** A round has this many steps for each truck, at one temperature and one set of prices. */
    public static final int SWEEPS_PER_ROUND = 3;

    public static final int STEPS_PER_POLL = 64;

    /** The rounds that a cold search may add to reach a valid plan. */
    public static final int EXTRA_ROUNDS = 150;

    /** One step pays for copying this many legs of a new best plan. */
    public static final int LEGS_COPIED_PER_STEP = 25;

    public static final double SECONDS_BETWEEN_REPORTS = 0.5;
    public static final double SECONDS_PER_WORK = 40e-9;

    private Cooling() {}
  }

  /** The prices of exceeded limits. */
  public static final class Pricing {
    /** The lowest price of a truck too many, in the worth of a period of one truck. */
    public static final double LOWEST_FOR_DOORS = 0.08;

    // The lowest price of a pallet too many or too few, in the worth of a pallet.
    public static final double LOWEST_FOR_SHORTAGE = 0.5;
    public static final double LOWEST_FOR_HANDLING = 0.5;
    public static final double LOWEST_FOR_MOVES = 1.0 / 32;
    public static final double LOWEST_FOR_STORAGE = 1.0 / 64;

    // Where travel has a price: a door, and a pallet at one, in what a change of door does to it.
    public static final double DOOR_IN_TRAVEL = 1;
    public static final double LOWEST_AT_DOORS = 0.25;

    // The opening and the highest price, in multiples of the lowest.
    public static final double OPENING = 16;
    public static final double RANGE = 1e7;

    // The share by which the price of an exceeded cell rises in a round.
    public static final double SLOWEST_RISE = 0.03;
    public static final double FASTEST_RISE = 0.6;

    /** Divided by a run's rounds, and by its remaining rounds, these give floors on that share. */
    public static final double RISE_PER_RUN = 30;

    public static final double URGENCY = 8;

    /** Other prices sink this much as fast, until that fades out over a share of the run. */
    public static final double LENIENCY = 3;

    public static final double LENIENT_UNTIL = 0.9;
    public static final double LENIENCY_FADES_OVER = 0.3;

    /** In the last rounds they rise too, at a share of the pace. */
    public static final double SETTLING_ROUNDS = 10;

    public static final double SETTLING_PACE = 0.25;

    private Pricing() {}
  }

  /** The steps of the search. Mixes are in percent, and distances in strides. */
  public static final class Steps {
    // The kinds of change of slot, as running totals; the rest are swaps.
    public static final int UP_TO_ARRIVAL = 12;
    public static final int UP_TO_DEPARTURE = 24;
    public static final int UP_TO_SHIFT = 43;
    public static final int UP_TO_MEET = 69;
    public static final int UP_TO_HOME = 75;
    public static final int UP_TO_PAIR = 91;

    /**
     * While few trucks have a cost, steps send one home or start near one. Otherwise that does
     * harm.
     */
    public static final int FEW_COSTLY = 20;

    public static final int HOME_WHILE_FEW_COSTLY = 7;
    public static final int NEAR_COSTLY = 50;

    /** An inbound truck has several lots, so trying one costs several times as much. */
    public static final int REDRAW_INBOUND = 40;

    public static final int OTHER_DOOR = 12;
    public static final int SKIP = 10;
    public static final int WAIT = 5;

    // Changes of named door among all steps: without and with a price of travel, and while slots
    // rest.
    public static final int DOORS = 20;
    public static final int DOORS_WITH_TRAVEL = 70;
    public static final int DOORS_ALONE = 98;

    /** Their kinds are drawn by recent success, over so many draws, but for this share. */
    public static final int DOOR_MOVES_REMEMBERED = 20_000;

    public static final int ANY_DOOR_MOVE = 10;
    public static final int LOOKS_FOR_CLASH = 3;
    public static final int DOOR_SAMPLES = 200;
    public static final int LONGEST_CHAIN = 16;

    /** The share of a rise in premiums that other partners may win back. */
    public static final double WON_BACK = 0.5;

    /** What a pallet that pays a premium may gain from a new partner, in the worth of a pallet. */
    public static final double PREMIUM_HOPE = 0.1;

    /** How a replan goes back to its announced legs. */
    public static final int MOST_HOPS = 40;

    public static final int MOST_HOPS_LOOKED_AT = 50;
    public static final int PASSES_OF_RESTORING = 4;
    public static final long RESTORING_WORK_PER_LOT = 10_000;

    public static final int EVICT = 8;

    /** Letting a neighbour follow the end of a slot. */
    public static final int HAND_OVER = 30;

    /** Changing the timing of a lot that is over a limit, while there is one. */
    public static final int STRAINED = 30;

    /** Changes of timing alone, with and without an excess or a price that they could relieve. */
    public static final int RETIME_UNDER_LIMITS = 50;

    public static final int RETIME = 10;

    public static final int FARTHEST_PARTNER = 10;
    public static final int FARTHEST_SWAP = 6;
    public static final int FARTHEST_EVICTION = 4;

    /** The most trucks that one step moves, and that it looks at to find one. */
    public static final int MOST_TRUCKS = 4;

    public static final int MOST_LOOKED_AT = 48;

    /**
     * A group has a bound on direct pallets up to so many lots, and so many for each stride of the
     * day.
     */
    public static final int MOST_LOTS_BOUNDED = 1024;

    public static final int MOST_LOTS_BOUNDED_IN_A_STRIDE = 24;

    /** With more holds, that bound is worked out only near the change. */
    public static final int MOST_HOLDS_SWEPT = 10;

    /** How many trucks in turn may have to retime their moves, to make room at one. */
    public static final int RETIMED_IN_TURN = 1;

    public static final int MOST_CYCLES = 16;
    public static final int MOST_HOLDS_EXPANDED = 100;

    /**
     * Refused proposals that are remembered, and what a memory loses by use: a price and a share.
     */
    public static final int SETBACKS_PER_TRUCK = 512;

    public static final int MOST_SETBACKS = 1 << 18;
    public static final double SETBACK_FADING = 0.2;
    public static final double SETBACK_DECAY = 0.05;

    private Steps() {}
  }

  /**
   * The anneal of doors alone. Temperatures are in what a random change of door does to the travel.
   */
  public static final class Doors {
    public static final double HOTTEST = 0.25;
    public static final double COLDEST = 0.01;

    /** Its sweeps for each of the main search's, and in a round at one temperature. */
    public static final double SWEEPS = 12;

    public static final int SWEEPS_PER_ROUND = 8;

    // Its share of an anneal, without and with a choice of trucks for the pallets.
    public static final double SHARE = 0.97;
    public static final double SHARE_BESIDE_FLOWS = 0.4;

    /**
     * The lowest price of a pallet beyond a door's limit, in that pallet's share of a change of
     * door.
     */
    public static final double LOWEST_PRICE = 0.05;

    // How far prices move in a round, and how much slower they sink while some door is over.
    public static final double PRICE_PACE = 0.02;
    public static final double LENIENCY = 0.1;

    public static final int CELLS_PER_STEP = 100;
    public static final double SECONDS_PER_CELL = 1e-9;

    private Doors() {}
  }

  /** One thread's series of anneals, whose lengths are in steps for each truck. */
  public static final class Series {
    public static final double FIRST_SWEEPS = 40;
    public static final double GROWTH = 8;

    /** Beyond this many sweeps times the trucks, several anneals do better than a longer one. */
    public static final double LONGEST = 200;

    // On a tiny day, the anneals before the solver is asked.
    public static final int RESTARTS = 10;
    public static final double RESTART_SWEEPS = 150;
    public static final double RESTART_HEAT = 0.8;

    /** After so many of the longest in vain, the processor is left to a solver that is at work. */
    public static final int FRUITLESS_BESIDE_SOLVER = 25;

    /** An anneal this long recovers from full heat. */
    public static final double SWEEPS_FOR_FULL_HEAT = 300;

    /** How much faster the search gets once the JIT compiler has seen the first anneal. */
    public static final double WARM_UP = 4;

    // The share of what is left for an anneal that longer ones follow, and for any other.
    public static final double EARLY_SHARE = 0.12;
    public static final double LATE_SHARE = 0.8;

    /** With room for fewer anneals of the longest kind than this, one takes all that is left. */
    public static final double LAST_ANNEAL = 1.5;

    /** The last anneal leaves a share, and some seconds, to reach a valid plan and report it. */
    public static final double LAST_SHARE = 0.96;

    public static final double LAST_SECONDS = 0.04;

    /** It also leaves this many times what the anneal before it needed for that. */
    public static final double SETTLING_MARGIN = 2;

    /** Up to this heat, an anneal of a given start has no coarse stage. */
    public static final double MILD_HEAT = 0.5;

    // The coarse stage's share of an anneal, without and with a price of travel.
    public static final double COARSE = 0.65;

    public static final double COARSE_WITH_TRAVEL = 0.3;

    /** Its share where it has longer periods, which it has from this stride on. */
    public static final double COARSE_PERIODS = 0.4;

    public static final int STRIDE_TO_REGRID = 3;

    public static final double SWEEPS_WITH_TRAVEL = 6;
    public static final double SWEEPS_FOR_SHORTER_TRIPS = 2_000;

    /** Once anneals stop growing, one in so many stays near the best plan of all threads. */
    public static final int NEAR_BEST_ONE_IN = 3;

    private Series() {}
  }

  /** The search for slack against delays. */
  public static final class Slack {
    /** Sweeps in each anneal. A short one comes first, as time may end at any moment. */
    public static final List<Integer> SWEEPS =
        List.of(20, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000, 1000);

    /** The share of the usual hopes from new partners, at which most repairs are spared. */
    public static final double HOPE = 0.2;

    /** More heat undoes the work of the main search. */
    public static final double HEAT = 0.15;

    /** Expected costs differ by far less than the day's finest price. */
    public static final double COLDEST = 0.035;

    /** Trucks times runs in one judgement by simulation, and the range of the runs. */
    public static final int SIMULATED_TRUCKS = 60_000;

    public static final int FEWEST_RUNS = 12;
    public static final int MOST_RUNS = 400;

    /** A judgement takes about this many times as long as if all runs were like the fastest. */
    public static final double JUDGING_MARGIN = 1.5;

    public static final double SECONDS_PER_SIMULATED_TRUCK = 0.8e-6;

    private Slack() {}
  }
}

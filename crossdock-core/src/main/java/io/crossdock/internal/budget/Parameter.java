package io.crossdock.internal.budget;

/**
 * What trades a plan's quality against time, with its default and its range. None of these decides
 * whether a plan, a bound or a proof is right. A share is of what is left when a stage begins.
 *
 * <p>Prices and temperatures are in the day's own scale: a <em>period</em> is what a period of one
 * truck's slot is worth, and a <em>stride</em> is half of a typical shortest stay.
 */
public enum Parameter {
  // The agenda.

  /** On a large day, the share in which every thread searches before the bound is begun. */
  OPENING_SHARE(0.3, 0, 1),

  /** The most seconds of that opening. */
  OPENING_SECONDS(2.85, 0, 1e6),

  /** The share after the opening for which one thread works on the bound; 0 for none. */
  BOUND_SHARE(0.7, 0, 1),

  /** The share in which the solver tries to give the last few trucks their wishes. */
  WISHES_SHARE(0.5, 0, 1),

  /** The share of the bound's time that is left to the relaxation, where it helps. */
  RELAXATION_SHARE(0.25, 0, 0.4),

  /** The share of a call for shorter trips, where doors have positions and travel has no price. */
  SHORTER_TRIPS_SHARE(0.1, 0, 0.5),

  // The series of anneals.

  /** Each anneal ends this many times as late as the one before. */
  GROWTH(3.25, 1.2, 1e6),

  /** The first one takes at least these seconds for each truck. */
  SHORTEST_ANNEAL(4e-4, 0, 1),

  /** Beyond this many sweeps times the trucks, several anneals do better than a longer one. */
  LONGEST_ANNEAL(200, 1, 1e9),

  /** An anneal of so many sweeps starts at full heat: heat = log(sweeps / 2) / log(this). */
  SWEEPS_FOR_FULL_HEAT(300, 2, 1e9),

  /** On a tiny day, the short anneals before the solver is asked. */
  RESTARTS(10, 0, 1000),

  // The kind of anneal.

  /** One anneal takes a thread for every so many trucks, if there are as many. */
  TRUCKS_PER_THREAD(30, 1, 1e9),

  /**
   * Trucks may queue if the doors would keep them off their wishes by this share of their stays.
   */
  QUEUEING_FROM(0.25, 0, 1e9),

  /** The share of a sketch whose doors are merely counted; 0 for no such sketch. */
  SKETCH_OF_DOORS(0.65, 0, 0.95),

  /** The same where travel has a price. */
  SKETCH_WITH_TRAVEL(0.38, 0, 0.95),

  /** There, later anneals than so many keep the doors that were found, and have no sketch. */
  SKETCHES_WITH_TRAVEL(2, 0, 1e9),

  /** The share of a sketch on longer periods; 0 to keep the day's periods. */
  SKETCH_OF_PERIODS(0.65, 0, 0.95),

  /** The share of the search of doors alone, where nothing else is left to decide. */
  DOORS_ALONE(0.97, 0, 1),

  // Cooling: temperature = coldest * (hottest / coldest) ^ (heat * (1 - progress)).

  /** In periods. */
  HOTTEST(0.85, 1e-3, 1e3),

  /** In the day's finest price. */
  COLDEST(0.22, 1e-3, 1e3),

  /** Where trucks queue, in periods times the stride. */
  HOTTEST_QUEUES(0.5, 1e-3, 1e3),

  /** For changes of door, in what a random one does to the price of travel. */
  HOTTEST_DOORS(0.13, 1e-4, 10),

  /** In the same unit. */
  COLDEST_DOORS(0.013, 1e-4, 10),

  /** The share of its heat that an anneal keeps for slots which a sketch has found. */
  HEAT_AFTER_SKETCH(0.3, 0, 1),

  /** A round has one temperature and one set of penalties, for so many sweeps. */
  SWEEPS_PER_ROUND(3, 0.01, 1000),

  /** The work for each truck after which threads exchange their steps. */
  WORK_PER_EXCHANGE(16, 0.1, 1e6),

  // The mix of steps, in shares of the work. The rest changes slots and legs.

  /** Changes of order, where trucks queue. */
  QUEUE_MOVES(0.8, 0, 0.95),

  /** Changes of named door, where travel has a price. */
  DOOR_MOVES_FOR_TRAVEL(0.45, 0, 0.95),

  /** The same while some door is over a limit. */
  DOOR_MOVES_FOR_LIMITS(0.3, 0, 0.95),

  /** The most for finding pallets better trucks in the slots as they stand. */
  REROUTING(0.06, 0, 0.95),

  /** In a large group, the work on long cycles for each unit on short ones. */
  LONG_CYCLES(1, 0, 100),

  // Repairs of the legs after a change of slot.

  /**
   * While repairs take more work than this for each lot of a mean truck, they expect less and give
   * up sooner.
   */
  REPAIR_WORK(280, 10, 1e12),

  /** The share of a rise in premiums that other partners are expected to win back. */
  PREMIUM_WON_BACK(0.5, 0, 1),

  /** What a new partner is expected to save a pallet that pays a premium, in a pallet's worth. */
  PREMIUM_SAVED(0.1, 0, 1),

  // Penalties for exceeded limits.

  /** The lowest for a truck too many at a class of doors, in periods divided by the stride. */
  DOOR_PENALTY(0.08, 1e-4, 1e3),

  /** The same where trucks queue, in periods times the stride. */
  DOOR_PENALTY_IN_QUEUES(4, 1e-4, 1e3),

  /** A penalty sinks this many times as fast as it rises, unless trucks queue. */
  LENIENCY(2, 0, 100);

  final double standard;
  final double least;
  final double most;

  Parameter(double standard, double least, double most) {
    this.standard = standard;
    this.least = least;
    this.most = most;
  }
}

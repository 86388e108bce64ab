package io.crossdock.internal.search;

import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Tuning;

/** The temperatures of one anneal, and its mix of steps, as it goes from start to end. */
final class Cooling {
  // From this share before the end, and over a further one, the heat fades to a part of its value.
  private static final double QUENCH_FROM = 0.11;
  private static final double QUENCH_OVER = 0.08;
  private static final double LEAST_HEAT = 0.1;

  /** In a queue, the least change is worth about this power of the stride in finest prices. */
  private static final double QUEUE_GRAIN = 0.3;

  /** With fewer trucks there are fewer ways round a poor order, so queues start hotter. */
  private static final double FEW_TRUCKS = 200;

  /** The share of the work for the one kind of move that has anything to decide. */
  private static final double NEARLY_ALL = 0.95;

  /** The share for changes of named door that gain nothing by themselves. */
  private static final double FEW_DOOR_MOVES = 0.03;

  /** The share for changes of order that clear the last overlaps, where trucks do not queue. */
  private static final double QUEUE_MOVES_TO_SETTLE = 0.2;

  /**
   * How a day's doors are searched.
   *
   * @param queueing whether trucks wait for a door, rather than share one at a price
   * @param sketched whether the slots are nearly right, so that heat goes mostly to the doors
   * @param doorsStay whether a door is changed only for a gain
   */
  record Style(boolean queueing, boolean sketched, boolean doorsStay) {}

  private final SearchSpace space;
  private final Tuning tuning;
  private final Style style;
  private final double heat;
  private final double doorPrice;
  private final double coldest;
  private final double hottest;

  /**
   * Takes the heat, from 0 to 1, and about what a random change of door does to the price of
   * travel.
   */
  Cooling(SearchSpace space, Style style, double heat, double doorPrice) {
    this.space = space;
    this.style = style;
    this.heat = heat;
    this.doorPrice = style.doorsStay ? 0 : doorPrice;
    tuning = space.tuning;
    coldest =
        tuning.of(Parameter.COLDEST)
            * space.finestPrice
            * (style.queueing ? StrictMath.pow(space.stride, QUEUE_GRAIN) : 1);
    double forQueues =
        tuning.of(Parameter.HOTTEST_QUEUES)
            * space.stride
            * Math.max(1, Math.sqrt(FEW_TRUCKS / Math.max(1, space.movable.length)));
    double full =
        space.slotPrice * Math.max(tuning.of(Parameter.HOTTEST), style.queueing() ? forQueues : 0);
    double slotHeat = style.sketched ? tuning.of(Parameter.HEAT_AFTER_SKETCH) * heat : heat;
    hottest = coldest * StrictMath.pow(Math.max(1, full / coldest), slotHeat);
  }

  /**
   * Cools geometrically. Doors whose travel has a price have a range of their own, often hotter.
   */
  Stepper.Settings at(double progress, SearchState state) {
    double slots = coldest * StrictMath.pow(hottest / coldest, 1 - progress);
    double doors = slots;
    if (doorPrice > 0) {
      double cold = tuning.of(Parameter.COLDEST_DOORS);
      double range = tuning.of(Parameter.HOTTEST_DOORS) / cold;
      doors = cold * doorPrice * StrictMath.pow(range, heat * (1 - progress));
      slots = Math.min(hottest, space.slotsMove ? Math.max(slots, doors) : doors);
    }
    // On a large day some truck is always up a step by chance, until the heat is all but off.
    double quench =
        Math.max(LEAST_HEAT, Math.min(1, 1 + (1 - progress - QUENCH_FROM) / QUENCH_OVER));
    double doorShare = doorShare(state);
    return new Stepper.Settings(
        style.doorsStay ? 0 : quench * doors,
        quench * slots,
        doorShare,
        (1 - doorShare) * queueShare(progress, state));
  }

  private double doorShare(SearchState state) {
    if (!space.day.doors().isNamed() || space.roaming.length == 0) {
      return 0;
    }
    boolean strained =
        state.doorExcess() > 0
            || space.rules.daily().map(limit -> state.ledger.account(limit).excess()).orElse(0L)
                > 0;
    return !space.slotsMove
        ? NEARLY_ALL
        : doorPrice > 0
            ? tuning.of(Parameter.DOOR_MOVES_FOR_TRAVEL)
            : strained ? tuning.of(Parameter.DOOR_MOVES_FOR_LIMITS) : FEW_DOOR_MOVES;
  }

  private double queueShare(double progress, SearchState state) {
    if (!space.slotsMove || tuning.of(Parameter.QUEUE_MOVES) == 0) {
      return 0;
    } else if (!style.queueing) {
      return progress >= 1 && state.doorExcess() > 0 ? QUEUE_MOVES_TO_SETTLE : 0;
    }
    // Changes of order do little for limits on pallets.
    boolean strained = state.shortage.excess() > 0 || state.palletPressure() > 0;
    return space.size.length == 0
        ? NEARLY_ALL
        : tuning.of(Parameter.QUEUE_MOVES) / (strained ? 2 : 1);
  }
}

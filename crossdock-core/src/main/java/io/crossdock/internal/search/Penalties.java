package io.crossdock.internal.search;

import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.rules.Account;
import io.crossdock.internal.rules.Limit;
import org.slf4j.LoggerFactory;

/** Sets the prices of exceeded limits over one anneal. */
final class Penalties {

  // The lowest price of a pallet too many or too few, in the worth of a pallet.
  private static final double LOWEST_FOR_SHORTAGE = 0.5;
  private static final double LOWEST_FOR_HANDLING = 0.5;
  private static final double LOWEST_FOR_MOVES = 1.0 / 32;
  private static final double LOWEST_FOR_STORAGE = 1.0 / 64;

  // Where travel has a price: a door, and a pallet at one, in what a change of door does to it.
  private static final double DOOR_IN_TRAVEL = 1;
  private static final double LOWEST_AT_DOORS = 0.25;

  // The share by which the price of an exceeded cell rises in a round.
  private static final double SLOWEST_RISE = 0.03;
  private static final double FASTEST_RISE = 0.6;

  /** Divided by a run's rounds, and by its remaining rounds, these give floors on that share. */
  private static final double RISE_PER_RUN = 30;

  private static final double URGENCY = 8;

  // Other prices sink, until that has faded out by this share of the run, over a further share.
  static final double LENIENT_UNTIL = 0.9;
  private static final double LENIENCY_FADES_OVER = 0.3;

  /** In the last rounds they rise too, at a share of the pace. */
  private static final double SETTLING_ROUNDS = 10;

  private static final double SETTLING_PACE = 0.25;

  private final SearchSpace space;
  private final SearchState state;
  private final double leniency;
  private boolean capped;

  /** Gives every cell its opening price. */
  static Penalties open(SearchSpace space, SearchState state, double doorPrice, boolean queueing) {
    return new Penalties(space, state, doorPrice, queueing);
  }

  private Penalties(SearchSpace space, SearchState state, double doorPrice, boolean queueing) {
    this.space = space;
    this.state = state;
    leniency = queueing ? 1 : space.tuning.of(Parameter.LENIENCY);
    double pallets = 0;
    for (int most : space.most) {
      pallets += most;
    }
    // A truck's door, and a pallet's share in it, are worth at least what they do to travel.
    double door = Math.max(space.slotPrice / space.stride, DOOR_IN_TRAVEL * doorPrice);
    double inQueues =
        space.tuning.of(Parameter.DOOR_PENALTY_IN_QUEUES) * space.stride * space.slotPrice;
    double atDoor = doorPrice * space.trucks / Math.max(1, pallets);
    state.shortage.openPrices(LOWEST_FOR_SHORTAGE * space.palletPrice);
    for (int k = 0; k < state.limits.length; k++) {
      Limit limit = space.rules.limits().get(k);
      state.limits[k].openPrices(
          switch (limit.usage) {
            case DOCKED, OCCUPIED ->
                Math.max(space.tuning.of(Parameter.DOOR_PENALTY) * door, queueing ? inQueues : 0);
            case HANDLED, LARGEST_MOVES ->
                limit.scope == Limit.Scope.TRUCK
                    ? LOWEST_FOR_HANDLING * space.palletPrice
                    : Math.max(LOWEST_FOR_MOVES * space.palletPrice, LOWEST_AT_DOORS * atDoor);
            case MOVED -> LOWEST_FOR_MOVES * space.palletPrice;
            case STORED -> LOWEST_FOR_STORAGE * space.palletPrice;
          });
    }
  }

  /**
   * Short runs need quick prices, and long ones do better with calm prices. Towards the end prices
   * stop sinking, and in the last rounds all rise, so that an excess has no cheap cell to flee to.
   */
  void adapt(double progress, int rounds) {
    double perRound = Math.max(1e-9, progress / rounds);
    double roundsLeft = (1 - progress) / perRound;
    double wanted = Math.max(RISE_PER_RUN * perRound, URGENCY / (1 + roundsLeft));
    double rise = Math.min(FASTEST_RISE, Math.max(SLOWEST_RISE, wanted));
    double lenient = (LENIENT_UNTIL - progress) / LENIENCY_FADES_OVER;
    double others =
        roundsLeft < SETTLING_ROUNDS
            ? 1 + SETTLING_PACE * rise
            : 1 / (1 + leniency * Math.max(0, Math.min(1, lenient)) * rise);
    reprice(state.shortage, "minLoad", 1 + rise, others);
    for (int k = 0; k < state.limits.length; k++) {
      // The search keeps each truck's rate by itself, and those cells are the most by far.
      if (!state.limits[k].equals(state.handled)) {
        reprice(state.limits[k], space.rules.limits().get(k).field, 1 + rise, others);
      }
    }
  }

  private void reprice(Account account, String field, double rise, double others) {
    state.work += account.cells() / 4;
    if (account.reprice(rise, others) && !capped) {
      capped = true;
      LoggerFactory.getLogger(Annealer.class)
          .debug("{} is exceeded even at its highest price; the day may have no plan", field);
    }
  }
}

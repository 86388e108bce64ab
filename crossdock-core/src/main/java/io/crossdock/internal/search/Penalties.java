package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Pricing;
import io.crossdock.internal.rules.Account;
import io.crossdock.internal.rules.Limit;
import org.slf4j.LoggerFactory;

/** Sets the prices of exceeded limits over one anneal, as {@link Pricing} lays down. */
final class Penalties {
  private final SearchSpace space;
  private final SearchState state;
  private boolean capped;

  /** Gives every cell its opening price. */
  static Penalties open(SearchSpace space, Stepper stepper) {
    return new Penalties(space, stepper);
  }

  private Penalties(SearchSpace space, Stepper stepper) {
    this.space = space;
    state = stepper.state;
    double pallets = 0;
    for (int most : space.most) {
      pallets += most;
    }
    // A truck's door, and a pallet's share in it, are worth at least what they do to travel.
    double door =
        Math.max(space.slotPrice / space.stride, Pricing.DOOR_IN_TRAVEL * stepper.doorPrice);
    double atDoor = stepper.doorPrice * space.trucks / Math.max(1, pallets);
    state.shortage.openPrices(Pricing.LOWEST_FOR_SHORTAGE * space.palletPrice);
    for (int k = 0; k < state.limits.length; k++) {
      Limit limit = space.rules.limits().get(k);
      state.limits[k].openPrices(
          switch (limit.usage) {
            case DOCKED, OCCUPIED -> Pricing.LOWEST_FOR_DOORS * door;
            case HANDLED, LARGEST_MOVES ->
                limit.scope == Limit.Scope.TRUCK
                    ? Pricing.LOWEST_FOR_HANDLING * space.palletPrice
                    : Math.max(
                        Pricing.LOWEST_FOR_MOVES * space.palletPrice,
                        Pricing.LOWEST_AT_DOORS * atDoor);
            case MOVED -> Pricing.LOWEST_FOR_MOVES * space.palletPrice;
            case STORED -> Pricing.LOWEST_FOR_STORAGE * space.palletPrice;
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
    double wanted = Math.max(Pricing.RISE_PER_RUN * perRound, Pricing.URGENCY / (1 + roundsLeft));
    double rise = Math.min(Pricing.FASTEST_RISE, Math.max(Pricing.SLOWEST_RISE, wanted));
    double lenient = (Pricing.LENIENT_UNTIL - progress) / Pricing.LENIENCY_FADES_OVER;
    double others =
        roundsLeft < Pricing.SETTLING_ROUNDS
            ? 1 + Pricing.SETTLING_PACE * rise
            : 1 / (1 + Pricing.LENIENCY * Math.max(0, Math.min(1, lenient)) * rise);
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

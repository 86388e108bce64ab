package io.crossdock.internal.search;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Account;
import io.crossdock.internal.rules.Ledger;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Usage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One whole plan, possibly over some limits, with all that follows from it. It changes only through
 * {@link #place} and {@link #add}, and every change can be undone.
 *
 * <p>Between steps each pallet is on exactly one leg, each leg's periods lie within the slots of
 * its trucks, and no hold is over its capacity. Only the accounts may be exceeded.
 */
final class SearchState {
  private static final int NONE = Day.NONE;

  final Ledger ledger;
  final int[] arrival;
  final int[] departure;
  final int[] door;

  final Clusters clusters;
  final Legs byLot;

  /** A list for each truck, then one for what each group leaves behind; see {@link #listOf}. */
  final Legs byHold;

  /** By hold: its pallets, and those of them that this plan puts in storage. */
  final int[] load;

  final int[] stored;

  /** By group: the pallets that go direct, those left behind, and those that holds lack. */
  final int[] direct;

  final int[] leftBehind;

  final int[] missing;

  /** What each hold lacks of its minimum load. */
  final Account shortage;

  /** An account for each of the day's limits, in their order. */
  final Account[] limits;

  /** The one of them that keeps each truck's rate, if the day has one. */
  final @Nullable Account handled;

  final double[] slotCost;

  /** The trucks whose slot has a cost. */
  int away;

  /** Counts work, in steps of a few dozen nanoseconds. */
  long work;

  private final SearchSpace space;
  private final Prices prices;
  private final boolean placesPriced;

  private final int[] handledDirectly;
  private double cost;
  private long[] journal = new long[256];
  private int journalSize;

  /** Starts with no truck placed and no pallet on a leg. */
  SearchState(SearchSpace space) {
    this.space = space;
    prices = space.prices;
    placesPriced = prices.dependOnPlaces();
    ledger = Ledger.of(space.rules);
    arrival = ledger.arrival;
    departure = ledger.departure;
    door = ledger.door;
    clusters = new Clusters(space);
    byLot = new Legs(space.size.length);
    byHold = new Legs(space.trucks + space.holdsIn.length);
    load = new int[space.trucks];
    stored = new int[space.trucks];
    slotCost = new double[space.trucks];
    direct = new int[space.holdsIn.length];
    leftBehind = new int[space.holdsIn.length];
    missing = new int[space.holdsIn.length];
    int[] lessThanNothing = new int[space.trucks];
    for (int hold = space.inboundTrucks; hold < space.trucks; hold++) {
      lessThanNothing[hold] = -space.least[hold];
      if (space.groupOfHold[hold] != NONE) {
        missing[space.groupOfHold[hold]] += space.least[hold];
      }
    }
    shortage = new Account(lessThanNothing);
    limits = new Account[space.rules.limits().size()];
    for (int k = 0; k < limits.length; k++) {
      limits[k] = ledger.account(space.rules.limits().get(k));
    }
    Limit rate = space.rules.find(Usage.HANDLED, Limit.Scope.TRUCK);
    handled = rate == null ? null : ledger.account(rate);
    handledDirectly = new int[rate == null ? 0 : space.trucks * space.periods];
    cost = prices.past();
  }

  /** Returns the goal without its peak. */
  double cost() {
    return cost;
  }

  /** Returns the cost plus the price of every limit exceeded. */
  double energy() {
    return cost + shortage.pressure() + limits[0].pressure() + palletPressure();
  }

  /** Returns the price of the limits on pallets that are exceeded. */
  double palletPressure() {
    double pressure = 0;
    for (int k = 1; k < limits.length; k++) {
      pressure += limits[k].pressure();
    }
    return pressure;
  }

  boolean isValid() {
    long excess = shortage.excess();
    for (Account account : limits) {
      excess += account.excess();
    }
    return excess == 0;
  }

  /** Returns the first period in which a truck can move pallets. */
  int workStart(int truck) {
    return Math.max(arrival[truck], space.now);
  }

  boolean isDocked(int truck, int period) {
    return arrival[truck] <= period && period < departure[truck];
  }

  /** Returns how many more pallets a truck can handle in a period. */
  int room(int truck, int period) {
    return handled == null ? Day.UNLIMITED : handled.room(truck * space.periods + period);
  }

  /** Returns that room if the truck's moves with storage were made at other times. */
  int directRoom(int truck, int period) {
    return handled == null
        ? Day.UNLIMITED
        : space.rate - handledDirectly[truck * space.periods + period];
  }

  /** Returns the list of {@link #byHold} that a leg is on. */
  int listOf(long key) {
    int hold = Legs.hold(key);
    return hold == NONE ? space.trucks + space.groupOfLot[Legs.lot(key)] : hold;
  }

  /** Returns the price of a pallet that a hold lacks. */
  double shortPrice(int hold) {
    return shortage.price(hold);
  }

  /** Returns the price of one pallet on a leg. */
  double price(long key) {
    return prices.pallet(ledger, Legs.lot(key), Legs.hold(key), Legs.direct(key));
  }

  /** Moves a truck. Its legs keep their periods, even outside the new slot. */
  void place(int truck, int from, int to, int doorClass) {
    note(-1L - truck, Legs.key(0, door[truck], arrival[truck], departure[truck], false));
    dock(truck, from, to, doorClass);
  }

  /** Adds pallets to a leg, or takes them off if negative. */
  void add(long key, int pallets) {
    note(key, pallets);
    book(key, pallets);
  }

  /** Moves pallets from one leg to another. */
  void shift(long from, long to, int pallets) {
    add(from, -pallets);
    add(to, pallets);
  }

  int mark() {
    return journalSize;
  }

  void undoTo(int mark) {
    while (journalSize > mark) {
      long detail = journal[--journalSize];
      long key = journal[--journalSize];
      if (key >= 0) {
        book(key, (int) -detail);
      } else {
        dock((int) (-1 - key), Legs.unloaded(detail), Legs.loaded(detail), Legs.hold(detail));
      }
    }
  }

  void commit() {
    journalSize = 0;
  }

  private void note(long key, long detail) {
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = key;
    journal[journalSize++] = detail;
  }

  private void dock(int truck, int from, int to, int doorClass) {
    cost -= placesPriced ? priceOfPlace(truck) : 0;
    clusters.move(truck, arrival[truck], departure[truck], from, to);
    ledger.place(truck, from, to, doorClass);
    cost += placesPriced ? priceOfPlace(truck) : 0;
    double price = prices.slot(truck, from, to);
    cost += price - slotCost[truck];
    away += (price > 0 ? 1 : 0) - (slotCost[truck] > 0 ? 1 : 0);
    slotCost[truck] = price;
    work += 5;
  }

  /** Returns all that depends on where a truck is, beside its slot's own price. */
  private double priceOfPlace(int truck) {
    double sum = priceOf(byHold, truck);
    for (int lot : space.lotsOf[truck]) {
      sum += priceOf(byLot, lot);
    }
    for (int h = workStart(truck); h < departure[truck]; h++) {
      sum += prices.crowding(door[truck], ledger.doorsFree(truck, door[truck], h));
    }
    return sum;
  }

  private double priceOf(Legs legs, int list) {
    double sum = 0;
    for (int k = legs.count(list) - 1; k >= 0; k--) {
      sum += legs.palletsAt(list, k) * price(legs.keyAt(list, k));
    }
    work += legs.count(list);
    return sum;
  }

  private void book(long key, int pallets) {
    int lot = Legs.lot(key);
    int hold = Legs.hold(key);
    int loaded = Legs.loaded(key);
    boolean direct = Legs.direct(key);
    int group = space.groupOfLot[lot];
    byLot.add(lot, key, pallets);
    byHold.add(hold == NONE ? space.trucks + group : hold, key, pallets);
    ledger.book(lot, hold, Legs.unloaded(key), loaded, direct, pallets);
    cost += pallets * prices.pallet(ledger, lot, hold, direct);
    work += 5;
    if (hold == NONE) {
      leftBehind[group] += pallets;
      return;
    }
    int lacked = space.least[hold] - load[hold];
    missing[group] += Math.max(0, lacked - pallets) - Math.max(0, lacked);
    load[hold] += pallets;
    shortage.add(hold, -pallets);
    this.direct[group] += direct ? pallets : 0;
    if (!direct) {
      stored[hold] += space.source[lot] == NONE ? 0 : pallets;
    } else if (handled != null) {
      handledDirectly[space.source[lot] * space.periods + loaded] += pallets;
      handledDirectly[hold * space.periods + loaded] += pallets;
    }
    clusters.note(hold, stored[hold] > 0, load[hold] < space.most[hold]);
  }
}

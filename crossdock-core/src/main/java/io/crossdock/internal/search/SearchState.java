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
  final Journal journal = new Journal();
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

  /** By group: the pallets beyond the holds' minimum loads, and those that pay a premium. */
  final int[] surplus;

  final int[] premium;

  /** By list of {@link #byHold}, the pallets that pay a premium. */
  final int[] premiumOn;

  /** By group, the changes of slot that have been committed. */
  final int[] slotChanges;

  /** The trucks by their class of doors and their arrival, and by that and their departure. */
  final Boundaries arriving;

  final Boundaries leaving;

  /** By class of doors, the trucks there, in no order, and how many they are. */
  final int[][] atDoor;

  final int[] atDoorCount;

  /**
   * What each group's holds lack of hard minimum loads. They can pass a lack on, so it has one
   * price.
   */
  final Account shortage;

  /** An account for each of the day's limits, in their order. */
  final Account[] limits;

  /** The one of them that keeps each truck's rate, if the day has one. */
  final @Nullable Account handled;

  final double[] slotCost;

  /** By truck, whether a leg of it has changed since {@link Trips} last cleared this. */
  final boolean[] rerouted;

  /** The sum of all that {@link #place} has added to the price of legs. */
  double repriced;

  /** Counts work, in steps of a few dozen nanoseconds. */
  long work;

  private final SearchSpace space;
  private final Prices prices;
  private final boolean placesPriced;

  private final int[] handledDirectly;
  private final int[] placeAtDoor;
  private final int doorLimits;
  private double cost;

  /** Starts with every truck skipped and no pallet on a leg. */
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
    rerouted = new boolean[space.trucks];
    slotCost = new double[space.trucks];
    direct = new int[space.holdsIn.length];
    leftBehind = new int[space.holdsIn.length];
    missing = new int[space.holdsIn.length];
    surplus = new int[missing.length];
    premium = new int[missing.length];
    premiumOn = new int[space.trucks + missing.length];
    slotChanges = new int[missing.length];
    arriving = new Boundaries(space);
    leaving = new Boundaries(space);
    atDoor = new int[space.day.doors().count()][0];
    atDoorCount = new int[atDoor.length];
    placeAtDoor = new int[space.trucks];
    doorLimits = space.rules.doorLimits();
    shortage = new Account(new int[missing.length]);
    limits = new Account[space.rules.limits().size()];
    for (int k = 0; k < limits.length; k++) {
      limits[k] = ledger.account(space.rules.limits().get(k));
    }
    Limit rate = space.rules.find(Usage.HANDLED, Limit.Scope.TRUCK);
    handled = rate == null ? null : ledger.account(rate);
    handledDirectly = new int[rate == null ? 0 : space.trucks * space.periods];
    cost = prices.past();
    for (int t = 0; t < space.trucks; t++) {
      slotCost[t] = prices.slot(t, 0, 0);
      cost += slotCost[t];
    }
  }

  /** Returns the objective without its peak. */
  double cost() {
    return cost;
  }

  /** Returns the cost plus the price of every limit exceeded. */
  double penalisedObjective() {
    return cost + shortage.pressure() + doorPressure() + palletPressure();
  }

  /** Returns the price of the limits on doors that are exceeded. */
  double doorPressure() {
    return limits[0].pressure() + (doorLimits > 1 ? limits[1].pressure() : 0);
  }

  /** Returns the door periods that trucks take beyond those limits. */
  long doorExcess() {
    return limits[0].excess() + (doorLimits > 1 ? limits[1].excess() : 0);
  }

  /** Returns the pallets that trucks handle beyond their rate. */
  long overRate() {
    return handled == null ? 0 : handled.excess();
  }

  /** Takes over another state's prices of exceeded limits. Those of the rates never change. */
  void takePricesOf(SearchState other) {
    shortage.takePricesOf(other.shortage);
    for (int k = 0; k < limits.length; k++) {
      if (!limits[k].equals(handled) || !limits[k].isPriced()) {
        limits[k].takePricesOf(other.limits[k]);
      }
    }
  }

  boolean isSkipped(int truck) {
    return door[truck] == NONE;
  }

  /** Tells whether a truck has its door to itself, open, for its slot and its changeover. */
  boolean fits(int truck) {
    return ledger.fits(truck, arrival[truck], departure[truck], door[truck]);
  }

  /** Tells whether a group has holds that lack pallets, and must or could get them. */
  boolean isUnsettled(int group) {
    return missing[group] > 0 && (!space.softLoads || leftBehind[group] + surplus[group] > 0);
  }

  /** Returns the price of the limits on pallets that are exceeded. */
  double palletPressure() {
    double pressure = 0;
    for (int k = doorLimits; k < limits.length; k++) {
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

  /** Returns the price of a pallet that a hold of a group lacks. */
  double shortPrice(int group) {
    return space.softLoads ? prices.shortLoad() : shortage.price(group);
  }

  /** Returns the price of one pallet on a leg. */
  double price(long key) {
    return prices.pallet(ledger, Legs.lot(key), Legs.hold(key), Legs.direct(key));
  }

  /** Moves a truck. Its legs keep their periods, even outside the new slot. */
  void place(int truck, int from, int to, int doorClass) {
    journal.add(Journal.subjectOf(truck), placeOf(truck));
    dock(truck, from, to, doorClass);
  }

  /** Moves a truck to what {@link #placeOf} has returned. */
  void place(int truck, long place) {
    place(truck, Legs.unloaded(place), Legs.loaded(place), Legs.hold(place));
  }

  /** Returns a truck's slot and class of doors as one number. */
  long placeOf(int truck) {
    return Legs.key(0, door[truck], arrival[truck], departure[truck], false);
  }

  /** Adds pallets to a leg, or takes them off if negative. */
  void add(long key, int pallets) {
    journal.add(key, pallets);
    book(key, pallets);
  }

  /** Moves pallets from one leg to another. */
  void shift(long from, long to, int pallets) {
    add(from, -pallets);
    add(to, pallets);
  }

  int mark() {
    return journal.size();
  }

  void undoTo(int mark) {
    for (int k = journal.size() - 1; k >= mark; k--) {
      long subject = journal.subject(k);
      long detail = journal.detail(k);
      if (Journal.isLeg(subject)) {
        book(subject, (int) -detail);
      } else {
        dock(
            Journal.truckOf(subject),
            Legs.unloaded(detail),
            Legs.loaded(detail),
            Legs.hold(detail));
      }
    }
    journal.cutTo(mark);
  }

  void commit() {
    for (int k = 0; k < journal.size(); k++) {
      if (!Journal.isLeg(journal.subject(k))) {
        countChange(Journal.truckOf(journal.subject(k)));
      }
    }
    journal.cutTo(0);
  }

  /** Commits all changes since the last commit, or undoes them. */
  void conclude(boolean kept) {
    undoTo(kept ? mark() : 0);
    commit();
  }

  private void countChange(int truck) {
    for (int lot : space.lotsOf[truck]) {
      slotChanges[space.groupOfLot[lot]]++;
    }
    if (space.groupOfHold[truck] != NONE) {
      slotChanges[space.groupOfHold[truck]]++;
    }
  }

  private void dock(int truck, int from, int to, int doorClass) {
    int oldDoor = door[truck];
    boolean reprices =
        placesPriced
            && (doorClass != oldDoor
                || prices.dependOnArrivals()
                || (to != departure[truck] && !space.isInbound(truck)));
    double change = reprices ? priceOfPlace(truck, -1) : 0;
    clusters.move(truck, arrival[truck], departure[truck], from, to);
    ledger.place(truck, from, to, doorClass);
    arriving.file(truck, doorClass, from);
    leaving.file(truck, doorClass, to);
    change += reprices ? priceOfPlace(truck, 1) : 0;
    cost += change;
    repriced += change;
    if (doorClass != oldDoor) {
      relist(truck, oldDoor, doorClass);
    }
    double price = prices.slot(truck, from, to);
    cost += price - slotCost[truck];

    slotCost[truck] = price;
    work += 5;
  }

  private void relist(int truck, int from, int to) {
    if (from != NONE) {
      int last = atDoor[from][--atDoorCount[from]];
      atDoor[from][placeAtDoor[truck]] = last;
      placeAtDoor[last] = placeAtDoor[truck];
    }
    if (to != NONE) {
      if (atDoorCount[to] == atDoor[to].length) {
        atDoor[to] = Arrays.copyOf(atDoor[to], 2 * atDoorCount[to] + 4);
      }
      placeAtDoor[truck] = atDoorCount[to];
      atDoor[to][atDoorCount[to]++] = truck;
    }
    if ((from == NONE || to == NONE) && space.groupOfHold[truck] != NONE) {
      // A hold that does not come wants nothing.
      int change = (from == NONE ? 1 : -1) * space.wanted[truck];
      lack(truck, (from == NONE ? 0 : space.wanted[truck]) - load[truck], change);
    }
  }

  /**
   * Follows a change in what a hold lacks of its minimum load, which is negative if it has more.
   */
  private void lack(int hold, int before, int change) {
    int group = space.groupOfHold[hold];
    int more = Math.max(0, before + change) - Math.max(0, before);
    missing[group] += more;
    surplus[group] += more - change;
    if (space.softLoads) {
      cost += more * prices.shortLoad();
    } else {
      shortage.add(group, more);
    }
  }

  /**
   * Returns all that depends on where a truck is beside its slot, times a sign, and counts it so.
   */
  private double priceOfPlace(int truck, int sign) {
    double sum = premiums(byHold, truck, sign);
    for (int lot : space.lotsOf[truck]) {
      sum += premiums(byLot, lot, sign);
    }
    for (int h = workStart(truck); h < departure[truck] && prices.dependOnArrivals(); h++) {
      sum += sign * prices.crowding(door[truck], limits[0].room(door[truck] * space.periods + h));
    }
    return sum;
  }

  private double premiums(Legs legs, int list, int sign) {
    double sum = 0;
    for (int k = legs.count(list) - 1; k >= 0; k--) {
      sum += premium(legs.keyAt(list, k), sign * legs.palletsAt(list, k));
    }
    work += legs.count(list) / 2;
    return sum;
  }

  private double premium(long key, int pallets) {
    double each = prices.premium(ledger, Legs.lot(key), Legs.hold(key), Legs.direct(key));
    if (each > 0) {
      premium[space.groupOfLot[Legs.lot(key)]] += pallets;
      premiumOn[listOf(key)] += pallets;
    }
    return pallets * each;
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
    cost += pallets * prices.plain(lot, hold, direct) + (placesPriced ? premium(key, pallets) : 0);
    work += 5;
    if (space.origin[lot] != NONE) {
      rerouted[space.origin[lot]] = true;
    }
    if (hold == NONE) {
      leftBehind[group] += pallets;
      return;
    }
    rerouted[hold] = true;
    lack(hold, (door[hold] == NONE ? 0 : space.wanted[hold]) - load[hold], -pallets);
    load[hold] += pallets;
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

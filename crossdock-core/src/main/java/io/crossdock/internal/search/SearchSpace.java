package io.crossdock.internal.search;

import io.crossdock.Weights;
import io.crossdock.Window;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.problem.Cargo;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Index;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.rules.Travel;
import io.crossdock.internal.rules.Usage;
import io.crossdock.internal.rules.Worth;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/** A day flattened into arrays for the inner loops. Immutable. */
final class SearchSpace {
  private static final int NONE = Day.NONE;

  final Day day;
  final Rules rules;
  final Prices prices;
  final Tuning tuning;
  final int now;
  final int periods;
  final int trucks;
  final int inboundTrucks;

  /**
   * By lot: its truck or NONE, its pallets, its group, and the one hold that may take it or NONE.
   */
  final int[] source;

  final int[] size;
  final int[] groupOfLot;
  final int[] assigned;

  /** By lot, the truck whose door it travels from, or NONE. */
  final int[] origin;

  /** By truck. */
  final int[][] lotsOf;

  final int[] groupOfHold;
  final int[] wanted;
  final int[] most;

  /** By truck, the lots that travel from its door, which may be in storage by now. */
  final int[][] lotsFrom;

  /** By group. Its holds are in order of their wish. */
  final int[][] lotsIn;

  final int[][] holdsIn;

  /** By group, whether each hold wants all that it can take. */
  final boolean[] fullLoads;

  /** The most pallets a truck handles in a period. */
  final int rate;

  /** Whether a hold may lack pallets at a price. */
  final boolean softLoads;

  /** Each truck's slots, without those too short for its load. */
  final SlotRange[] range;

  /** By truck, the slot that it was announced with, or else its wish. */
  final int[] wishedStart;

  final int[] wishedEnd;

  /** By truck, the one that its vehicle comes as and the one that it leaves as. */
  final int[] firstTruck;

  final int[] lastTruck;

  /** The periods for which a door stays empty after a vehicle. */
  final int changeover;

  private final int[] kinds;

  /** By truck, the classes of doors that it may use, as bits. */
  private final long[][] permitted;

  /** The trucks that have any choice, and those that have one of door. */
  final int[] movable;

  final int[] roaming;

  /** Whether any truck has a choice of slot, or of coming at all. */
  final boolean slotsMove;

  /** Half of a typical shortest stay: the periods that count as one step in time. */
  final int stride;

  /** Whether the periods of moves matter beyond each truck's rate. */
  final boolean timingMatters;

  final boolean storageLimited;
  final boolean peakPriced;

  // The day's Worth.
  final double slotPrice;
  final double palletPrice;
  final double finestPrice;

  /** About the most that a pallet saves on another truck, where its leg has a premium. */
  final double premiumPrice;

  /** A difference in price below this is rounding. */
  final double tolerance;

  final Region whole;

  SearchSpace(Rules rules, Prices prices, Tuning tuning) {
    this.tuning = tuning;
    this.rules = rules;
    this.prices = prices;
    day = rules.day();
    now = day.now();
    periods = day.periods();
    trucks = day.truckCount();
    inboundTrucks = day.instance().inbound().size();
    rate = rules.truckRate();
    Cargo cargo = day.cargo();
    source = table(day.lotCount(), lot -> day.lot(lot).truck());
    origin = table(source.length, lot -> day.lot(lot).origin());
    size = table(source.length, lot -> day.lot(lot).pallets());
    groupOfLot = table(source.length, cargo::groupOfLot);
    assigned = table(source.length, lot -> cargo.commodityOf(lot).truck());
    lotsIn = Index.group(size.length, cargo.groupCount(), cargo::groupOfLot);
    lotsOf = Index.group(size.length, trucks, lot -> day.lot(lot).truck());
    lotsFrom = Index.group(size.length, trucks, lot -> origin[lot]);
    groupOfHold = table(trucks, cargo::groupOf);
    wanted = table(trucks, cargo::wanted);
    most = table(trucks, cargo::most);
    holdsIn = holdsByWish();
    fullLoads = new boolean[holdsIn.length];
    for (int group = 0; group < fullLoads.length; group++) {
      fullLoads[group] = true;
      for (int hold : holdsIn[group]) {
        fullLoads[group] &= wanted[hold] >= most[hold];
      }
    }
    range = rules.workableSlots();
    Weights weights = day.weights();
    softLoads = weights.shortLoad().isPresent();
    wishedStart = table(trucks, t -> wished(t).start());
    wishedEnd = table(trucks, t -> wished(t).end());
    firstTruck = table(trucks, t -> day.partner(t) == NONE ? t : Math.min(t, day.partner(t)));
    lastTruck = table(trucks, t -> Math.max(t, day.partner(t)));
    changeover = day.instance().changeover();
    kinds = table(trucks, this::choices);
    permitted = new long[trucks][];
    IdentityHashMap<int[], long[]> bits = new IdentityHashMap<>();
    Arrays.setAll(permitted, t -> bits.computeIfAbsent(day.doors().permitted(t), this::asBits));
    roaming = Index.group(trucks, 1, t -> kinds[t] % 2 - 1)[0];
    movable = Index.group(trucks, 1, t -> Math.min(1, kinds[t]) - 1)[0];
    slotsMove = Index.group(trucks, 1, t -> kinds[t] / 2 - 1)[0].length > 0;
    stride = rules.stride();
    storageLimited = rules.find(Usage.STORED, Limit.Scope.SITE) != null;
    peakPriced = weights.peak() > 0;
    timingMatters = peakPriced || hasLimitOnTiming();

    Worth worth = Worth.of(day);
    slotPrice = worth.period();
    palletPrice = worth.pallet();
    finestPrice = worth.finest();
    premiumPrice = Math.max(palletPrice, typicalPremium());
    tolerance = 1e-6 * finestPrice;
    whole = Region.whole(this);
  }

  private static int[] table(int length, IntUnaryOperator value) {
    int[] table = new int[length];
    Arrays.setAll(table, value);
    return table;
  }

  /** Returns 1 for a choice of door, plus 2 for one of slot or of coming. */
  private int choices(int truck) {
    if (day.isAbsent(truck) || range[truck].isEmpty()) {
      return 0;
    }
    return (day.doors().permitted(truck).length > 1 ? 1 : 0)
        + (range[truck].isFixed() && !day.maySkip(truck) ? 0 : 2);
  }

  private boolean hasLimitOnTiming() {
    boolean any = false;
    for (Limit limit : rules.limits().subList(rules.doorLimits(), rules.limits().size())) {
      any |= limit.scope != Limit.Scope.TRUCK && !limit.isDaily();
    }
    for (int t = 0; t < trucks; t++) {
      any |= !isInbound(t) && rules.largestMovesCanBind(t, NONE);
      for (int lot : lotsOf[t]) {
        any |= rules.largestMovesCanBind(t, lot);
      }
    }
    return any;
  }

  private int[][] holdsByWish() {
    int[][] groups = new int[lotsIn.length][];
    for (int group = 0; group < groups.length; group++) {
      groups[group] =
          Index.sorted(day.cargo().holdsIn(group), hold -> day.truck(hold).wish().start());
    }
    return groups;
  }

  /** Returns the price of a stride overdue, or of a trip along a fifth of the dock. */
  private double typicalPremium() {
    boolean dated = false;
    for (int lot = 0; lot < size.length; lot++) {
      dated |= day.cargo().commodityOf(lot).due() < periods;
    }
    Travel travel = prices.travel();
    double longest = 0;
    for (int door = 0; travel != null && door < day.doors().count(); door++) {
      longest = Math.max(longest, travel.trip(0, door, true));
    }
    return Math.max(
        dated ? day.weights().overdue() * stride : 0, day.weights().travel() * longest / 5);
  }

  private long[] asBits(int[] classes) {
    long[] bits = new long[1 + day.doors().count() / Long.SIZE];
    for (int doorClass : classes) {
      bits[doorClass / Long.SIZE] |= 1L << doorClass;
    }
    return bits;
  }

  /** Tells whether a truck may use a class of doors, which is not NONE. */
  boolean permits(int truck, int doorClass) {
    return (permitted[truck][doorClass / Long.SIZE] & 1L << doorClass) != 0;
  }

  private Window wished(int truck) {
    Window anchor = day.anchor(truck);
    return anchor == null || anchor.equals(Solution.SKIPPED) ? day.truck(truck).wish() : anchor;
  }

  boolean isMovable(int truck) {
    return kinds[truck] > 0;
  }

  boolean isInbound(int truck) {
    return truck < inboundTrucks;
  }

  /** Tells whether a truck can be in a plan at all. */
  boolean canCome(int truck) {
    return rules.canCome(truck, range[truck]);
  }

  /** Tells whether a hold that has room may take a lot. */
  boolean accepts(int hold, int lot) {
    if (assigned[lot] != NONE) {
      return assigned[lot] == hold;
    }
    for (int stop : day.cargo().stops(hold)) {
      if (stop == day.cargo().commodityOf(lot).destination()) {
        return true;
      }
    }
    return false;
  }

  /** Returns one of the destinations that a truck has a part in, or NONE. */
  int anyDestination(int truck, SplittableRandom random) {
    int[] lots = lotsOf[truck];
    int[] stops = day.cargo().stops(truck);
    if (lots.length > 0) {
      return day.cargo().commodityOf(lots[random.nextInt(lots.length)]).destination();
    }
    return stops.length == 0 ? NONE : stops[stops.length == 1 ? 0 : random.nextInt(stops.length)];
  }

  /** Tells whether every truck that must come has a door and a slot long enough for its load. */
  boolean isViable() {
    for (int t = 0; t < trucks; t++) {
      if (!day.maySkip(t)
          && (!canCome(t) || (!softLoads && !isInbound(t) && wanted[t] > most[t]))) {
        return false;
      }
    }
    return true;
  }
}

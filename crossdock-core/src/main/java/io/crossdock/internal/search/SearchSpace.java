package io.crossdock.internal.search;

import io.crossdock.Weights;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Index;
import io.crossdock.internal.problem.SlotRange;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.rules.Usage;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A day flattened into arrays for the inner loops, and the scale of its prices. Immutable. */
final class SearchSpace {
  final Day day;
  final Rules rules;
  final Prices prices;
  final int now;
  final int periods;
  final int trucks;
  final int inboundTrucks;

  /** By lot: its truck or {@link Day#NONE}, its pallets, and its group. */
  final int[] source;

  final int[] size;
  final int[] groupOfLot;

  /** By truck. */
  final int[][] lotsOf;

  final int[] groupOfHold;
  final int[] least;
  final int[] most;

  /** A group is the lots and holds that can trade pallets. Its holds are in order of their wish. */
  final int[][] lotsIn;

  final int[][] holdsIn;

  /** The most pallets a truck handles in a period. */
  final int rate;

  /** Each truck's slots, without those too short for its load. */
  final SlotRange[] range;

  /** The trucks that have a choice of slot or door. */
  final int[] movable;

  /** Half of a typical shortest stay: the periods that count as one step in time. */
  final int stride;

  /** Whether the periods of moves matter beyond each truck's rate. */
  final boolean timingMatters;

  final boolean storageLimited;
  final boolean peakPriced;

  /** About what one stride of one truck's slot is worth, and one pallet. */
  final double slotPrice;

  final double palletPrice;

  /** The smallest difference between plans that the search should resolve. */
  final double finestPrice;

  SearchSpace(Rules rules, Prices prices) {
    this.rules = rules;
    this.prices = prices;
    day = rules.day();
    now = day.now();
    periods = day.periods();
    trucks = day.truckCount();
    inboundTrucks = day.instance().inbound().size();
    rate = rules.truckRate();
    source = new int[day.lotCount()];
    size = new int[source.length];
    groupOfLot = new int[source.length];
    double pallets = 0;
    int aboard = 0;
    boolean paired = false;
    for (int l = 0; l < size.length; l++) {
      source[l] = day.lot(l).truck();
      size[l] = day.lot(l).pallets();
      groupOfLot[l] = day.lot(l).commodity();
      pallets += source[l] == Day.NONE ? 0 : size[l];
      aboard += source[l] == Day.NONE ? 0 : 1;
      paired |= source[l] != Day.NONE && rules.largestMovesCanBind(source[l], l);
    }
    lotsIn = Index.group(size.length, day.cargo().commodityCount(), l -> day.lot(l).commodity());
    groupOfHold = new int[trucks];
    holdsIn = holdsByWish();
    lotsOf = new int[trucks][];
    least = new int[trucks];
    most = new int[trucks];
    range = new SlotRange[trucks];
    int[] free = new int[trucks];
    int freeCount = 0;
    int[] stays = new int[trucks];
    double penalties = 0;
    for (int t = 0; t < trucks; t++) {
      lotsOf[t] = day.cargo().lotsOf(t);
      least[t] = day.cargo().least(t);
      most[t] = day.cargo().most(t);
      range[t] = longEnough(t);
      stays[t] = Math.max(day.truck(t).minStay(), Math.floorDiv(least[t] - 1, rate) + 1);
      if (!range[t].isFixed() || day.doors().permitted(t).length > 1) {
        free[freeCount++] = t;
      }
      paired |= !isInbound(t) && rules.largestMovesCanBind(t, Day.NONE);
      penalties +=
          day.weights().of(day.truck(t)) * (day.truck(t).earlyCost() + day.truck(t).lateCost());
    }
    movable = Arrays.copyOf(free, freeCount);
    Arrays.sort(stays);
    stride = trucks == 0 ? 1 : Math.max(1, stays[trucks / 2] / 2);
    Weights weights = day.weights();
    storageLimited = rules.find(Usage.STORED, Limit.Scope.SITE) != null;
    peakPriced = weights.peak() > 0;
    timingMatters =
        paired || storageLimited || peakPriced || rules.find(Usage.MOVED, Limit.Scope.SITE) != null;

    double lotSize = Math.max(1, pallets / Math.max(1, aboard));
    double penalty = penalties / Math.max(1, 2 * trucks);
    double worth = Math.max(penalty, Math.max(weights.storage(), weights.peak() / 4) * lotSize / 3);
    slotPrice = worth > 0 ? worth : weights.leftBehind() > 0 ? weights.leftBehind() : 1;
    palletPrice = Math.max(weights.storage(), slotPrice / lotSize);
    double finest = slotPrice / 2;
    for (double price : new double[] {penalty, weights.storage() * Math.max(1, lotSize / 6)}) {
      finest = price > 0 ? Math.min(finest, price) : finest;
    }
    finestPrice = Math.max(finest, slotPrice / 1000);
  }

  private int[][] holdsByWish() {
    Arrays.fill(groupOfHold, Day.NONE);
    int[][] groups = new int[lotsIn.length][];
    for (int group = 0; group < groups.length; group++) {
      int[] holds = day.cargo().takers(group);
      long[] order = new long[holds.length];
      for (int k = 0; k < holds.length; k++) {
        groupOfHold[holds[k]] = group;
        order[k] = (long) day.truck(holds[k]).wish().start() << Integer.SIZE | holds[k];
      }
      Arrays.sort(order);
      groups[group] = new int[holds.length];
      for (int k = 0; k < holds.length; k++) {
        groups[group][k] = (int) order[k];
      }
    }
    return groups;
  }

  private SlotRange longEnough(int truck) {
    SlotRange slots = day.range(truck);
    if (least[truck] == 0) {
      return slots;
    }
    int work = (least[truck] + rate - 1) / rate;
    int stay = Math.max(slots.minStay(), work + day.firstWorkPeriod(truck) - slots.firstArrival());
    return new SlotRange(
        slots.firstArrival(),
        Math.min(slots.lastArrival(), slots.lastDeparture() - stay),
        Math.max(slots.firstDeparture(), slots.firstArrival() + stay),
        slots.lastDeparture(),
        stay);
  }

  boolean isInbound(int truck) {
    return truck < inboundTrucks;
  }

  /** Returns one of the groups that a truck has a part in, or {@link Day#NONE}. */
  int anyGroup(int truck, SplittableRandom random) {
    int[] lots = lotsOf[truck];
    return lots.length == 0 ? groupOfHold[truck] : groupOfLot[lots[random.nextInt(lots.length)]];
  }

  /** Tells whether every truck has a slot that is long enough for its load. */
  boolean isViable() {
    for (SlotRange slots : range) {
      if (slots.isEmpty()) {
        return false;
      }
    }
    return true;
  }
}

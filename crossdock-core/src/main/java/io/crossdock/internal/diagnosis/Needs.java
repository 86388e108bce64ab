package io.crossdock.internal.diagnosis;

import io.crossdock.DoorPool;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Lot;
import io.crossdock.internal.day.SlotRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What each truck needs in any plan, from the day's {@code now} on, and the trucks that cannot have
 * it even alone. The rule that such a truck breaks is left out of its needs, so that the other
 * counts report other causes only.
 */
final class Needs {
  final Day day;

  /** The first period in which a truck can work, and the period after the last. */
  final int[] start;

  final int[] end;

  /** The fewest periods for which a truck holds a door. */
  final int[] stay;

  /** The fewest pallets that a truck handles. */
  final int[] load;

  /** The most pallets that a truck, or a lot, handles in a period. */
  final int[] truckRate;

  final int[] lotRate;

  final List<Shortfall> shortfalls = new ArrayList<>();

  Needs(Day day) {
    this.day = day;
    int trucks = day.truckCount();
    start = new int[trucks];
    end = new int[trucks];
    stay = new int[trucks];
    load = new int[trucks];
    truckRate = new int[trucks];
    lotRate = new int[day.lotCount()];
    for (int t = 0; t < trucks; t++) {
      start[t] = day.firstWorkPeriod(t);
      end[t] = Math.max(start[t], day.range(t).lastDeparture());
    }
    Arrays.fill(lotRate, Day.UNLIMITED);
    Arrays.fill(truckRate, day.doorRate());
    boolean paired = day.pairLimit() < Day.UNLIMITED;
    for (int d = 0; paired && d < day.destinationCount(); d++) {
      pairRates(day.inboundLots(d), day.outboundLots(d), DoorPool.OUTBOUND);
      pairRates(day.outboundLots(d), day.inboundLots(d), DoorPool.INBOUND);
    }
    for (int t = 0; t < trucks; t++) {
      measure(t);
    }
  }

  /**
   * The pair limit caps the largest direct move plus the storage move. So a lot moves at most that
   * much with each partner that can be docked beside it, or with storage if it has none.
   */
  private void pairRates(int[] lots, int[] partners, DoorPool partnerSide) {
    int[] arrived = new int[day.periods() + 1];
    int[] gone = new int[day.periods() + 1];
    for (int partner : partners) {
      int truck = day.lot(partner).truck();
      if (start[truck] < end[truck]) {
        arrived[start[truck] + 1]++;
        gone[end[truck]]++;
      }
    }
    for (int h = 1; h < gone.length; h++) {
      arrived[h] += arrived[h - 1];
      gone[h] += gone[h - 1];
    }
    int doors =
        day.instance().doors(partnerSide).max() + day.instance().doors(DoorPool.FLEXIBLE).max();
    for (int lot : lots) {
      int truck = day.lot(lot).truck();
      long beside = Math.min(doors, arrived[end[truck]] - gone[start[truck]]);
      lotRate[lot] = (int) Math.min(Day.UNLIMITED, Math.max(1, beside) * day.pairLimit());
    }
  }

  private void measure(int truck) {
    SlotRange range = day.range(truck);
    int window = end[truck] - start[truck];
    int work = 0;
    int slowest = -1;
    for (int l : day.lotsOf(truck)) {
      Lot lot = day.lot(l);
      load[truck] += lot.min();
      int periods = ceil(lot.min(), lotRate[l]);
      if (periods > work) {
        work = periods;
        slowest = l;
      }
    }
    int atDoorRate = ceil(load[truck], truckRate[truck]);
    int before = shortfalls.size();
    if (range.isEmpty()) {
      add(Kind.WINDOW, truck, truck, range.minStay(), window);
    } else if (window == 0 && load[truck] > 0) {
      add(Kind.WINDOW, truck, truck, 1, 0);
    } else if (atDoorRate > window) {
      add(Kind.DOOR_RATE, truck, truck, load[truck], (long) truckRate[truck] * window);
    } else if (work > window) {
      add(
          Kind.PAIR_LIMIT,
          truck,
          slowest,
          day.lot(slowest).min(),
          (long) lotRate[slowest] * window);
    }
    boolean fits = shortfalls.size() == before;
    if (fits) {
      // A truck that is docked already has served a part of its shortest stay.
      int held = range.firstDeparture() - Math.max(start[truck], range.lastArrival());
      int shortest = range.firstArrival() < start[truck] ? held : range.minStay();
      stay[truck] = Math.max(shortest, Math.max(work, atDoorRate));
    } else {
      truckRate[truck] = Day.UNLIMITED;
      start[truck] = Math.min(start[truck], day.periods() - 1);
      end[truck] = Math.max(end[truck], start[truck] + 1);
    }
    for (int l : day.lotsOf(truck)) {
      lotRate[l] = fits ? Math.min(lotRate[l], truckRate[truck]) : Day.UNLIMITED;
    }
  }

  private void add(Kind kind, int truck, int subject, long needed, long available) {
    Window periods = new Window(start[truck], end[truck]);
    shortfalls.add(new Shortfall(kind, subject, periods, needed, available));
  }

  /** Returns the fewest pallets that a lot has moved when a period begins. */
  long fewestBefore(int lot, int period) {
    long later = (long) lotRate[lot] * Math.max(0, end[day.lot(lot).truck()] - period);
    return Math.max(0, day.lot(lot).min() - later);
  }

  /** Returns the most pallets that a lot has moved when a period begins. */
  long mostBefore(int lot, int period) {
    int truck = day.lot(lot).truck();
    long periods = Math.max(0, Math.min(period, end[truck]) - start[truck]);
    return Math.min(day.lot(lot).max(), periods * lotRate[lot]);
  }

  static int ceil(long dividend, long divisor) {
    return (int) ((dividend + divisor - 1) / divisor);
  }
}

package io.crossdock.internal.formulation;

import io.crossdock.Formulation;
import io.crossdock.ModelTooLargeException;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.SlotRange;

/** Estimates a model's nonzeros without building it. */
public final class ModelSize {
  /** Beyond this, building takes seconds and solving takes gigabytes. */
  private static final long MOST_NONZEROS = 5_000_000;

  /** The heap that building one nonzero takes, with the copies handed to the solver. */
  private static final long BYTES_PER_NONZERO = 200;

  private ModelSize() {}

  /** Returns the most nonzeros that a model may have on this heap. */
  public static long limit() {
    return Math.min(MOST_NONZEROS, Runtime.getRuntime().maxMemory() / BYTES_PER_NONZERO);
  }

  /** Returns about how many nonzeros a day's model has. */
  public static long of(Day day, Formulation formulation) {
    return formulation == Formulation.PAPER ? paper(day) : relaxed(day) + pairs(day);
  }

  /**
   * Accepts a day whose model can be built.
   *
   * @throws ModelTooLargeException with its size and what to use instead
   */
  static void require(Day day, Formulation formulation) {
    long size = of(day, formulation);
    if (size > limit()) {
      throw new ModelTooLargeException(
          ("formulation " + formulation + " needs about " + size + " nonzeros for ")
              + (day.instance() + ", over the limit of " + limit() + "; use strategy AUTO")
              + (formulation == Formulation.PAPER ? " with formulation COMPACT" : ""));
    }
  }

  /** Returns about how many nonzeros the compact model has without its pair limit. */
  public static long relaxed(Day day) {
    long perLotPeriod = 9;
    perLotPeriod += day.doorRate() < Day.UNLIMITED ? 2 : 0;
    perLotPeriod += day.storageCapacity() < Day.UNLIMITED ? 1 : 0;
    long size = (long) day.destinationCount() * day.periods();
    for (int t = 0; t < day.truckCount(); t++) {
      long periods = workPeriods(day, t);
      size += periods * (day.mayUse(t, true) ? 18 : 8);
      for (int lot : day.lotsOf(t)) {
        long rateSteps = Math.min(periods, day.lot(lot).max() / day.doorRate());
        size += periods * (perLotPeriod + 2 * rateSteps);
      }
    }
    return size;
  }

  private static long pairs(Day day) {
    long size = 0;
    for (int d = 0; d < day.destinationCount() && day.pairLimit() < Day.UNLIMITED; d++) {
      size += routes(day, day.inboundLots(d), day.outboundLots(d));
      size += routes(day, day.outboundLots(d), day.inboundLots(d));
    }
    return 4 * size;
  }

  private static long routes(Day day, int[] lots, int[] partners) {
    long[] open = new long[day.periods()];
    for (int partner : partners) {
      int truck = day.lot(partner).truck();
      for (int h = day.firstWorkPeriod(truck); h < day.range(truck).lastDeparture(); h++) {
        open[h]++;
      }
    }
    long routes = 0;
    for (int lot : lots) {
      int truck = day.lot(lot).truck();
      int end = day.pairLimitCanBind(lot) ? day.range(truck).lastDeparture() : 0;
      for (int h = day.firstWorkPeriod(truck); h < end; h++) {
        routes += open[h] + 1;
      }
    }
    return routes;
  }

  private static long workPeriods(Day day, int truck) {
    return Math.max(0, day.range(truck).lastDeparture() - day.firstWorkPeriod(truck));
  }

  private static long paper(Day day) {
    double inbound = day.instance().inbound().size();
    double outbound = day.instance().outbound().size();
    double size = 2 * day.periods() * inbound * (outbound + 1) * (day.destinationCount() + 3);
    for (int t = 0; t < day.truckCount(); t++) {
      SlotRange range = day.range(t);
      double slotPeriods = 0;
      for (int a = range.firstArrival(); a <= range.lastArrival(); a++) {
        double shortest = range.firstDepartureAfter(a) - a;
        double longest = range.lastDeparture() - a;
        slotPeriods += (longest - shortest + 1) * (longest + shortest) / 2;
      }
      size += slotPeriods * (1 + (day.isInbound(t) ? outbound * day.destinationCount() : inbound));
    }
    return (long) size;
  }
}

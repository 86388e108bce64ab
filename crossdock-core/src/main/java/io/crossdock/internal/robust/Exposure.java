package io.crossdock.internal.robust;

import static io.crossdock.internal.robust.Flow.NONE;

import io.crossdock.internal.day.Day;
import io.crossdock.internal.dispatch.Disturbances;
import io.crossdock.internal.dispatch.Script;

/**
 * Prices slots and flows: their planned cost, plus {@code level} times an estimate of what delays
 * add under the dispatch rule.
 *
 * <p>The chances that two trucks miss each other are exact. What the floor saves by improvising has
 * no closed form, so it is summed up in shares that were fitted on generated site days.
 */
final class Exposure {
  /** Longer delays are too rare to matter. */
  private static final int REACH = 12;

  /** The pallets that a supplier in a hurry stores although their truck makes its last period. */
  private static final double HURRIED_SHARE = 0.25;

  /** The pallets of a late supplier that are stored because their truck took others instead. */
  private static final double REPLACED_SHARE = 0.55;

  /** How often a late supplier is the one that an outbound truck has to wait for. */
  private static final double WAITING_SHARE = 0.3;

  /** The pallets that come too late for their truck and find no other. */
  private static final double STRANDED_SHARE = 0.8;

  /** Trucks of one destination stand in for each other, so more of them means less storage. */
  private static final double POOLING_EXPONENT = -0.35;

  private static final double POOLING_SCALE = 1.5;

  /** A pallet planned to leave before it has come costs this many times one that is left behind. */
  private static final double IMPOSSIBLE = 100;

  private final Network network;
  private final Script script;
  private final Disturbances disturbances;
  private final int[] start;
  private final int[] end;
  private final double storage;
  private final double stranded;

  /** The chance of a delay of more than so many periods, times the level. */
  private final double[] lateBeyond = new double[REACH + 1];

  /** The same for an outbound truck missing its supplier, by its lead and the supplier's slack. */
  private final double[][] missing = new double[REACH + 1][REACH + 1];

  /** By outbound truck, what a pallet costs that misses its direct move. */
  private final double[] missedPrice;

  private final double[][] arrivalCost;
  private final double[][] departureCost;

  /**
   * By truck and departure, the expected extra cost given that the truck leaves later than that.
   */
  private final double[][] overrunCost;

  Exposure(Network network, Script script, Disturbances disturbances, double level) {
    this.network = network;
    this.script = script;
    this.disturbances = disturbances;
    start = network.start;
    end = network.end;
    Day day = network.day;
    storage = day.weights().storage();
    stranded = storage + day.weights().leftBehind();
    for (int k = 0; k < REACH; k++) {
      lateBeyond[k] = level * disturbances.chanceOfDelayOver(k);
    }
    for (int lead = 1; lead <= REACH; lead++) {
      for (int slack = 0; slack <= REACH; slack++) {
        missing[lead][slack] = level * chanceOfMissing(lead, slack);
      }
    }
    missedPrice = new double[script.trucks];
    for (int o = script.inbound; o < script.trucks; o++) {
      int trucks = Math.max(1, day.outboundLots(script.destination[o]).length);
      missedPrice[o] = storage * POOLING_SCALE * StrictMath.pow(trucks, POOLING_EXPONENT);
    }
    arrivalCost = new double[script.trucks][day.periods() + 1];
    departureCost = new double[script.trucks][day.periods() + 1];
    overrunCost = new double[script.trucks][day.periods() + 1];
    for (int t = 0; t < script.trucks; t++) {
      // A delay shortens earliness, but a wish for more caution is no reason to count on that more.
      tabulate(day, t, Math.min(1, level) * disturbances.lateProbability());
    }
  }

  /** Prices a truck's slot. */
  double of(int truck) {
    double overruns = mayBeLate(truck) ? lateBeyond[slack(truck)] : 0;
    return arrivalCost[truck][start[truck]]
        + departureCost[truck][end[truck]]
        + overruns * overrunCost[truck][end[truck]];
  }

  /** Prices a flow as it is timed. */
  double of(Flow flow) {
    return price(flow.from, flow.to, flow.pallets, flow.directPallets());
  }

  /** Prices pallets as if they went directly provided that their trucks meet. */
  double hopeFor(int from, int to, int pallets) {
    return price(from, to, pallets, network.overlap(from, to) > 0 ? pallets : 0);
  }

  private double price(int from, int to, int pallets, int direct) {
    if (from == NONE || pallets == 0) {
      return 0;
    }
    double cost = storage * (pallets - direct);
    if (to == NONE) {
      return cost;
    }
    if (!network.canSupply(from, to)) {
      return IMPOSSIBLE * stranded * pallets;
    }
    if (direct > 0 && mayBeLate(to)) {
      int lead = Math.min(REACH, end[from] - start[to]);
      cost += direct * missedPrice[to] * missing[lead][mayBeLate(from) ? slack(from) : REACH];
    }
    if (mayBeLate(from)) {
      double replacing = REPLACED_SHARE * missedPrice[to] * direct;
      double waiting = WAITING_SHARE * overrunCost[to][end[to]];
      cost += notThereBy(from, end[to]) * (replacing + waiting);
      cost += notThereBy(from, script.latest[to]) * STRANDED_SHARE * stranded * pallets;
    }
    return cost;
  }

  /** A supplier whose own delay exceeds its slack stays later too, and is then in a hurry. */
  private double chanceOfMissing(int lead, int slack) {
    double chance = 0;
    for (int delay = 0; delay <= REACH; delay++) {
      int realLead = lead + Math.max(0, delay - slack);
      double hurried = delay >= slack ? HURRIED_SHARE : 0;
      chance +=
          (over(delay - 1) - over(delay))
              * ((1 - hurried) * over(realLead - 1) + hurried * over(Math.max(0, realLead - 2)));
    }
    return chance;
  }

  /** Geometric delays have no memory, so one backward pass gives every expectation. */
  private void tabulate(Day day, int truck, double lateProbability) {
    double weight = day.weight(truck);
    double persistence = over(1) / over(0);
    double laterArrival = 0;
    double laterDeparture = 0;
    for (int h = day.periods() + REACH; h >= 0; h--) {
      double arrival = weight * day.arrivalPenalty(truck, h);
      double departure = weight * day.departurePenalty(truck, h);
      laterArrival =
          weight * day.arrivalPenalty(truck, h + 1) - arrival + persistence * laterArrival;
      laterDeparture =
          weight * day.departurePenalty(truck, h + 1) - departure + persistence * laterDeparture;
      if (h <= day.periods()) {
        arrivalCost[truck][h] = arrival + lateProbability * laterArrival;
        departureCost[truck][h] = departure;
        overrunCost[truck][h] = laterDeparture;
      }
    }
  }

  private double notThereBy(int truck, int period) {
    return lateBeyond[Math.min(REACH, period - 1 - start[truck])];
  }

  private int slack(int truck) {
    return Math.max(0, Math.min(REACH, end[truck] - start[truck] - script.turnaround[truck]));
  }

  private boolean mayBeLate(int truck) {
    return start[truck] >= script.now;
  }

  private double over(int periods) {
    return disturbances.chanceOfDelayOver(periods);
  }
}

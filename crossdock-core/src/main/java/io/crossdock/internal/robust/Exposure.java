package io.crossdock.internal.robust;

import io.crossdock.DoorPool;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Places;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.simulate.Disturbances;
import io.crossdock.internal.simulate.Script;

/**
 * Prices slots and legs: their planned cost, plus {@code level} times an estimate of what delays
 * add under the dispatch rule.
 *
 * <p>The chances that two trucks miss each other are exact. What the floor saves by improvising has
 * no closed form, so it is summed up in shares that were fitted on generated site days.
 */
final class Exposure extends Prices {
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

  /**
   * The price of taking the last door of a late outbound truck for a period, in periods of outbound
   * penalty. Keeping inbound doors free made no difference in simulation, so it has no price.
   */
  private static final double LAST_DOOR = 0.45;

  /** The demand for doors varies with the root of their number, and the price fades with that. */
  private static final double FADE = 0.25;

  private final Day day;
  private final Script script;
  private final Disturbances disturbances;

  /** By class, the price of taking a door when this many stay free. */
  private final double[][] crowding;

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

  Exposure(Script script, Disturbances disturbances, double level) {
    super(script.day);
    this.script = script;
    this.disturbances = disturbances;
    day = script.day;
    double storage = day.weights().storage();
    stranded = storage + day.weights().leftBehind();
    for (int k = 0; k < REACH; k++) {
      lateBeyond[k] = level * disturbances.chanceOfDelayOver(k);
    }
    for (int lead = 1; lead <= REACH; lead++) {
      for (int slack = 0; slack <= REACH; slack++) {
        missing[lead][slack] = level * chanceOfMissing(lead, slack);
      }
    }
    missedPrice = new double[day.truckCount()];
    arrivalCost = new double[day.truckCount()][day.periods() + 1];
    departureCost = new double[day.truckCount()][day.periods() + 1];
    overrunCost = new double[day.truckCount()][day.periods() + 1];
    for (int t = 0; t < missedPrice.length; t++) {
      int group = day.cargo().groupOf(t);
      int holds = group == Day.NONE ? 1 : day.cargo().holdsIn(group).length;
      missedPrice[t] = storage * POOLING_SCALE * StrictMath.pow(holds, POOLING_EXPONENT);
      // A delay shortens earliness, but a wish for more caution is no reason to count on that more.
      tabulate(t, Math.min(1, level) * disturbances.lateProbability());
    }
    crowding = new double[day.doors().count()][];
    for (int doorClass = 0; doorClass < crowding.length; doorClass++) {
      int doors = day.doors().size(doorClass);
      double last =
          day.doors().pool(doorClass) == DoorPool.INBOUND
              ? 0
              : level * LAST_DOOR * day.weights().outbound();
      crowding[doorClass] = new double[doors + 1];
      for (int free = 0; free < doors; free++) {
        crowding[doorClass][free] = last * StrictMath.exp(-free / (FADE * Math.sqrt(doors)));
      }
    }
  }

  @Override
  public boolean dependOnPlaces() {
    return true;
  }

  @Override
  public boolean dependOnArrivals() {
    return true;
  }

  @Override
  public double crowding(int doorClass, int free) {
    return crowding[doorClass][Math.max(0, free)];
  }

  @Override
  public double slot(int truck, int from, int to) {
    if (to == 0) {
      return skip(truck);
    }
    double overruns = script.isToCome(truck) ? lateBeyond[slack(truck, from, to)] : 0;
    return arrivalCost[truck][from] + departureCost[truck][to] + overruns * overrunCost[truck][to];
  }

  @Override
  public double premium(Places places, int lot, int hold, boolean direct) {
    double cost = super.premium(places, lot, hold, direct);
    int source = day.lot(lot).truck();
    if (source == Day.NONE || hold == Day.NONE) {
      return cost;
    }
    int comes = places.arrival[source];
    int leaves = places.departure[hold];
    if (direct && script.isToCome(hold)) {
      int lead = withinReach(places.departure[source] - places.arrival[hold]);
      int slack = script.isToCome(source) ? slack(source, comes, places.departure[source]) : REACH;
      cost += missedPrice[hold] * missing[lead][slack];
    }
    if (script.isToCome(source)) {
      double replacing = direct ? REPLACED_SHARE * missedPrice[hold] : 0;
      double waiting = WAITING_SHARE * overrunCost[hold][leaves] / day.lot(lot).pallets();
      cost += lateBeyond[withinReach(leaves - 1 - comes)] * (replacing + waiting);
      cost += lateBeyond[withinReach(script.latest[hold] - 1 - comes)] * STRANDED_SHARE * stranded;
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
  private void tabulate(int truck, double lateProbability) {
    double persistence = over(1) / over(0);
    double laterArrival = 0;
    double laterDeparture = 0;
    for (int h = day.periods() + REACH; h >= 0; h--) {
      double arrival = arrival(truck, h);
      double departure = departure(truck, h);
      laterArrival = arrival(truck, h + 1) - arrival + persistence * laterArrival;
      laterDeparture = departure(truck, h + 1) - departure + persistence * laterDeparture;
      if (h <= day.periods()) {
        arrivalCost[truck][h] = arrival + lateProbability * laterArrival;
        departureCost[truck][h] = departure;
        overrunCost[truck][h] = laterDeparture;
      }
    }
  }

  private int slack(int truck, int from, int to) {
    return withinReach(to - from - script.turnaround[truck]);
  }

  private static int withinReach(int periods) {
    return Math.max(0, Math.min(REACH, periods));
  }

  private double over(int periods) {
    return disturbances.chanceOfDelayOver(periods);
  }
}

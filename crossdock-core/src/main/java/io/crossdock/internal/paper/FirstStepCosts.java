package io.crossdock.internal.paper;

import io.crossdock.DoorPool;
import io.crossdock.OutboundTruck;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Pools;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;

/**
 * The data of the first step of a heuristic: IP1 places the inbound trucks, IP2 the outbound ones.
 * Both have many optimal solutions, and the second step depends on which is taken, so each comes
 * with a rule for ties.
 */
public final class FirstStepCosts {
  private final Day day;
  private final Prices prices;
  private final Pools pools;
  private final boolean inbound;

  /** The paper's M times X^O, by destination and period; all 0 for IP2. */
  private final int[][] demand;

  private final double penaltyInTies;

  /** Returns IP1 for the inbound side, IP2 for the outbound side. */
  public FirstStepCosts(Day day, DoorPool side) {
    this.day = day;
    inbound = side == DoorPool.INBOUND;
    penaltyInTies = 3.0 * day.periods();
    prices = new Prices(day);
    pools = Pools.byGroup(day);
    Rules rules = new Rules(day);
    int rate = rules.largestMoves() < Day.UNLIMITED ? rules.largestMoves() : rules.truckRate();
    demand = new int[pools.count()][day.periods()];
    for (int d = 0; inbound && d < demand.length; d++) {
      for (int batch : pools.outbound(d)) {
        OutboundTruck truck = (OutboundTruck) day.truck(pools.batch(batch).truck());
        int m = rate < Day.UNLIMITED ? rate : truck.capacity();
        Window wish = truck.wish();
        for (int h = wish.start(); h < Math.min(day.periods(), wish.end()); h++) {
          demand[d][h] = Math.max(demand[d][h], m);
        }
      }
    }
  }

  public Day day() {
    return day;
  }

  /** Returns the paper's destinations, with what each truck carries for them. */
  Pools pools() {
    return pools;
  }

  /** Tells whether this is IP1. */
  public boolean isInbound() {
    return inbound;
  }

  /** Tells whether this step places a truck. Whether one comes at all is left to the second. */
  public boolean places(int truck) {
    return day.isInbound(truck) == inbound && !day.maySkip(truck);
  }

  /** Returns the pallets that the outbound trucks, at their wished times, could load. */
  public int demand(int destination, int period) {
    return demand[destination][period];
  }

  /** Returns the arrival's part of the objective: nothing in IP1, the unweighted penalty in IP2. */
  public double arrivalCost(int truck, int arrival) {
    return inbound ? 0 : prices.arrivalPenalty(truck, arrival);
  }

  /** Returns the departure's part of the objective. */
  public double departureCost(int truck, int departure) {
    return inbound ? 0 : prices.departurePenalty(truck, departure);
  }

  /**
   * Returns the arrival's part of the rule for ties. IP1 ignores wishes, so its ties go to the wish
   * first. Then both sides take long slots, inbound early and outbound late, which leaves the
   * second step the most chances to meet.
   */
  public double arrivalTie(int truck, int arrival) {
    return inbound
        ? penaltyInTies * prices.arrivalPenalty(truck, arrival) + 2.0 * arrival
        : arrival;
  }

  /** Returns the departure's part of the rule for ties. */
  public double departureTie(int truck, int departure) {
    return inbound
        ? penaltyInTies * prices.departurePenalty(truck, departure) - departure
        : -2.0 * departure;
  }
}

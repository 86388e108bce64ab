package io.crossdock.internal.simulate;

import io.crossdock.Plan;
import io.crossdock.Window;
import io.crossdock.Workload;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Lot;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Places;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a plan tells the floor to do from its {@code now} on. The arrays must not be changed. */
public final class Script {
  /** A planned move of a lot's pallets: direct, into storage if it has no hold, or out of it. */
  record Step(int lot, int hold, boolean fetch, int pallets) {}

  public final Plan plan;
  public final Day day;
  public final Solution solution;
  public final Places places;

  /** The latest departure that each truck's hard rules allow. */
  public final int[] latest;

  /** The periods that each truck needs at its door when it is in a hurry. */
  public final int[] turnaround;

  final Rules rules;
  final Prices prices;
  final Claims claims;

  /** The pallets that each truck is yet to bring or take. */
  final int[] pallets;

  final int[] lotPallets;

  /** By lot: its destination, and its place among the lots for that. */
  final int[] destination;

  final int[] placeInDestination;

  /** What the planned slots and legs cost, and the pallets that those legs put in storage. */
  final double cost;

  final long stored;
  private final List<List<Step>> steps = new ArrayList<>();

  /** Numbers a plan. */
  public Script(Plan plan) {
    this.plan = plan;
    day = Day.restOf(plan);
    rules = new Rules(day);
    prices = new Prices(day);
    solution = Solution.of(day, plan.schedule(), day.needsRoutes() ? plan.routes() : List.of());
    claims = new Claims(day, solution);
    places = new Places(day.truckCount());
    places.placeAll(solution);
    latest = new int[day.truckCount()];
    turnaround = new int[latest.length];
    pallets = new int[latest.length];
    lotPallets = IntStream.range(0, day.lotCount()).map(lot -> day.lot(lot).pallets()).toArray();
    destination = new int[lotPallets.length];
    placeInDestination = destination.clone();
    for (int d = 0; d < day.cargo().destinationCount(); d++) {
      int[] lots = day.cargo().lotsFor(d);
      for (int k = 0; k < lots.length; k++) {
        destination[lots[k]] = d;
        placeInDestination[lots[k]] = k;
      }
    }
    for (int h = 0; h < day.periods(); h++) {
      steps.add(new ArrayList<>());
    }
    double sum =
        prices.peak(plan.workload().stream().mapToInt(Workload::total).max().orElseThrow());
    long toStorage = 0;
    for (Leg leg : solution.legs()) {
      read(leg);
      sum += leg.pallets() * prices.pallet(places, leg.lot(), leg.hold(), leg.direct());
      toStorage += leg.direct() || day.lot(leg.lot()).inStock() ? 0 : leg.pallets();
    }
    for (int t = 0; t < latest.length; t++) {
      Window slot = solution.slot(t);
      sum += prices.slot(t, slot.start(), slot.end()) + shortfall(t, pallets[t]);
      latest[t] = day.range(t).lastDeparture();
      int rate =
          day.isInbound(t) ? rules.truckRate() : Math.min(rules.truckRate(), rules.largestMoves());
      turnaround[t] =
          Math.min(
              slot.length(),
              Math.max(day.truck(t).minStay(), Math.floorDiv(pallets[t] - 1, rate) + 1));
    }
    cost = sum;
    stored = toStorage;
  }

  private void read(Leg leg) {
    Lot lot = day.lot(leg.lot());
    if (!lot.inStock()) {
      pallets[lot.truck()] += leg.pallets();
      int hold = leg.direct() ? leg.hold() : Day.NONE;
      steps.get(leg.unloaded()).add(new Step(leg.lot(), hold, false, leg.pallets()));
    }
    if (leg.hold() != Day.NONE) {
      pallets[leg.hold()] += leg.pallets();
    }
    if (leg.hold() != Day.NONE && !leg.direct()) {
      steps.get(leg.loaded()).add(new Step(leg.lot(), leg.hold(), true, leg.pallets()));
    }
  }

  /** Returns the moves planned for a period; none after the horizon. */
  List<Step> steps(int period) {
    return period < day.periods() ? steps.get(period) : List.of();
  }

  /** Tells whether a truck has yet to come, so that it could be late. */
  public boolean isToCome(int truck) {
    return places.arrival[truck] >= day.now() && !solution.skips(truck);
  }

  /** Returns the price of what a truck lacks of its minimum load if it handles so many pallets. */
  double shortfall(int truck, int handled) {
    return day.isInbound(truck) || solution.skips(truck)
        ? 0
        : prices.shortLoad() * Math.max(0, day.cargo().wanted(truck) - handled);
  }

  /** Returns the latest departure that a truck's hard rules allow, given its arrival. */
  int latest(int truck, int arrival) {
    return day.range(truck).lastDepartureAfter(arrival);
  }
}

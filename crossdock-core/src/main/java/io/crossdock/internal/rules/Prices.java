package io.crossdock.internal.rules;

import io.crossdock.OutboundTruck;
import io.crossdock.PenaltyRule;
import io.crossdock.Plan;
import io.crossdock.Route;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.internal.problem.Anchors;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Leg;
import io.crossdock.internal.problem.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cost terms, as every engine but the checker prices them. The <em>objective</em> of a day is
 * the instance's cost plus the price of every anchor left. Immutable.
 */
public class Prices {
  private final Day day;
  private final double storage;
  private final double leftBehind;
  private final Anchors[] anchors;
  private final SlotPrice[] slotPrices;
  private final boolean[] inStock;
  private final int[] origin;
  private final int[] due;
  private final double overdue;
  private final @Nullable Travel travel;
  private final double travelPrice;
  private final boolean placesMatter;

  /** By truck: the due times of the pallets that it has loaded already, and how many have each. */
  private final Map<Integer, Map<Integer, Integer>> loadedDue = new HashMap<>();

  private double past;

  /** What a truck's slot costs, in one place, since a search asks at every step. */
  private record SlotPrice(
      int start, int end, boolean outside, double early, double late, double weight, double stay) {
    int earlyByArrival(int period) {
      return Math.max(0, start - period);
    }

    int earlyByDeparture(int period) {
      return outside ? -earlyByArrival(period) : 0;
    }

    int lateByArrival(int period) {
      return outside ? -lateByDeparture(period) : 0;
    }

    int lateByDeparture(int period) {
      return Math.max(0, period - end);
    }
  }

  /** Prices a day. */
  public Prices(Day day) {
    this.day = day;
    storage = day.weights().storage();
    leftBehind = day.weights().leftBehind();
    anchors = day.anchors().toArray(new Anchors[0]);
    slotPrices = new SlotPrice[day.truckCount()];
    for (int t = 0; t < slotPrices.length; t++) {
      Truck truck = day.truck(t);
      slotPrices[t] =
          new SlotPrice(
              truck.wish().start(),
              truck.wish().end(),
              day.instance().penalty() == PenaltyRule.PERIODS_OUTSIDE,
              truck.earlyCost(),
              truck.lateCost(),
              day.weights().of(truck),
              truck.stayCost());
    }
    inStock = new boolean[day.lotCount()];
    origin = new int[inStock.length];
    due = new int[inStock.length];
    overdue = day.weights().overdue();
    travel = day.pricesTravel() ? new Travel(day) : null;
    travelPrice = day.weights().travel();
    boolean anyDue = false;
    for (int lot = 0; lot < inStock.length; lot++) {
      inStock[lot] = day.lot(lot).inStock();
      origin[lot] = day.lot(lot).origin();
      due[lot] = day.cargo().commodityOf(lot).due();
      anyDue |= due[lot] < day.periods();
    }
    placesMatter = anyDue || travel != null;
    pricePast();
  }

  private void pricePast() {
    past = storage * day.past().stored();
    for (Route route : day.past().routes()) {
      if (route.to().isPresent()) {
        int hold = day.numberOf(route.to().get());
        int time =
            route
                .shipment()
                .flatMap(day.instance()::shipment)
                .map(Shipment::due)
                .orElse(OptionalInt.empty())
                .orElse(Day.UNLIMITED);
        if (time < Day.UNLIMITED) {
          loadedDue
              .computeIfAbsent(hold, t -> new TreeMap<>())
              .merge(time, route.pallets(), Integer::sum);
        }
        if (travel != null) {
          int from =
              route.from().isEmpty()
                  ? Day.NONE
                  : day.doors().permitted(day.numberOf(route.from().get()))[0];
          past +=
              route.pallets()
                  * travelPrice
                  * travel.trip(from, day.doors().permitted(hold)[0], route.isDirect());
        }
      }
    }
    for (OutboundTruck truck : day.instance().outbound()) {
      if (day.past().hasLeft(truck.id())) {
        past += shortLoad() * Math.max(0, truck.minLoad() - day.past().loaded(truck.id()));
      }
    }
  }

  /**
   * Returns the part of a slot's unweighted penalty that its arrival decides. Both penalty rules
   * split into this and {@link #departurePenalty}, which is what keeps the compact model linear.
   */
  public final double arrivalPenalty(int truck, int arrival) {
    SlotPrice t = slotPrices[truck];
    return t.early * t.earlyByArrival(arrival) + t.late * t.lateByArrival(arrival);
  }

  /** Returns the part of a slot's unweighted penalty that its departure decides. */
  public final double departurePenalty(int truck, int departure) {
    SlotPrice t = slotPrices[truck];
    return t.late * t.lateByDeparture(departure) + t.early * t.earlyByDeparture(departure);
  }

  /** Returns the part of the cost that a truck's arrival decides. */
  public final double arrival(int truck, int period) {
    return slotPrices[truck].weight * arrivalPenalty(truck, period)
        - slotPrices[truck].stay * period;
  }

  /** Returns the part of the cost that a truck's departure decides. */
  public final double departure(int truck, int period) {
    double cost =
        slotPrices[truck].weight * departurePenalty(truck, period)
            + slotPrices[truck].stay * period;
    return loadedDue.isEmpty() ? cost : cost + overdue * overdueAboard(truck, period);
  }

  /** Returns the periods by which the pallets that a truck has loaded already are overdue. */
  private double overdueAboard(int truck, int departure) {
    double periods = 0;
    for (Map.Entry<Integer, Integer> aboard : loadedDue.getOrDefault(truck, Map.of()).entrySet()) {
      periods += (double) aboard.getValue() * Math.max(0, departure - aboard.getKey());
    }
    return periods;
  }

  /** Returns {@link #arrival} and {@link #departure} price by price, leaving out those of 0. */
  public final List<SlotTerm> slotTerms(int truck) {
    SlotPrice t = slotPrices[truck];
    return Stream.of(
            new SlotTerm(t.weight * t.early, t::earlyByArrival, t::earlyByDeparture),
            new SlotTerm(t.weight * t.late, t::lateByArrival, t::lateByDeparture),
            new SlotTerm(t.stay, period -> -period, period -> period),
            new SlotTerm(
                loadedDue.containsKey(truck) ? overdue : 0,
                period -> 0,
                period -> overdueAboard(truck, period)))
        .filter(term -> term.price() > 0)
        .toList();
  }

  /** Returns the price of doing without a truck. */
  public final double skip(int truck) {
    return day.truck(truck).skipCost().orElse(0);
  }

  /** Returns the price of a pallet that a hold lacks; 0 if minimum loads are hard. */
  public final double shortLoad() {
    return day.weights().shortLoad().orElse(0);
  }

  /** Returns the price of one pallet of a lot that leaves the site as a period begins. */
  public final double overdue(int lot, int period) {
    return overdue * Math.max(0, period - due[lot]);
  }

  /** Returns the distances, if travel has a price. */
  public final @Nullable Travel travel() {
    return travel;
  }

  /** Returns all that a slot, or {@link Solution#SKIPPED}, adds to the objective. */
  public double slot(int truck, int from, int to) {
    return (to == 0 ? skip(truck) : arrival(truck, from) + departure(truck, to))
        + anchors(truck, from, to);
  }

  /** Returns the price of the anchors that a slot leaves. */
  public final double anchors(int truck, int from, int to) {
    double cost = 0;
    for (Anchors set : anchors) {
      cost += set.isLeft(truck, from, to) ? set.price() : 0;
    }
    return cost;
  }

  /** Returns the price of one pallet of a {@link Leg}, with trucks in these places. */
  public final double pallet(Places places, int lot, int hold, boolean direct) {
    return plain(lot, hold, direct) + (dependOnPlaces() ? premium(places, lot, hold, direct) : 0);
  }

  /** Returns the part of that price which does not depend on where trucks are. */
  public final double plain(int lot, int hold, boolean direct) {
    return (direct || inStock[lot] ? 0 : storage) + (hold == Day.NONE ? leftBehind : 0);
  }

  /** Returns the rest of it, which is never negative. */
  public double premium(Places places, int lot, int hold, boolean direct) {
    double cost = overdue(lot, hold == Day.NONE ? day.periods() : places.departure[hold]);
    if (travel != null) {
      int from = origin[lot] == Day.NONE ? Day.NONE : places.door[origin[lot]];
      cost +=
          travelPrice * travel.trip(from, hold == Day.NONE ? Day.NONE : places.door[hold], direct);
    }
    return cost;
  }

  /** Tells whether any {@link #premium} or {@link #crowding} can be above 0. */
  public boolean dependOnPlaces() {
    return placesMatter;
  }

  /**
   * Tells whether a premium can depend on when an inbound truck is there, or crowding has a price.
   */
  public boolean dependOnArrivals() {
    return false;
  }

  /** Returns the price of using a class of doors for a period so that this many stay free. */
  public double crowding(int doorClass, int free) {
    return 0;
  }

  /** Returns the price of the busiest period so far, or of one with this many pallets. */
  public final double peak(double pallets) {
    return day.weights().peak() * Math.max(day.past().peak(), pallets);
  }

  /** Returns what the past has cost, beside its slots and its peak. */
  public final double past() {
    return past;
  }

  /** Returns the objective that a plan reaches. */
  public final double objective(Plan plan) {
    double objective = plan.objective();
    for (Anchors set : anchors) {
      objective += set.price() * set.leftIn(plan).size();
    }
    return objective;
  }

  /**
   * Returns what overdue pallets cost even if each leaves with the first truck that could take it.
   */
  public final double leastOverdue() {
    double sum = 0;
    for (int lot = 0; lot < due.length; lot++) {
      int truck = day.lot(lot).truck();
      if (due[lot] < day.periods() && (truck == Day.NONE || !day.maySkip(truck))) {
        int there = truck == Day.NONE ? day.now() : day.firstWorkPeriod(truck);
        int leaves = day.periods();
        for (int hold : day.cargo().takers(lot)) {
          if (day.range(hold).lastDeparture() > there) {
            leaves = Math.min(leaves, Math.max(there + 1, day.range(hold).firstDeparture()));
          }
        }
        sum += day.lot(lot).pallets() * overdue(lot, leaves);
      }
    }
    return sum;
  }

  /** Returns the least that a pallet pays to travel from an inbound truck to an outbound one. */
  public final double leastTravel() {
    return travel == null ? 0 : travelPrice * travel.shortest();
  }

  /** Returns what no two objectives differ by. */
  public final double ceiling() {
    double most = 0;
    for (int t = 0; t < day.truckCount(); t++) {
      most += slot(t, day.range(t).firstArrival(), day.range(t).lastDeparture());
      most += skip(t) + shortLoad() * day.cargo().wanted(t);
      for (Anchors set : anchors) {
        most += set.price();
      }
    }
    double each =
        storage
            + leftBehind
            + 2 * day.weights().peak()
            + (travel == null ? 0 : travelPrice * travel.longest());
    for (int lot = 0; lot < day.lotCount(); lot++) {
      most += (each + overdue(lot, day.periods())) * day.lot(lot).pallets();
    }
    return most;
  }

  /** Returns prices of which every objective is a sum of whole multiples. */
  final List<Double> units() {
    List<Double> units = new ArrayList<>(List.of(storage, day.weights().peak()));
    long surplus = 0;
    for (int lot = 0; lot < day.lotCount(); lot++) {
      surplus += day.lot(lot).pallets();
    }
    for (int hold = day.instance().inbound().size(); hold < day.truckCount(); hold++) {
      surplus -= day.maySkip(hold) ? 0 : day.cargo().least(hold);
      units.add(shortLoad());
    }
    units.add(surplus > 0 ? leftBehind : 0);
    units.add(placesMatter ? overdue : 0);
    for (double length : travel == null ? Set.<Double>of() : travel.units()) {
      units.add(travelPrice * length);
    }
    for (int t = 0; t < day.truckCount(); t++) {
      slotTerms(t).forEach(term -> units.add(term.price()));
      units.add(skip(t));
    }
    for (Anchors set : anchors) {
      units.add(set.price());
    }
    return units;
  }
}

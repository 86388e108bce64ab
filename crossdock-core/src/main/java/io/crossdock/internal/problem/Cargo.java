package io.crossdock.internal.problem;

import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Route;
import io.crossdock.Shipment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The freight still to move: lots, and the holds that may take them. A hold is an outbound truck,
 * under the truck's number. The first commodities are the plain pallets of each destination, in
 * order. Immutable; callers must not change the arrays it hands out.
 */
public final class Cargo {
  private static final int NONE = Day.NONE;
  private static final int[] EMPTY = {};

  /** Part of a lot, with the period in which it was unloaded if it is in storage. */
  record Share(Parcel parcel, int unloaded, int pallets) {}

  private final Instance instance;
  private final Map<String, Integer> trucks;
  private final List<String> destinations;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<Commodity> commodities = new ArrayList<>();
  private final Map<Long, Integer> commodityNumbers = new HashMap<>();
  private final List<Lot> lots = new ArrayList<>();
  private final List<List<Share>> shares = new ArrayList<>();
  private final Map<Long, Integer> lotNumbers = new HashMap<>();
  private final int[][] lotsByTruck;
  private final int[][] lotsByDestination;
  private final int[][] stops;
  private final int[][] holdsByDestination;
  private final int[] groupOfDestination;
  private final int[][] holdsByGroup;
  private final int[] wanted;
  private final int[] most;

  Cargo(Instance instance, Past past, Map<String, Integer> trucks) {
    this.instance = instance;
    this.trucks = trucks;
    destinations = instance.destinations();
    for (String name : destinations) {
      places.put(name, places.size());
      commodity(new Parcel(null, null, name));
    }
    int count = instance.trucks().size();
    wanted = new int[count];
    most = new int[count];
    addLots(past);
    stops = new int[count][];
    int[] calls = new int[destinations.size()];
    for (int t = 0; t < count; t++) {
      stops[t] = EMPTY;
      if (instance.trucks().get(t) instanceof OutboundTruck out && !past.hasLeft(out.id())) {
        wanted[t] = Math.max(0, out.minLoad() - past.loaded(out.id()));
        most[t] = Math.max(0, out.capacity() - past.loaded(out.id()));
        stops[t] = new int[most[t] > 0 ? out.destinations().size() : 0];
        for (int k = 0; k < stops[t].length; k++) {
          stops[t][k] = placeOf(out.destinations().get(k));
          calls[stops[t][k]]++;
        }
      }
    }
    holdsByDestination = Index.invert(stops, calls);
    groupOfDestination = Index.components(stops, holdsByDestination);
    int groups = 0;
    for (int group : groupOfDestination) {
      groups = Math.max(groups, group + 1);
    }
    holdsByGroup = Index.group(count, groups, this::groupOf);
    lotsByTruck = Index.group(lots.size(), count, l -> lots.get(l).truck());
    lotsByDestination =
        Index.group(
            lots.size(), calls.length, l -> commodity(lots.get(l).commodity()).destination());
  }

  private void addLots(Past past) {
    Map<Parcel, Integer> rest = Parcel.all(instance);
    for (Route route : past.routes()) {
      Parcel parcel = Parcel.of(route);
      rest.computeIfPresent(parcel, (key, pallets) -> pallets - route.pallets());
      if (route.to().isEmpty()) {
        add(new Share(parcel, route.unloaded().orElse(0), route.pallets()), true);
      }
    }
    for (Map.Entry<Parcel, Integer> entry : rest.entrySet()) {
      if (entry.getValue() > 0) {
        add(new Share(entry.getKey(), 0, entry.getValue()), entry.getKey().truck() == null);
      }
    }
  }

  private void add(Share share, boolean inStock) {
    int commodity = commodity(share.parcel);
    int origin = origin(share.parcel, inStock);
    Integer known = lotNumbers.putIfAbsent(lotKey(commodity, origin, inStock), lots.size());
    int number = known == null ? lots.size() : known;
    int before = known == null ? 0 : lots.get(number).pallets();
    Lot lot = new Lot(inStock ? NONE : origin, commodity, before + share.pallets, origin);
    if (known == null) {
      lots.add(lot);
      shares.add(new ArrayList<>(1));
    }
    lots.set(number, lot);
    shares.get(number).add(share);
    if (!inStock) {
      wanted[origin] += share.pallets;
      most[origin] += share.pallets;
    }
  }

  /** Where pallets in storage came from matters only for their travel. */
  private int origin(Parcel parcel, boolean inStock) {
    return parcel.truck() == null || (inStock && !instance.hasDistances())
        ? NONE
        : trucks.getOrDefault(parcel.truck(), NONE);
  }

  private long lotKey(int commodity, int origin, boolean inStock) {
    return 2 * ((long) commodity * (trucks.size() + 1) + origin + 1) + (inStock ? 1 : 0);
  }

  private int commodity(Parcel parcel) {
    Commodity commodity = commodityOf(parcel);
    Integer known = commodityNumbers.putIfAbsent(key(commodity), commodities.size());
    if (known == null) {
      commodities.add(commodity);
    }
    return known == null ? commodities.size() - 1 : known;
  }

  private Commodity commodityOf(Parcel parcel) {
    Shipment shipment =
        parcel.shipment() == null ? null : instance.shipment(parcel.shipment()).orElse(null);
    int end = instance.periods();
    int due =
        shipment == null || instance.weights().overdue() == 0
            ? end
            : Math.min(end, shipment.due().orElse(end));
    int truck =
        shipment == null || shipment.truck().isEmpty()
            ? NONE
            : trucks.getOrDefault(shipment.truck().get(), NONE);
    return new Commodity(placeOf(parcel.destination()), due, truck);
  }

  private long key(Commodity commodity) {
    return ((commodity.truck() + 1L) * (instance.periods() + 1) + commodity.due())
            * (destinations.size() + 1)
        + commodity.destination()
        + 1;
  }

  /** Returns the lot that holds a parcel, aboard or in storage, or NONE. */
  int lotOf(Parcel parcel, boolean inStock) {
    int commodity = commodityNumbers.getOrDefault(key(commodityOf(parcel)), NONE);
    return lotNumbers.getOrDefault(lotKey(commodity, origin(parcel, inStock), inStock), NONE);
  }

  /** Returns the number of a destination, or NONE. */
  int placeOf(String destination) {
    return places.getOrDefault(destination, NONE);
  }

  List<Lot> lots() {
    return lots;
  }

  List<Share> shares(int lot) {
    return shares.get(lot);
  }

  public int commodityCount() {
    return commodities.size();
  }

  public Commodity commodity(int commodity) {
    return commodities.get(commodity);
  }

  public Commodity commodityOf(int lot) {
    return commodities.get(lots.get(lot).commodity());
  }

  public int destinationCount() {
    return destinations.size();
  }

  public String destination(int destination) {
    return destinations.get(destination);
  }

  /** Returns the lots aboard a truck. */
  public int[] lotsOf(int truck) {
    return lotsByTruck[truck];
  }

  public int[] lotsFor(int destination) {
    return lotsByDestination[destination];
  }

  /** Returns the holds with room that go to a destination, in rising order. */
  public int[] holdsFor(int destination) {
    return holdsByDestination[destination];
  }

  /** Returns a hold's destinations; none if it has no room, or the truck is inbound. */
  public int[] stops(int hold) {
    return stops[hold];
  }

  /** Returns the holds that may take a lot. */
  public int[] takers(int lot) {
    Commodity commodity = commodityOf(lot);
    if (commodity.truck() == NONE) {
      return holdsFor(commodity.destination());
    }
    return most[commodity.truck()] > 0 ? new int[] {commodity.truck()} : EMPTY;
  }

  public boolean accepts(int hold, int lot) {
    int assigned = commodityOf(lot).truck();
    return assigned == NONE
        ? Arrays.binarySearch(takers(lot), hold) >= 0
        : assigned == hold && most[hold] > 0;
  }

  /**
   * Returns the number of groups: sets of destinations that holds with several stops tie together.
   */
  public int groupCount() {
    return holdsByGroup.length;
  }

  public int groupOfDestination(int destination) {
    return groupOfDestination[destination];
  }

  public int groupOfLot(int lot) {
    return groupOfDestination[commodityOf(lot).destination()];
  }

  /** Returns a hold's group, or NONE if it has no stops. */
  public int groupOf(int hold) {
    return stops[hold].length == 0 ? NONE : groupOfDestination[stops[hold][0]];
  }

  public int[] holdsIn(int group) {
    return holdsByGroup[group];
  }

  /** Returns the pallets that a truck still has to unload, or lacks of its minimum load. */
  public int wanted(int truck) {
    return wanted[truck];
  }

  /** Returns the fewest pallets that a truck handles if it comes, whatever the price. */
  public int least(int truck) {
    return truck >= instance.inbound().size() && instance.weights().shortLoad().isPresent()
        ? 0
        : wanted[truck];
  }

  /** Returns the most pallets that a truck can still unload or load. */
  public int most(int truck) {
    return most[truck];
  }
}

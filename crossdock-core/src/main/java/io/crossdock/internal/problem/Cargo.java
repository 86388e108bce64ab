package io.crossdock.internal.problem;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The freight still to move: lots, and the holds that may take them. A hold is an outbound truck,
 * under the truck's number. Immutable; callers must not change the arrays it hands out.
 */
public final class Cargo {
  private final List<String> destinations;
  private final Map<String, Integer> commodities = new HashMap<>();
  private final List<Lot> lots = new ArrayList<>();
  private final int[][] lotsByTruck;
  private final int[][] lotsByCommodity;
  private final int[][] takers;
  private final int[] bound;
  private final int[] least;
  private final int[] most;

  Cargo(Instance instance, Past past) {
    destinations = instance.destinations();
    for (String name : destinations) {
      if (past.stock(name) > 0) {
        lots.add(new Lot(Day.NONE, commodities.size(), past.stock(name)));
      }
      commodities.put(name, commodities.size());
    }
    int trucks = instance.trucks().size();
    least = new int[trucks];
    most = new int[trucks];
    bound = new int[trucks];
    Arrays.fill(bound, Day.NONE);
    for (int t = 0; t < trucks; t++) {
      Truck truck = instance.trucks().get(t);
      if (truck instanceof InboundTruck in) {
        addLots(t, in, past);
      } else if (truck instanceof OutboundTruck out && !past.hasLeft(out.id())) {
        int loaded = past.moved(out.id(), out.destination());
        least[t] = Math.max(0, out.minLoad() - loaded);
        most[t] = out.capacity() - loaded;
        bound[t] = most[t] > 0 ? commodityOf(out.destination()) : Day.NONE;
      }
    }
    lotsByTruck = Index.group(lots.size(), trucks, l -> lots.get(l).truck());
    lotsByCommodity = Index.group(lots.size(), commodityCount(), l -> lots.get(l).commodity());
    takers = Index.group(trucks, commodityCount(), t -> bound[t]);
  }

  private void addLots(int t, InboundTruck truck, Past past) {
    for (Map.Entry<String, Integer> load : truck.load().entrySet()) {
      int rest = load.getValue() - past.moved(truck.id(), load.getKey());
      if (rest > 0) {
        lots.add(new Lot(t, commodityOf(load.getKey()), rest));
        least[t] += rest;
        most[t] += rest;
      }
    }
  }

  List<Lot> lots() {
    return lots;
  }

  public int commodityCount() {
    return destinations.size();
  }

  public String destination(int commodity) {
    return destinations.get(commodity);
  }

  int commodityOf(String destination) {
    return Objects.requireNonNull(commodities.get(destination));
  }

  /** Returns the lots aboard a truck. */
  public int[] lotsOf(int truck) {
    return lotsByTruck[truck];
  }

  int lotOf(int truck, int commodity) {
    for (int lot : lotsByTruck[truck]) {
      if (lots.get(lot).commodity() == commodity) {
        return lot;
      }
    }
    throw new IllegalArgumentException("truck " + truck + " brings no " + destination(commodity));
  }

  /** Returns the lots of a commodity, those in stock first. */
  public int[] lotsFor(int commodity) {
    return lotsByCommodity[commodity];
  }

  /** Returns the holds that may take a commodity, in rising order. */
  public int[] takers(int commodity) {
    return takers[commodity];
  }

  /** Returns the commodity that a hold takes; NONE if it has no room, or the truck is inbound. */
  public int groupOf(int hold) {
    return bound[hold];
  }

  /** Returns the fewest pallets that a truck still has to unload or load. */
  public int least(int truck) {
    return least[truck];
  }

  /** Returns the most pallets that a truck can still unload or load. */
  public int most(int truck) {
    return most[truck];
  }
}

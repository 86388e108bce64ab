package io.crossdock.internal.day;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Truck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The lots still to move, indexed by truck and by destination. */
final class Cargo {
  final List<String> destinations;
  final List<Lot> lots = new ArrayList<>();
  final int[] stock;
  final int[][] byTruck;
  final int[][] inboundByDestination;
  final int[][] outboundByDestination;

  Cargo(Instance instance, Past past) {
    destinations = instance.destinations();
    Map<String, Integer> index = new HashMap<>();
    stock = new int[destinations.size()];
    for (String name : destinations) {
      stock[index.size()] = past.stock(name);
      index.put(name, index.size());
    }
    byTruck = new int[instance.trucks().size()][];
    for (int t = 0; t < byTruck.length; t++) {
      int first = lots.size();
      addLots(t, instance.trucks().get(t), past, index);
      byTruck[t] = new int[lots.size() - first];
      for (int k = 0; k < byTruck[t].length; k++) {
        byTruck[t][k] = first + k;
      }
    }
    inboundByDestination = group(true);
    outboundByDestination = group(false);
  }

  private void addLots(int t, Truck truck, Past past, Map<String, Integer> index) {
    if (past.hasLeft(truck.id())) {
      return;
    }
    if (truck instanceof InboundTruck in) {
      for (Map.Entry<String, Integer> load : in.load().entrySet()) {
        int rest = load.getValue() - past.moved(truck.id(), load.getKey());
        if (rest > 0) {
          lots.add(new Lot(t, Objects.requireNonNull(index.get(load.getKey())), true, rest, rest));
        }
      }
    } else if (truck instanceof OutboundTruck out) {
      int loaded = past.moved(truck.id(), out.destination());
      if (out.capacity() > loaded) {
        int destination = Objects.requireNonNull(index.get(out.destination()));
        int min = Math.max(0, out.minLoad() - loaded);
        lots.add(new Lot(t, destination, false, min, out.capacity() - loaded));
      }
    }
  }

  private int[][] group(boolean inbound) {
    int[] counts = new int[destinations.size()];
    for (Lot lot : lots) {
      counts[lot.destination()] += lot.inbound() == inbound ? 1 : 0;
    }
    int[][] groups = new int[counts.length][];
    for (int d = 0; d < counts.length; d++) {
      groups[d] = new int[counts[d]];
    }
    for (int l = lots.size() - 1; l >= 0; l--) {
      Lot lot = lots.get(l);
      if (lot.inbound() == inbound) {
        groups[lot.destination()][--counts[lot.destination()]] = l;
      }
    }
    return groups;
  }
}

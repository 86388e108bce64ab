package io.crossdock.generate;

import io.crossdock.InboundTruck;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/** Fills inbound trucks, numbered as they are added, by picking at random one that has room. */
final class Loads {
  private final List<Hold> holds = new ArrayList<>();
  private final List<Hold> withRoom = new ArrayList<>();

  /** The pallets that went on one truck. */
  record Part(int truck, int pallets) {}

  static String destinationName(int destination) {
    return "D" + (destination + 1);
  }

  void addTruck(int room) {
    Hold hold = new Hold(holds.size(), room);
    holds.add(hold);
    withRoom.add(hold);
  }

  int trucks() {
    return holds.size();
  }

  /** Puts pallets on one truck, and what does not fit on further ones. */
  List<Part> spread(int destination, int pallets, Random random) {
    List<Part> parts = new ArrayList<>();
    int left = pallets;
    while (left > 0) {
      int pick = random.nextInt(withRoom.size());
      Hold hold = withRoom.get(pick);
      int lot = Math.min(left, hold.room);
      hold.lots.merge(destination, lot, Integer::sum);
      parts.add(new Part(hold.truck, lot));
      hold.room -= lot;
      left -= lot;
      if (hold.room == 0) {
        withRoom.set(pick, withRoom.get(withRoom.size() - 1));
        withRoom.remove(withRoom.size() - 1);
      }
    }
    return parts;
  }

  void copy(int truck, InboundTruck.Builder target) {
    holds.get(truck).lots.forEach((d, pallets) -> target.load(destinationName(d), pallets));
  }

  private static final class Hold {
    private final SortedMap<Integer, Integer> lots = new TreeMap<>();
    private final int truck;
    private int room;

    Hold(int truck, int room) {
      this.truck = truck;
      this.room = room;
    }
  }
}

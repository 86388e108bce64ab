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

  static String destinationName(int destination) {
    return "D" + (destination + 1);
  }

  void addTruck(int room) {
    Hold hold = new Hold(room);
    holds.add(hold);
    withRoom.add(hold);
  }

  int trucks() {
    return holds.size();
  }

  /** Puts pallets on one truck, and what does not fit on further ones. */
  void spread(int destination, int pallets, Random random) {
    int left = pallets;
    while (left > 0) {
      int pick = random.nextInt(withRoom.size());
      Hold hold = withRoom.get(pick);
      int lot = Math.min(left, hold.room);
      hold.lots.merge(destination, lot, Integer::sum);
      hold.room -= lot;
      left -= lot;
      if (hold.room == 0) {
        withRoom.set(pick, withRoom.get(withRoom.size() - 1));
        withRoom.remove(withRoom.size() - 1);
      }
    }
  }

  void copy(int truck, InboundTruck.Builder target) {
    holds.get(truck).lots.forEach((d, pallets) -> target.load(destinationName(d), pallets));
  }

  private static final class Hold {
    private final SortedMap<Integer, Integer> lots = new TreeMap<>();
    private int room;

    Hold(int room) {
      this.room = room;
    }
  }
}

package io.crossdock.internal.search;

import io.crossdock.Window;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.Pairing;
import java.util.ArrayList;
import java.util.List;

/** A copy of a walk's state that is cheap to overwrite. */
final class Snapshot {
  private final Terrain terrain;
  private final int[] arrival;
  private final int[] departure;
  private final boolean[] flexible;
  private final int[] moved;

  Snapshot(Terrain terrain) {
    this.terrain = terrain;
    arrival = new int[terrain.range.length];
    departure = new int[terrain.range.length];
    flexible = new boolean[terrain.range.length];
    moved = new int[terrain.size.length * terrain.width];
  }

  int cells() {
    return moved.length;
  }

  void copy(Walk walk) {
    System.arraycopy(walk.yard.arrival, 0, arrival, 0, arrival.length);
    System.arraycopy(walk.yard.departure, 0, departure, 0, departure.length);
    System.arraycopy(walk.yard.flexible, 0, flexible, 0, flexible.length);
    System.arraycopy(walk.pallets.moved, 0, moved, 0, moved.length);
  }

  Draft toDraft() {
    List<Window> slots = new ArrayList<>();
    List<Boolean> pools = new ArrayList<>();
    for (int t = 0; t < arrival.length; t++) {
      slots.add(new Window(arrival[t], departure[t]));
      pools.add(flexible[t]);
    }
    return new Draft(
        slots, pools, Pairing.split(terrain.day, (lot, h) -> moved[lot * terrain.width + h]));
  }
}

package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Truck;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The site's doors, with interchangeable ones in one class. Engines choose a class for each truck
 * and count; a door of the class is picked afterwards. Immutable.
 */
public final class DoorClasses {
  private static final DoorPool[] POOLS = DoorPool.values();

  private final Instance instance;
  private final int[][] permitted;

  /** Takes the door that a truck has to keep, if any, by its id. */
  DoorClasses(Instance instance, Function<String, @Nullable Docking> kept) {
    this.instance = instance;
    permitted = new int[instance.trucks().size()][];
    int flexible = DoorPool.FLEXIBLE.ordinal();
    for (int t = 0; t < permitted.length; t++) {
      Truck truck = instance.trucks().get(t);
      Docking docked = kept.apply(truck.id());
      int own = docked == null ? truck.side().ordinal() : classOf(docked.door());
      permitted[t] =
          docked == null && size(flexible) > 0 ? new int[] {own, flexible} : new int[] {own};
    }
  }

  public int count() {
    return POOLS.length;
  }

  public DoorPool pool(int doorClass) {
    return POOLS[doorClass];
  }

  /** Returns the number of doors in a class. */
  public int size(int doorClass) {
    return instance.doors(pool(doorClass)).max();
  }

  /** Returns how many doors of a class are open in a period. */
  public int open(int doorClass, int period) {
    return instance.doors(pool(doorClass)).at(period);
  }

  /**
   * Returns the classes that a truck may use, in rising order. One that has docked keeps its own.
   */
  public int[] permitted(int truck) {
    return permitted[truck];
  }

  public boolean permits(int truck, int doorClass) {
    return Arrays.binarySearch(permitted[truck], doorClass) >= 0;
  }

  public int classOf(Door door) {
    return door.pool().ordinal();
  }

  /** Returns a door's place in its class, from 0. */
  public int placeOf(Door door) {
    return door.number() - 1;
  }

  public Door door(int doorClass, int place) {
    return new Door(pool(doorClass), place + 1);
  }
}

package io.crossdock.generate;

import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.Position;
import io.crossdock.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Draws named doors and their rules. A bay is two doors that face each other across the hall: first
 * an inbound and an outbound door in each, then the doors that serve both sides, two by two.
 */
final class SiteDoors {
  private static final String FEATURE = "chilled";
  private static final int BAY_METRES = 4;
  private static final int HALL_METRES = 30;
  private static final int BAYS_PER_AREA = 4;
  private static final int CLOSURE = 2;
  private static final double TRAVEL_PRICE = 0.01;

  private final HiddenPlan plan;
  private final Draws draws;
  private final Map<Door, Gate> byKey = new LinkedHashMap<>();
  private final List<Gate> gates;

  /** A door while it is being drawn, with the trucks that the hidden plan docks at it. */
  private record Gate(
      Door key, int bay, boolean isOuter, NamedDoor.Builder door, List<Booking<?>> trucks) {}

  SiteDoors(HiddenPlan plan, Draws draws) {
    this.plan = plan;
    this.draws = draws;
    for (DoorPool pool : DoorPool.values()) {
      boolean both = pool == DoorPool.FLEXIBLE;
      for (int k = 0; k < count(pool); k++) {
        Door key = new Door(pool, k + 1);
        int bay = both ? plan.doors + k / 2 : k;
        boolean isOuter = both ? k % 2 == 0 : pool == DoorPool.INBOUND;
        NamedDoor.Builder door = NamedDoor.builder(name(pool, k + 1)).serves(pool);
        byKey.put(key, new Gate(key, bay, isOuter, door, new ArrayList<>()));
      }
    }
    gates = List.copyOf(byKey.values());
    for (Booking<?> booking : plan.bookings()) {
      if (!booking.skipped) {
        Objects.requireNonNull(byKey.get(booking.door)).trucks.add(booking);
      }
    }
  }

  void draw(DockShape shape, Instance.Builder day, Weights.Builder weights) {
    if (draws.has(SiteRule.NEEDS)) {
      needs();
    }
    draws.some(SiteRule.ALLOWED_DOORS, 20, plan.bookings()).forEach(this::allowNeighbours);
    draws.some(SiteRule.CLOSURES, 5, gates).forEach(this::close);
    for (Gate gate : draws.some(SiteRule.PALLET_LIMITS, 4, gates)) {
      gate.door.palletLimit(HiddenPlan.TRAILER * Math.max(1, gate.trucks.size()));
    }
    if (draws.has(SiteRule.AREAS)) {
      areas(day);
    }
    if (draws.has(SiteRule.TRAVEL)) {
      place(shape, day);
      weights.travel(TRAVEL_PRICE);
    }
    gates.forEach(gate -> day.add(gate.door.build()));
  }

  private int count(DoorPool pool) {
    return pool == DoorPool.FLEXIBLE ? plan.flexibleDoors() : plan.doors;
  }

  private static String name(DoorPool pool, int number) {
    return switch (pool) {
      case INBOUND -> "A" + number;
      case OUTBOUND -> "B" + number;
      case FLEXIBLE -> "C" + number;
    };
  }

  /** The first quarter of the bays is chilled. */
  private void needs() {
    List<Booking<?>> served = new ArrayList<>();
    for (Gate gate : gates) {
      if (4 * gate.bay < plan.doors) {
        gate.door.features(FEATURE);
        served.addAll(gate.trucks);
      }
    }
    draws.some(SiteRule.NEEDS, 2, served).forEach(booking -> booking.truck.needs(FEATURE));
  }

  private void allowNeighbours(Booking<?> booking) {
    DoorPool pool = booking.door.pool();
    int own = booking.door.number();
    booking.truck.doors(
        IntStream.rangeClosed(Math.max(1, own - 1), Math.min(count(pool), own + 1))
            .mapToObj(number -> name(pool, number))
            .toList());
  }

  /** A door that the hidden plan keeps busy all day stays open. */
  private void close(Gate gate) {
    BitSet held = new BitSet();
    gate.trucks.forEach(booking -> held.set(booking.slot.start(), booking.slot.end()));
    int[] starts =
        IntStream.rangeClosed(0, plan.periods - CLOSURE)
            .filter(start -> held.previousSetBit(start + CLOSURE - 1) < start)
            .toArray();
    if (starts.length > 0) {
      Random random = draws.of(SiteRule.CLOSURES);
      int start = starts[random.nextInt(starts.length)];
      gate.door.closed(start, start + CLOSURE);
    }
  }

  /** An area admits the most trucks that the hidden plan works at once in it, and at least two. */
  private void areas(Instance.Builder day) {
    Map<Integer, int[]> docked = new TreeMap<>();
    for (Gate gate : gates) {
      int area = gate.bay / BAYS_PER_AREA + 1;
      gate.door.area("Z" + area);
      int[] trucks = docked.computeIfAbsent(area, a -> new int[plan.periods]);
      for (Booking<?> booking : gate.trucks) {
        for (int h = booking.slot.start(); h < booking.slot.end(); h++) {
          trucks[h]++;
        }
      }
    }
    docked.forEach(
        (area, trucks) -> {
          int most = Arrays.stream(trucks).reduce(2, Math::max);
          day.areaCapacity("Z" + area, most * HiddenPlan.MOST_IN_A_PERIOD);
        });
  }

  /** On an L, the bays run down one wing to the corner, which has no doors, and out the other. */
  private void place(DockShape shape, Instance.Builder day) {
    int bays = gates.get(gates.size() - 1).bay + 1;
    int firstWing = bays / 2;
    for (Gate gate : gates) {
      int across = gate.isOuter ? 0 : HALL_METRES;
      if (shape == DockShape.I) {
        gate.door.at(BAY_METRES * gate.bay, across);
      } else if (gate.bay < firstWing) {
        gate.door.at(across, HALL_METRES + BAY_METRES * (firstWing - gate.bay));
      } else {
        gate.door.at(HALL_METRES + BAY_METRES * (gate.bay - firstWing + 1), across);
      }
    }
    double middle = HALL_METRES / 2.0;
    day.storageAt(
        Position.of(shape == DockShape.I ? BAY_METRES * (bays - 1) / 2.0 : middle, middle));
  }
}

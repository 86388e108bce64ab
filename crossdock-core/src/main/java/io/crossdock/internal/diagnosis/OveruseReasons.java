package io.crossdock.internal.diagnosis;

import static io.crossdock.internal.diagnosis.Words.aside;
import static io.crossdock.internal.diagnosis.Words.count;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.Reason;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Explains a day by the site's limits that a schedule exceeds while it keeps the trucks' rules. */
final class OveruseReasons {
  private static final String CLOSEST = ": the closest plan found ";

  private final Usage usage;
  private final Instance given;
  private final Words words;
  private final List<Reason> reasons = new ArrayList<>();

  private OveruseReasons(Usage usage) {
    this.usage = usage;
    given = usage.given;
    words = new Words(given);
  }

  static List<Reason> of(Usage usage) {
    OveruseReasons writer = new OveruseReasons(usage);
    boolean keeping = writer.doorsSufficeIfChanged();
    for (DoorPool pool : DoorPool.values()) {
      writer.doors(pool, keeping);
    }
    writer.storage();
    writer.moves();
    writer.rate(Kind.DOOR_RATE, "door rate", usage.doorRate, usage.given.doorRate());
    writer.rate(Kind.PAIR_LIMIT, "pair limit", usage.pairLimit, usage.given.pairLimit());
    return writer.reasons;
  }

  /** Tells whether each period, taken alone, has a door for every truck that is docked. */
  private boolean doorsSufficeIfChanged() {
    int[][] docked = new int[DoorPool.values().length][given.periods()];
    for (Docking docking : usage.schedule.dockings()) {
      int side = given.truck(docking.truck()).orElseThrow().side().ordinal();
      for (int h = docking.slot().start(); h < docking.slot().end(); h++) {
        docked[side][h]++;
      }
    }
    for (int h = 0; h < given.periods(); h++) {
      int overflow = 0;
      for (DoorPool side : List.of(DoorPool.INBOUND, DoorPool.OUTBOUND)) {
        overflow += Math.max(0, docked[side.ordinal()][h] - given.doors(side).at(h));
      }
      if (overflow > given.doors(DoorPool.FLEXIBLE).at(h)) {
        return false;
      }
    }
    return true;
  }

  private void doors(DoorPool pool, boolean keeping) {
    for (int h = 0; h < given.periods(); h++) {
      int open = given.doors(pool).at(h);
      if (usage.doors[pool.ordinal()][h] <= open) {
        continue;
      }
      List<String> trucks = new ArrayList<>();
      for (Docking docking : usage.schedule.dockings()) {
        if (docking.door().pool() == pool && docking.slot().contains(h)) {
          trucks.add(docking.truck());
        }
      }
      String cause =
          keeping
              ? "the doors would do only if a truck changed doors during its stay"
              : "the " + pool.label() + " doors are too few";
      String text =
          (cause + CLOSEST + "docks " + count(trucks.size(), "truck") + " " + at(h))
              + (aside(trucks) + " and " + Words.open(open, pool.label() + " door"));
      add(keeping ? Kind.DOOR_KEEPING : Kind.DOORS, h, text, trucks, trucks.size(), open);
    }
  }

  private void storage() {
    int fullest = 0;
    for (int h = 0; h < given.periods(); h++) {
      fullest = usage.stock[h] > usage.stock[fullest] ? h : fullest;
    }
    int stock = usage.stock[fullest];
    int capacity = given.storageCapacity().orElse(stock);
    if (stock > capacity) {
      Set<String> trucks = new LinkedHashSet<>();
      for (Move move : usage.schedule.moves()) {
        addTruck(trucks, move.period() <= fullest && move.to() == null ? move.from() : null);
      }
      String text =
          ("storage is too small" + CLOSEST + "has " + count(stock, "pallet") + " in it ")
              + (words.before(fullest + 1) + " and it holds " + capacity);
      add(Kind.STORAGE_CAPACITY, fullest, text, List.copyOf(trucks), stock, capacity);
    }
  }

  private void moves() {
    for (int h = 0; given.moveCapacity().isPresent() && h < given.periods(); h++) {
      int capacity = given.moveCapacity().get().at(h);
      if (usage.moves[h] <= capacity) {
        continue;
      }
      Set<String> busy = new LinkedHashSet<>();
      for (Move move : usage.schedule.moves()) {
        if (move.period() == h) {
          addTruck(busy, move.from());
          addTruck(busy, move.to());
        }
      }
      List<String> trucks = List.copyOf(busy);
      String text =
          ("the move capacity is too low" + CLOSEST + "moves " + count(usage.moves[h], "pallet"))
              + (" " + at(h) + aside(trucks) + " and the site can move " + capacity);
      add(Kind.MOVE_CAPACITY, h, text, trucks, usage.moves[h], capacity);
    }
  }

  private void rate(Kind kind, String name, Usage.Peak peak, OptionalInt limit) {
    if (peak.pallets() > limit.orElse(Integer.MAX_VALUE)) {
      String text =
          ("the " + name + " of " + limit.getAsInt() + " is too low" + CLOSEST + "needs ")
              + (peak.pallets() + " for " + peak.truck() + " " + at(peak.period()));
      add(kind, peak.period(), text, List.of(peak.truck()), peak.pallets(), limit.getAsInt());
    }
  }

  private static void addTruck(Set<String> trucks, @Nullable String truck) {
    if (truck != null) {
      trucks.add(truck);
    }
  }

  private String at(int period) {
    return words.during(new Window(period, period + 1));
  }

  private void add(Kind kind, int period, String text, List<String> trucks, int needed, int open) {
    Reason.Builder reason = Reason.builder(kind, new Window(period, period + 1), text);
    reasons.add(reason.trucks(trucks).amounts(needed, open).build());
  }
}

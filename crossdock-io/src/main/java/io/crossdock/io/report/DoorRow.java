package io.crossdock.io.report;

import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.Visit;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One row of the door chart: a door, or a run of unused doors that are alike.
 *
 * @param remark a named door's features and area
 * @param closed its closures within the day, in order and apart
 */
record DoorRow(String label, String remark, List<Visit> visits, List<Window> closed) {
  /** Up to this many unused named doors in a run keep a row each. */
  private static final int SHORT_RUN = 5;

  /** Returns the rows of one pool. */
  static List<DoorRow> of(Plan plan, DoorPool pool) {
    Map<Integer, List<Visit>> byDoor = new HashMap<>();
    plan.visits().stream()
        .filter(visit -> visit.door().pool() == pool)
        .sorted(Comparator.comparingInt(visit -> visit.slot().start()))
        .forEach(v -> byDoor.computeIfAbsent(v.door().number(), n -> new ArrayList<>()).add(v));
    Instance day = plan.instance();
    return day.namedDoors().isEmpty() ? counted(day, pool, byDoor) : named(day, pool, byDoor);
  }

  static String remark(NamedDoor door) {
    List<String> words = new ArrayList<>(door.features());
    door.area().ifPresent(area -> words.add("area " + area));
    return String.join(", ", words);
  }

  private static List<DoorRow> named(
      Instance day, DoorPool pool, Map<Integer, List<Visit>> byDoor) {
    List<DoorRow> each = new ArrayList<>();
    for (NamedDoor door : day.namedDoors()) {
      if (door.serves() == pool) {
        BitSet shut = new BitSet();
        door.closed().forEach(closure -> shut.set(closure.start(), closure.end()));
        List<Visit> visits = byDoor.getOrDefault(day.doorOf(door).number(), List.of());
        each.add(new DoorRow(door.id(), remark(door), visits, runs(shut.get(0, day.periods()))));
      }
    }
    List<DoorRow> rows = new ArrayList<>();
    for (int start = 0; start < each.size(); ) {
      DoorRow first = each.get(start);
      int end = start + 1;
      while (end < each.size() && first.isUnusedLike(each.get(end))) {
        end++;
      }
      if (end - start > SHORT_RUN) {
        String label = first.label + " to " + each.get(end - 1).label;
        rows.add(new DoorRow(label, first.remark, List.of(), first.closed));
      } else {
        rows.addAll(each.subList(start, end));
      }
      start = end;
    }
    return rows;
  }

  private boolean isUnusedLike(DoorRow other) {
    return visits.isEmpty()
        && other.visits.isEmpty()
        && closed.equals(other.closed)
        && remark.equals(other.remark);
  }

  /**
   * Counts say how many doors are closed in a period but not which, so a closure goes to the
   * highest door that is free throughout, else to whichever are free.
   */
  private static List<DoorRow> counted(
      Instance day, DoorPool pool, Map<Integer, List<Visit>> byDoor) {
    PerPeriod open = day.doors(pool);
    int doors = open.max();
    int[] toClose = new int[open.isConstant() ? 0 : day.periods()];
    for (int h = 0; h < toClose.length; h++) {
      toClose[h] = doors - open.at(h);
    }
    BitSet[] held = new BitSet[doors + 1];
    BitSet[] shut = new BitSet[doors + 1];
    for (int number = doors; number >= 1; number--) {
      held[number] = new BitSet();
      shut[number] = new BitSet();
      for (Visit visit : byDoor.getOrDefault(number, List.of())) {
        held[number].set(visit.slot().start(), visit.slot().end());
      }
      closeThroughout(toClose, held[number], shut[number]);
    }
    for (int number = doors; number >= 1; number--) {
      closeWhereFree(toClose, held[number], shut[number]);
    }
    List<DoorRow> rows = new ArrayList<>();
    for (int number = 1; number <= doors; number++) {
      Door first = new Door(pool, number);
      while (number < doors
          && held[number].isEmpty()
          && held[number + 1].isEmpty()
          && shut[number].equals(shut[number + 1])) {
        number++;
      }
      String label = first + (number == first.number() ? "" : "–" + number);
      rows.add(new DoorRow(label, "", byDoor.getOrDefault(number, List.of()), runs(shut[number])));
    }
    return rows;
  }

  /** Gives a door each unbroken closure during which it is free from start to end. */
  private static void closeThroughout(int[] toClose, BitSet held, BitSet shut) {
    for (int start = 0; start < toClose.length; start++) {
      int end = start;
      while (end < toClose.length && toClose[end] > 0) {
        end++;
      }
      if (end > start && held.previousSetBit(end - 1) < start) {
        shut.set(start, end);
        for (int h = start; h < end; h++) {
          toClose[h]--;
        }
      }
      start = end;
    }
  }

  private static void closeWhereFree(int[] toClose, BitSet held, BitSet shut) {
    for (int h = 0; h < toClose.length; h++) {
      if (toClose[h] > 0 && !held.get(h) && !shut.get(h)) {
        shut.set(h);
        toClose[h]--;
      }
    }
  }

  private static List<Window> runs(BitSet periods) {
    List<Window> runs = new ArrayList<>();
    for (int start = periods.nextSetBit(0); start >= 0; ) {
      int end = periods.nextClearBit(start);
      runs.add(new Window(start, end));
      start = periods.nextSetBit(end);
    }
    return runs;
  }
}

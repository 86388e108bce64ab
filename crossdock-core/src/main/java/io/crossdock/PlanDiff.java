package io.crossdock;

import io.crossdock.PlanChange.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who must be told what when one schedule takes the place of another. Immutable and thread-safe.
 *
 * <p>Both schedules must count their periods from the same start. The order of their dockings and
 * moves does not matter, nor does it matter how one period's move is split into entries.
 */
public final class PlanDiff {
  private static final Comparator<@Nullable String> STORAGE_LAST =
      Comparator.nullsLast(Comparator.<String>naturalOrder());
  private static final Comparator<Move> MOVE_ORDER =
      Comparator.comparingInt(Move::period)
          .thenComparing(Move::from, STORAGE_LAST)
          .thenComparing(Move::to, STORAGE_LAST)
          .thenComparing(Move::destination);

  private final List<PlanChange> changes;

  private PlanDiff(List<PlanChange> changes) {
    this.changes = List.copyOf(changes);
  }

  /**
   * Compares the schedule that was announced with the one that replaces it.
   *
   * @throws InvalidInputException if a schedule lists a truck more than once
   */
  public static PlanDiff between(Schedule previous, Schedule next) {
    List<String> faults = new ArrayList<>();
    Map<String, Docking> before = byTruck(previous, "previous", faults);
    Map<String, Docking> after = byTruck(next, "next", faults);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    Map<String, List<Move>> dropped = surplusByTruck(previous, next);
    Map<String, List<Move>> added = surplusByTruck(next, previous);
    Set<String> trucks = new LinkedHashSet<>(after.keySet());
    trucks.addAll(before.keySet());
    List<PlanChange> changes = new ArrayList<>();
    for (String truck : trucks) {
      Docking was = before.get(truck);
      Docking now = after.get(truck);
      for (Kind kind : dockingChanges(was, now)) {
        changes.add(new PlanChange(kind, truck, was, now, List.of(), List.of()));
      }
      List<Move> fewer = dropped.getOrDefault(truck, List.of());
      List<Move> more = added.getOrDefault(truck, List.of());
      if (!fewer.isEmpty() || !more.isEmpty()) {
        changes.add(new PlanChange(Kind.MOVES, truck, was, now, fewer, more));
      }
    }
    return new PlanDiff(changes);
  }

  /**
   * Returns every change, truck by truck: in the order of the next schedule, then the cancelled
   * trucks. One truck can have a change of slot, one of door and one of moves.
   */
  public List<PlanChange> changes() {
    return changes;
  }

  /** Returns the changes of one kind, at most one for each truck. */
  public List<PlanChange> changes(Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  /** Tells whether nobody needs to be told anything. */
  public boolean isEmpty() {
    return changes.isEmpty();
  }

  @Override
  public String toString() {
    return changes.toString();
  }

  private static List<Kind> dockingChanges(@Nullable Docking was, @Nullable Docking now) {
    if (was == null) {
      return List.of(Kind.ADDED);
    }
    if (now == null) {
      return List.of(Kind.CANCELLED);
    }
    List<Kind> kinds = new ArrayList<>();
    if (!was.slot().equals(now.slot())) {
      kinds.add(Kind.SLOT);
    }
    if (!was.door().equals(now.door())) {
      kinds.add(Kind.DOOR);
    }
    return kinds;
  }

  private static Map<String, Docking> byTruck(Schedule schedule, String name, List<String> faults) {
    Map<String, Docking> dockings = new LinkedHashMap<>();
    for (Docking docking : schedule.dockings()) {
      if (dockings.put(docking.truck(), docking) != null) {
        faults.add(
            "truck "
                + docking.truck()
                + " is listed more than once in the "
                + name
                + " schedule; keep one of its slots");
      }
    }
    return dockings;
  }

  /** Returns the pallets that one schedule moves and the other does not, under each truck. */
  private static Map<String, List<Move>> surplusByTruck(Schedule schedule, Schedule other) {
    Map<Move, Integer> balance = new HashMap<>();
    for (Move move : schedule.moves()) {
      balance.merge(withPallets(move, 0), move.pallets(), Integer::sum);
    }
    for (Move move : other.moves()) {
      balance.merge(withPallets(move, 0), -move.pallets(), Integer::sum);
    }
    List<Move> surplus = new ArrayList<>();
    balance.forEach(
        (route, pallets) -> {
          if (pallets > 0) {
            surplus.add(withPallets(route, pallets));
          }
        });
    surplus.sort(MOVE_ORDER);
    Map<String, List<Move>> byTruck = new HashMap<>();
    for (Move move : surplus) {
      if (move.from() != null) {
        byTruck.computeIfAbsent(move.from(), truck -> new ArrayList<>()).add(move);
      }
      if (move.to() != null) {
        byTruck.computeIfAbsent(move.to(), truck -> new ArrayList<>()).add(move);
      }
    }
    return byTruck;
  }

  private static Move withPallets(Move move, int pallets) {
    return new Move(move.period(), move.from(), move.to(), move.destination(), pallets);
  }
}

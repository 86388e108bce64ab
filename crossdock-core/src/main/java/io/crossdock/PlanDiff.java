package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.PlanChange.Kind;
import io.crossdock.PlanChange.Side;
import io.crossdock.internal.text.Arguments;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

  private final @Nullable SiteClock clock;

  private PlanDiff(List<PlanChange> changes, @Nullable SiteClock clock) {
    this.clock = clock;
    this.changes = List.copyOf(changes);
  }

  /** One of the two things compared. */
  private record Version(
      Schedule schedule,
      List<Route> routes,
      Function<Door, String> doorNames,
      Set<String> skipped) {
    static Version of(Schedule schedule) {
      return new Version(schedule, List.of(), Door::toString, Set.of());
    }

    static Version of(Replanning announced, Instance day) {
      return new Version(
          announced.previous(),
          announced.routes(),
          announced.previousInstance().orElse(day)::doorName,
          new LinkedHashSet<>(announced.skipped()));
    }

    Side side(@Nullable Docking docking, @Nullable List<Move> moves, @Nullable List<Route> ways) {
      return new Side(
          docking,
          docking == null ? null : doorNames.apply(docking.door()),
          moves == null ? List.of() : moves,
          ways == null ? List.of() : ways);
    }
  }

  /**
   * Compares the schedule that was announced with the one that replaces it. A schedule knows no
   * door names, skipped trucks or shipments; for those, compare the plans.
   *
   * @throws InvalidInputException if a schedule lists a truck more than once
   */
  public static PlanDiff between(Schedule previous, Schedule next) {
    return compare(Version.of(given(previous, "previous")), Version.of(given(next, "next")), null);
  }

  /**
   * Compares the plan that was announced with the one that replaces it. Doors are matched by name.
   *
   * @throws InvalidInputException if their clocks differ
   */
  public static PlanDiff between(Plan previous, Plan next) {
    return between(Replanning.of(given(previous, "previous"), 0), next);
  }

  /**
   * Compares what a replan started from, such as a saved plan, with its result.
   *
   * @throws InvalidInputException if their clocks differ, or a truck is listed more than once
   */
  public static PlanDiff between(Replanning previous, Plan next) {
    Instance day = given(next, "next").instance();
    given(previous, "previous")
        .previousClock()
        .ifPresent(was -> day.clock().ifPresent(now -> requireSame(was, now)));
    return compare(
        Version.of(previous, day),
        Version.of(Replanning.of(next, 0), day),
        day.clock().orElse(null));
  }

  private static void requireSame(SiteClock was, SiteClock now) {
    if (!was.start().isEqual(now.start()) || !was.periodLength().equals(now.periodLength())) {
      throw Arguments.refusal(
          "the previous plan counts "
              + was
              + ", and the next "
              + now
              + "; compare plans of one day");
    }
  }

  private static PlanDiff compare(Version previous, Version next, @Nullable SiteClock clock) {
    List<String> faults = new ArrayList<>();
    Map<String, Docking> before = byTruck(previous.schedule(), "previous", faults);
    Map<String, Docking> after = byTruck(next.schedule(), "next", faults);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    Map<String, List<Move>> dropped = surplusByTruck(previous.schedule(), next.schedule());
    Map<String, List<Move>> added = surplusByTruck(next.schedule(), previous.schedule());
    Map<String, List<Route>> oldWays =
        RouteChanges.surplusByTruck(previous.routes(), next.routes());
    Map<String, List<Route>> newWays =
        RouteChanges.surplusByTruck(next.routes(), previous.routes());
    Set<String> trucks = new LinkedHashSet<>(after.keySet());
    trucks.addAll(before.keySet());
    next.skipped().stream().filter(id -> !previous.skipped().contains(id)).forEach(trucks::add);
    List<PlanChange> changes = new ArrayList<>();
    for (String truck : trucks) {
      Side was = previous.side(before.get(truck), dropped.get(truck), oldWays.get(truck));
      Side now = next.side(after.get(truck), added.get(truck), newWays.get(truck));
      List<Kind> kinds = new ArrayList<>();
      if (now.docking() == null) {
        kinds.add(next.skipped().contains(truck) ? Kind.SKIPPED : Kind.CANCELLED);
      } else if (was.docking() == null) {
        kinds.add(previous.skipped().contains(truck) ? Kind.REINSTATED : Kind.ADDED);
      } else {
        if (!was.docking().slot().equals(now.docking().slot())) {
          kinds.add(Kind.SLOT);
        }
        if (!Objects.equals(was.doorName(), now.doorName())) {
          kinds.add(Kind.DOOR);
        }
      }
      if (!was.equals(was.withoutFreight()) || !now.equals(now.withoutFreight())) {
        kinds.add(Kind.MOVES);
      }
      kinds.forEach(kind -> changes.add(new PlanChange(kind, truck, was, now)));
    }
    return new PlanDiff(changes, clock);
  }

  /**
   * Returns every change, truck by truck: in the order of the next schedule, then the cancelled and
   * the skipped trucks. One truck can have a change of slot, one of door and one of moves.
   */
  public List<PlanChange> changes() {
    return changes;
  }

  /** Returns the changes of one kind, at most one for each truck. */
  public List<PlanChange> changes(Kind kind) {
    given(kind, "kind");
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  /** Returns the clock that the periods count by; empty if the day has none, or for schedules. */
  public Optional<SiteClock> clock() {
    return Optional.ofNullable(clock);
  }

  /** Tells whether nobody needs to be told anything. */
  public boolean isEmpty() {
    return changes.isEmpty();
  }

  @Override
  public String toString() {
    return changes.toString();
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

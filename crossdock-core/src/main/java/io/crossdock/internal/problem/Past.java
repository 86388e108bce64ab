package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an earlier schedule announced, and what it did before {@code now}. Immutable. */
public final class Past {
  private final int now;
  private final Map<String, Docking> announced = new HashMap<>();
  private final List<Move> moves = new ArrayList<>();
  private final Map<String, Map<String, Integer>> moved = new HashMap<>();
  private final Map<String, Integer> stock;
  private int stored;
  private int peak;

  Past(Instance instance, Schedule previous, int now) {
    this.now = now;
    stock = new HashMap<>(instance.initialStock());
    for (Docking docking : previous.dockings()) {
      announced.put(docking.truck(), docking);
    }
    Map<Integer, Integer> work = new HashMap<>();
    for (Move move : previous.moves()) {
      if (move.period() < now) {
        moves.add(move);
        count(move.from(), move, -1);
        count(move.to(), move, 1);
        stored += move.to() == null ? move.pallets() : 0;
        peak = Math.max(peak, work.merge(move.period(), move.pallets(), Integer::sum));
      }
    }
  }

  private void count(@Nullable String truck, Move move, int stockSign) {
    if (truck == null) {
      stock.merge(move.destination(), stockSign * move.pallets(), Integer::sum);
    } else {
      moved
          .computeIfAbsent(truck, unused -> new HashMap<>())
          .merge(move.destination(), move.pallets(), Integer::sum);
    }
  }

  /** Returns the first period that can still be planned. */
  public int now() {
    return now;
  }

  /** Returns the slot and door that a truck was given, if any. */
  public @Nullable Docking announced(String truck) {
    return announced.get(truck);
  }

  /** Returns the announced slot and door of a truck that has already docked, else null. */
  public @Nullable Docking docked(String truck) {
    Docking docking = announced.get(truck);
    return docking != null && docking.slot().start() < now ? docking : null;
  }

  /** Tells whether a truck has come and gone. */
  public boolean hasLeft(String truck) {
    Docking docking = announced.get(truck);
    return docking != null && docking.slot().end() <= now;
  }

  /** Returns the moves already made. */
  public List<Move> moves() {
    return moves;
  }

  /** Returns the pallets already put in storage. */
  public int stored() {
    return stored;
  }

  /** Returns the pallets moved in the busiest period so far. */
  public int peak() {
    return peak;
  }

  Map<String, Integer> moved(String truck) {
    return moved.getOrDefault(truck, Map.of());
  }

  int moved(String truck, String destination) {
    return moved(truck).getOrDefault(destination, 0);
  }

  int stock(String destination) {
    return stock.getOrDefault(destination, 0);
  }
}

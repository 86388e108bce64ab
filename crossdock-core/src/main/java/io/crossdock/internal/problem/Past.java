package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Move;
import io.crossdock.Route;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was announced, and what really happened before {@code now}. Immutable. */
public final class Past {
  /**
   * A truck that has docked.
   *
   * @param docking its slot ends when it left, or else when it may leave at the earliest
   */
  record Stay(Docking docking, boolean over) {}

  private final int now;
  private final boolean fromFacts;
  private final Map<String, Docking> announced;
  private final Map<String, Stay> stays;
  private final List<Move> moves;
  private final List<Route> routes;
  private final Map<String, Integer> handled = new HashMap<>();
  private int stored;
  private int peak;

  Past(
      int now,
      boolean fromFacts,
      Map<String, Docking> announced,
      Map<String, Stay> stays,
      List<Move> moves,
      List<Route> routes) {
    this.now = now;
    this.fromFacts = fromFacts;
    this.announced = announced;
    this.stays = stays;
    this.moves = moves;
    this.routes = routes;
    int[] work = new int[now];
    for (Move move : moves) {
      for (String truck : new @Nullable String[] {move.from(), move.to()}) {
        if (truck != null) {
          handled.merge(truck, move.pallets(), Integer::sum);
        }
      }
      stored += move.to() == null ? move.pallets() : 0;
      work[move.period()] += move.pallets();
      peak = Math.max(peak, work[move.period()]);
    }
  }

  static Past none() {
    return new Past(0, false, Map.of(), Map.of(), List.of(), List.of());
  }

  /** Returns the first period that can still be planned. */
  public int now() {
    return now;
  }

  /** Tells whether the past is as facts have it, so that it may break the day's rules. */
  public boolean isFromFacts() {
    return fromFacts;
  }

  /** Returns the slot and door that a truck was given, if any. */
  public @Nullable Docking announced(String truck) {
    return announced.get(truck);
  }

  /** Returns the door and arrival of a truck that has docked, else null; see {@link Stay}. */
  public @Nullable Docking docked(String truck) {
    Stay stay = stays.get(truck);
    return stay == null ? null : stay.docking;
  }

  /** Tells whether a truck has come and gone. */
  public boolean hasLeft(String truck) {
    Stay stay = stays.get(truck);
    return stay != null && stay.over;
  }

  /** Returns the moves already made. */
  public List<Move> moves() {
    return moves;
  }

  /**
   * Returns the way so far of every pallet that has moved. Those with no {@code to} are in storage.
   */
  public List<Route> routes() {
    return routes;
  }

  /** Returns the pallets that a truck has loaded or unloaded. */
  public int loaded(String truck) {
    return handled.getOrDefault(truck, 0);
  }

  /** Returns the pallets already put in storage. */
  public int stored() {
    return stored;
  }

  /** Returns the pallets moved in the busiest period so far. */
  public int peak() {
    return peak;
  }
}

package io.crossdock;

import io.crossdock.internal.text.ClockText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One thing that a {@link PlanDiff} found changed for one truck. Immutable and thread-safe. */
public final class PlanChange {
  /** What changed. The floor needs to hear of {@link #MOVES}, the carrier of all the others. */
  public enum Kind {
    /** The truck is new. */
    ADDED,
    /** The truck no longer comes. */
    CANCELLED,
    /** It docks or leaves at another time. */
    SLOT,
    /** It uses another door. */
    DOOR,
    /** Its pallets take another way or move at another time. A direct move concerns two trucks. */
    MOVES
  }

  private final Kind kind;
  private final String truck;
  private final @Nullable Docking before;
  private final @Nullable Docking after;
  private final List<Move> droppedMoves;
  private final List<Move> addedMoves;

  PlanChange(
      Kind kind,
      String truck,
      @Nullable Docking before,
      @Nullable Docking after,
      List<Move> droppedMoves,
      List<Move> addedMoves) {
    this.kind = kind;
    this.truck = truck;
    this.before = before;
    this.after = after;
    this.droppedMoves = List.copyOf(droppedMoves);
    this.addedMoves = List.copyOf(addedMoves);
  }

  /** Returns what changed. */
  public Kind kind() {
    return kind;
  }

  /** Returns the truck's id. */
  public String truck() {
    return truck;
  }

  /** Returns the truck's previous slot and door; empty if it is new. */
  public Optional<Docking> before() {
    return Optional.ofNullable(before);
  }

  /** Returns the truck's next slot and door; empty if it is cancelled. */
  public Optional<Docking> after() {
    return Optional.ofNullable(after);
  }

  /**
   * For {@link Kind#MOVES}, returns the pallets that no longer move as announced, by period. A move
   * that shrinks from 20 pallets to 15 stands here with 5. Empty for the other kinds.
   */
  public List<Move> droppedMoves() {
    return droppedMoves;
  }

  /** For {@link Kind#MOVES}, returns the pallets that move in a new way, by period. */
  public List<Move> addedMoves() {
    return addedMoves;
  }

  /** Returns one English sentence that counts in periods. Names stand in it unescaped. */
  public String describe() {
    return sentence(null);
  }

  /** Returns one English sentence with clock times. Names stand in it unescaped. */
  public String describe(SiteClock clock) {
    return sentence(clock);
  }

  @Override
  public String toString() {
    return describe();
  }

  private String sentence(@Nullable SiteClock clock) {
    String news =
        switch (kind) {
          case ADDED -> "is new and docks " + whenAndWhere(after().orElseThrow(), clock);
          case CANCELLED ->
              "is cancelled and no longer docks " + whenAndWhere(before().orElseThrow(), clock);
          case SLOT ->
              "now docks "
                  + when(after().orElseThrow().slot(), clock)
                  + ", not "
                  + when(before().orElseThrow().slot(), clock);
          case DOOR ->
              "now uses door "
                  + after().orElseThrow().door()
                  + ", not "
                  + before().orElseThrow().door();
          case MOVES -> moveNews(clock);
        };
    return truck + " " + news + ".";
  }

  private String moveNews(@Nullable SiteClock clock) {
    List<String> parts = new ArrayList<>();
    if (!addedMoves.isEmpty()) {
      parts.add("now also " + list(addedMoves, clock));
    }
    if (!droppedMoves.isEmpty()) {
      parts.add("no longer " + list(droppedMoves, clock));
    }
    return String.join("; it ", parts);
  }

  private String list(List<Move> moves, @Nullable SiteClock clock) {
    boolean sends = truck.equals(moves.get(0).from());
    StringJoiner list = new StringJoiner(", ", sends ? "sends " : "gets ", "");
    for (Move move : moves) {
      String partner = sends ? move.to() : move.from();
      list.add(
          move.pallets()
              + (move.pallets() == 1 ? " pallet for " : " pallets for ")
              + move.destination()
              + (sends ? " to " : " from ")
              + (partner == null ? "storage" : partner)
              + (clock == null
                  ? " in period " + move.period()
                  : " at " + ClockText.time(clock, move.period())));
    }
    return list.toString();
  }

  private static String whenAndWhere(Docking docking, @Nullable SiteClock clock) {
    return when(docking.slot(), clock) + " at door " + docking.door();
  }

  private static String when(Window slot, @Nullable SiteClock clock) {
    if (clock != null) {
      return "from " + ClockText.window(clock, slot, " to ");
    }
    return slot.length() == 1
        ? "in period " + slot.start()
        : "in periods " + slot.start() + " to " + (slot.end() - 1);
  }
}

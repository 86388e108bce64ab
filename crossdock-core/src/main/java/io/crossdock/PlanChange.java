package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.internal.text.ClockText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thing that a {@link PlanDiff} found changed for one truck. Immutable and thread-safe. */
public final class PlanChange {
  /**
   * What changed. The floor needs to hear of {@link #MOVES}, the carrier of all the others. May
   * grow.
   */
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
    MOVES,
    /** The truck is still part of the day, but is left out of the plan. */
    SKIPPED,
    /** The truck was skipped, and now docks after all. */
    REINSTATED
  }

  /** What one of the two plans holds for the truck, and the other does not. */
  record Side(
      @Nullable Docking docking, @Nullable String doorName, List<Move> moves, List<Route> routes) {
    Side withoutFreight() {
      return new Side(docking, doorName, List.of(), List.of());
    }
  }

  private final Kind kind;
  private final String truck;
  private final Side before;
  private final Side after;

  PlanChange(Kind kind, String truck, Side before, Side after) {
    this.kind = kind;
    this.truck = truck;
    this.before = kind == Kind.MOVES ? before : before.withoutFreight();
    this.after = kind == Kind.MOVES ? after : after.withoutFreight();
  }

  /** Returns what changed. */
  public Kind kind() {
    return kind;
  }

  /** Returns the truck's id. */
  public String truck() {
    return truck;
  }

  /** Returns the truck's previous slot and door; empty if it is new or was skipped. */
  public Optional<Docking> before() {
    return Optional.ofNullable(before.docking());
  }

  /** Returns the truck's next slot and door; empty if it is cancelled or skipped. */
  public Optional<Docking> after() {
    return Optional.ofNullable(after.docking());
  }

  /** Returns the name of the door in {@link #before()}. */
  public Optional<String> doorBefore() {
    return Optional.ofNullable(before.doorName());
  }

  /** Returns the name of the door in {@link #after()}. */
  public Optional<String> doorAfter() {
    return Optional.ofNullable(after.doorName());
  }

  /**
   * For {@link Kind#MOVES}, returns the pallets that no longer move as announced, by period. A move
   * that shrinks from 20 pallets to 15 stands here with 5. Empty for the other kinds.
   */
  public List<Move> droppedMoves() {
    return List.copyOf(before.moves());
  }

  /** For {@link Kind#MOVES}, returns the pallets that move in a new way, by period. */
  public List<Move> addedMoves() {
    return List.copyOf(after.moves());
  }

  /**
   * For {@link Kind#MOVES}, returns the routes of shipments that this truck no longer serves as
   * announced, each with the pallets concerned. Empty if schedules were compared.
   */
  public List<Route> droppedRoutes() {
    return List.copyOf(before.routes());
  }

  /**
   * For {@link Kind#MOVES}, returns the routes of shipments that this truck serves in a new way.
   */
  public List<Route> addedRoutes() {
    return List.copyOf(after.routes());
  }

  /** Returns one English sentence that counts in periods. Names stand in it unescaped. */
  public String describe() {
    return sentence(null);
  }

  /** Returns one English sentence with clock times. Names stand in it unescaped. */
  public String describe(SiteClock clock) {
    given(clock, "clock");
    return sentence(clock);
  }

  @Override
  public String toString() {
    return describe();
  }

  private String sentence(@Nullable SiteClock clock) {
    String news =
        switch (kind) {
          case ADDED -> "is new and docks " + whenAndWhere(after, clock);
          case CANCELLED -> "is cancelled and no longer docks " + whenAndWhere(before, clock);
          case SLOT ->
              "now docks "
                  + when(after().orElseThrow().slot(), clock)
                  + ", not "
                  + when(before().orElseThrow().slot(), clock);
          case DOOR -> "now uses door " + after.doorName() + ", not " + before.doorName();
          case MOVES -> moveNews(clock);
          case SKIPPED ->
              "is skipped"
                  + (before().isEmpty()
                      ? ""
                      : " and no longer docks " + whenAndWhere(before, clock));
          case REINSTATED -> "is no longer skipped and docks " + whenAndWhere(after, clock);
        };
    return truck + " " + news + ".";
  }

  private String moveNews(@Nullable SiteClock clock) {
    List<String> parts = new ArrayList<>();
    if (!after.moves().isEmpty()) {
      parts.add("now also " + list(after.moves(), clock));
    }
    if (!before.moves().isEmpty()) {
      parts.add("no longer " + list(before.moves(), clock));
    }
    List<String> shipments =
        Stream.concat(after.routes().stream(), before.routes().stream())
            .flatMap(route -> route.shipment().stream())
            .distinct()
            .toList();
    if (!shipments.isEmpty()) {
      parts.add(
          "has changes to "
              + (shipments.size() == 1 ? "shipment " : "shipments ")
              + Warnings.some(shipments, id -> id));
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

  private static String whenAndWhere(Side side, @Nullable SiteClock clock) {
    return when(Objects.requireNonNull(side.docking()).slot(), clock)
        + " at door "
        + side.doorName();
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

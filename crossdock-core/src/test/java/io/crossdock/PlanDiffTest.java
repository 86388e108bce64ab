package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.crossdock.PlanChange.Kind;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class PlanDiffTest {
  private static final Schedule PREVIOUS =
      new Schedule(
          List.of(
              docking("I1", 0, 2, "IN-1"),
              docking("I2", 2, 3, "IN-1"),
              docking("O1", 1, 3, "OUT-1"),
              docking("O2", 3, 4, "OUT-1")),
          List.of(new Move(1, "I1", "O1", "Lyon", 20), new Move(2, "I2", null, "Nice", 1)));
  private static final Schedule NEXT =
      new Schedule(
          List.of(
              docking("I1", 1, 3, "FLEX-1"),
              docking("I3", 4, 5, "IN-1"),
              docking("O1", 1, 3, "OUT-1"),
              docking("O2", 3, 4, "OUT-1")),
          List.of(new Move(1, "I1", "O1", "Lyon", 15), new Move(2, "I1", "O1", "Lyon", 5)));

  @Test
  void namesEachChangeAndLeavesUntouchedTrucksOut() {
    PlanDiff diff = PlanDiff.between(PREVIOUS, NEXT);

    assertThat(diff.isEmpty()).isFalse();
    assertThat(diff.changes())
        .extracting(PlanChange::truck, PlanChange::kind)
        .containsExactly(
            tuple("I1", Kind.SLOT),
            tuple("I1", Kind.DOOR),
            tuple("I1", Kind.MOVES),
            tuple("I3", Kind.ADDED),
            tuple("O1", Kind.MOVES),
            tuple("I2", Kind.CANCELLED),
            tuple("I2", Kind.MOVES));
    PlanChange slot = diff.changes(Kind.SLOT).get(0);
    assertThat(slot.before()).contains(docking("I1", 0, 2, "IN-1"));
    assertThat(slot.after()).contains(docking("I1", 1, 3, "FLEX-1"));
    assertThat(diff.changes(Kind.ADDED).get(0).before()).isEmpty();
    assertThat(diff.changes(Kind.CANCELLED).get(0).after()).isEmpty();
  }

  @Test
  void describesChangesInPeriods() {
    assertThat(PlanDiff.between(PREVIOUS, NEXT).changes())
        .extracting(change -> change.describe())
        .containsExactly(
            "I1 now docks in periods 1 to 2, not in periods 0 to 1.",
            "I1 now uses door FLEX-1, not IN-1.",
            "I1 now also sends 5 pallets for Lyon to O1 in period 2;"
                + " it no longer sends 5 pallets for Lyon to O1 in period 1.",
            "I3 is new and docks in period 4 at door IN-1.",
            "O1 now also gets 5 pallets for Lyon from I1 in period 2;"
                + " it no longer gets 5 pallets for Lyon from I1 in period 1.",
            "I2 is cancelled and no longer docks in period 2 at door IN-1.",
            "I2 no longer sends 1 pallet for Nice to storage in period 2.");
  }

  @Test
  void describesChangesInClockTimes() {
    SiteClock clock = clock("2026-03-02T08:00+01:00[Europe/Paris]", 30);

    assertThat(PlanDiff.between(PREVIOUS, NEXT).changes())
        .extracting(change -> change.describe(clock))
        .contains(
            "I1 now docks from 08:30 to 09:30, not from 08:00 to 09:00.",
            "I3 is new and docks from 10:00 to 10:30 at door IN-1.",
            "I2 no longer sends 1 pallet for Nice to storage at 09:00.");
  }

  @Test
  void timesStayUnambiguousOverMidnightAndARepeatedHour() {
    SiteClock clock = clock("2026-10-24T23:00+02:00[Europe/Paris]", 60);

    assertThat(PlanDiff.between(PREVIOUS, NEXT).changes())
        .extracting(change -> change.describe(clock))
        .contains(
            "I1 now docks from 25 Oct 00:00 to 02:00 (UTC+02:00), not from 23:00 to 25 Oct 01:00.",
            "I3 is new and docks from 25 Oct 02:00 (UTC+01:00) to 03:00 at door IN-1.");
  }

  @Test
  void orderAndSplitMovesAreNoChange() {
    List<Docking> reversed = new ArrayList<>();
    PREVIOUS.dockings().forEach(docking -> reversed.add(0, docking));
    List<Move> split =
        List.of(
            new Move(1, "I1", "O1", "Lyon", 8),
            new Move(2, "I2", null, "Nice", 1),
            new Move(1, "I1", "O1", "Lyon", 12));

    assertThat(PlanDiff.between(PREVIOUS, new Schedule(reversed, split)).isEmpty()).isTrue();
  }

  @Test
  void refusesATruckWithTwoSlots() {
    Schedule twice =
        new Schedule(List.of(docking("I1", 0, 1, "IN-1"), docking("I1", 1, 2, "IN-1")), List.of());

    assertThatThrownBy(() -> PlanDiff.between(twice, twice))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("truck I1 is listed more than once in the previous schedule")
        .hasMessageContaining("truck I1 is listed more than once in the next schedule");
  }

  @Property(tries = 300, seed = "7")
  void followingTheChangesTurnsThePreviousMovesIntoTheNext(
      @ForAll("moves") List<Move> previous, @ForAll("moves") List<Move> next) {
    List<Docking> dockings = PREVIOUS.dockings();
    PlanDiff diff =
        PlanDiff.between(new Schedule(dockings, previous), new Schedule(dockings, next));

    Map<Move, Integer> pallets = new HashMap<>();
    add(pallets, previous, 1);
    for (PlanChange change : diff.changes(Kind.MOVES)) {
      if (change.truck().startsWith("I")) {
        add(pallets, change.droppedMoves(), -1);
        add(pallets, change.addedMoves(), 1);
      }
    }
    add(pallets, next, -1);
    assertThat(pallets.values()).allMatch(left -> left == 0);
  }

  @Provide
  Arbitrary<List<Move>> moves() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 1),
            Arbitraries.of("I1", "I2"),
            Arbitraries.of("O1", "O2").injectNull(0.3),
            Arbitraries.of("Lyon", "Nice"),
            Arbitraries.integers().between(1, 3))
        .as(Move::new)
        .list()
        .ofMaxSize(12);
  }

  private static void add(Map<Move, Integer> pallets, List<Move> moves, int sign) {
    for (Move move : moves) {
      Move route = new Move(move.period(), move.from(), move.to(), move.destination(), 0);
      pallets.merge(route, sign * move.pallets(), Integer::sum);
    }
  }

  private static SiteClock clock(String start, int minutes) {
    return SiteClock.of(ZonedDateTime.parse(start), Duration.ofMinutes(minutes));
  }

  private static Docking docking(String truck, int start, int end, String door) {
    return new Docking(truck, new Window(start, end), Door.parse(door));
  }
}

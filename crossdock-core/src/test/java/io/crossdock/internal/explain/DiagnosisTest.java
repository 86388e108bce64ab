package io.crossdock.internal.explain;

import static io.crossdock.internal.explain.Days.each;
import static io.crossdock.internal.explain.Days.in;
import static io.crossdock.internal.explain.Days.out;
import static io.crossdock.internal.explain.Days.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.Reason;
import io.crossdock.Reason.Kind;
import io.crossdock.Remedy;
import io.crossdock.Replanning;
import io.crossdock.Schedule;
import io.crossdock.SolverException;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.problem.Day;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
  private static final Instance TWO_CAUSES =
      site(4, 1).add(in("I1", 0, 1, 5).minStay(2).build()).add(out("O1", 0, 4, 7).build()).build();

  /** I2 would have to start on the flexible door and then hand it to an outbound truck. */
  private static final Instance DOOR_KEEPING =
      site(3, 1)
          .doors(DoorPool.FLEXIBLE, each(0, 1, 0))
          .add(in("I1", 0, 2, 0).pinned(0, 2).build())
          .add(in("I2", 1, 3, 0).pinned(1, 3).build())
          .build();

  /** I1 docked in period 0 and has unloaded 4 pallets by period 2. */
  private static final Schedule SO_FAR =
      new Schedule(
          List.of(new Docking("I1", new Window(0, 3), Door.parse("IN-1"))),
          List.of(new Move(0, "I1", null, "Lyon", 4), new Move(2, "I1", null, "Lyon", 4)));

  @Test
  void reasonsComeFirstThenTheRemedyThenItsProof() {
    List<InfeasibleException> given =
        Days.explanations(Day.of(TWO_CAUSES), Budget.counted(10, () -> false));
    assertThat(given).hasSize(3);
    assertThat(given.get(0).remedy()).isEmpty();
    assertThat(given.get(1)).hasMessageContaining("no plan was found with it");
    assertThat(given.get(1).remedy().orElseThrow().isVerified()).isFalse();
    assertThat(given.get(2))
        .hasMessage(
            """
            no plan exists:
            - I1 must stay 2 periods but can dock for only 1 period, [0, 1]
            - Lyon needs 7 pallets (O1) by the end of the day but only 5 can have arrived (I1)
            A plan exists if you:
            - widen the allowed window of I1 from [0, 1] to [0, 2]
            - allow part loads: lower the minimum load of O1 from 7 to 5 pallets, or set \
            weights.shortLoad and let the planner choose\
            """);
  }

  @Test
  void aSpentBudgetStillGivesAReason() {
    Budget stopped = Budget.counted(10, () -> true);
    assertThat(Days.explanations(Day.of(TWO_CAUSES), stopped))
        .singleElement()
        .satisfies(found -> assertThat(kinds(found)).containsExactly(Kind.WINDOW, Kind.SUPPLY));
    assertThat(Days.explanations(Day.of(DOOR_KEEPING), stopped))
        .singleElement()
        .satisfies(found -> assertThat(kinds(found)).containsExactly(Kind.UNEXPLAINED));
  }

  @Test
  void theSearchExplainsWhatCountingMissesWhenTheSolverFails() {
    assertThat(Diagnosis.isRefuted(Day.of(DOOR_KEEPING))).isFalse();
    InfeasibleException found = Days.explain(Day.of(DOOR_KEEPING));
    assertThat(kinds(found)).containsExactly(Kind.DOOR_KEEPING);
    assertThat(found.remedy().orElseThrow().isVerified()).isTrue();
  }

  @Test
  void aFalseProofIsNotPassedOn() {
    Instance day = site(2, 1).add(in("I1", 0, 2, 5).build()).build();
    assertThatThrownBy(() -> Days.explain(Day.of(day)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("yet one exists");
  }

  @Test
  void aDockedTruckIsJudgedByWhatItHasLeftAndCanOnlyStayLonger() {
    Instance day = site(5, 1).doorRate(4).add(in("I1", 0, 3, 12).build()).build();
    assertThat(Diagnosis.isRefuted(Day.of(day))).isFalse();
    InfeasibleException found = Days.explain(Day.of(day, Replanning.of(SO_FAR, 2)));
    assertThat(found)
        .hasMessageContainingAll(
            "I1 must unload 8 pallets in period 2 but the door rate of 4 allows only 4",
            "A plan exists if you:\n- widen the allowed window of I1 from [0, 3] to [0, 4]");
  }

  @Test
  void aRemedyGivesNoTimeInThePast() {
    Instance day =
        site(4, 2).add(in("I1", 0, 3, 8).build()).add(in("I2", 2, 4, 1).minStay(3).build()).build();
    assertThat(Days.explain(Day.of(day)).remedy().orElseThrow())
        .hasToString("widen the allowed window of I2 from [2, 4] to [1, 4]");
    assertThat(Days.explain(Day.of(day, Replanning.of(SO_FAR, 2))).remedy().orElseThrow())
        .hasToString("cut the shortest stay of I2 from 3 periods to 2 periods");
  }

  @Test
  void aTruckThatMissedItsWindowGetsALaterOneOrAnotherDay() {
    Instance day = site(4, 2).add(in("I1", 0, 3, 8).build()).add(in("I2", 0, 1, 1).build()).build();
    assertThat(Days.explain(Day.of(day, Replanning.of(SO_FAR, 2))))
        .hasMessageContainingAll(
            "I2 has yet to dock but must be gone by the end of period 0, and it is now period 2",
            "widen the allowed window of I2 from [0, 1] to [0, 3]");
    Remedy remedy = Days.explain(Day.of(day, Replanning.of(SO_FAR, 4))).remedy().orElseThrow();
    assertThat(remedy).hasToString("leave I2 for another day");
    assertThat(remedy.applyTo(day).truck("I2")).isEmpty();
  }

  @Test
  void aDockedTruckCannotMoveToAFlexibleDoorWhenItsOwnCloses() {
    Instance day =
        site(3, 1)
            .doors(DoorPool.INBOUND, each(1, 1, 0))
            .doors(DoorPool.FLEXIBLE, 1)
            .add(in("I1", 0, 3, 8).build())
            .build();
    assertThat(Days.explain(Day.of(day, Replanning.of(SO_FAR, 2))))
        .hasMessageContainingAll(
            "1 truck must dock in period 2 (I1) and no inbound door is open",
            "open 1 more inbound door in period 2");
  }

  private static List<Kind> kinds(InfeasibleException found) {
    return found.reasons().stream().map(Reason::kind).toList();
  }
}

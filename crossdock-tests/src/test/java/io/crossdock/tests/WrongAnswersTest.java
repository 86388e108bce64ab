package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Facts;
import io.crossdock.InboundTruck;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Replanning;
import io.crossdock.Schedule;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small days on which a false claim is easy to make. */
class WrongAnswersTest {
  private static final Instance VEHICLE = Cases.day("faults", "follows-at-closed-door");

  @ParameterizedTest
  @CsvSource({
    "highs, false-optimal-huge-price",
    "scip, false-optimal-huge-price",
    "highs, false-optimal-huge-price-2",
    "scip, false-optimal-huge-price-2"
  })
  void aHugePriceHidesNoLowOne(String solver, String name) {
    for (Strategy strategy : Strategy.values()) {
      Plan plan =
          Planner.plan(Cases.day("faults", name), strategy, Cases.unhurried(solver).build());
      assertThat(plan.objective()).isZero();
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  /** One of two trucks has to be late, and the other can hand its pallets over directly. */
  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void aHugePriceThatMustBePaidStillLeavesAProof(String solver) {
    Instance day =
        Instance.builder()
            .periods(4)
            .doors(DoorPool.INBOUND, 1)
            .doors(DoorPool.OUTBOUND, 1)
            .weights(Weights.builder().outbound(2).build())
            .add(InboundTruck.builder("A").wish(0, 1).lateCost(1e9).load("N", 3).build())
            .add(InboundTruck.builder("B").wish(0, 1).lateCost(1e9).load("N", 5).build())
            .add(OutboundTruck.builder("O").wish(1, 2).destination("N").capacity(8).build())
            .build();
    Plan plan = Planner.plan(day, Strategy.AUTO, Cases.unhurried(solver).build());
    assertThat(plan.objective()).isEqualTo(1e9 + 2);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aVehicleThatNoDoorSuitsGivesUpItsNeedAndStaysWhole() {
    Instance day = Cases.day("faults", "crash-no-door-follows");
    InfeasibleException none =
        catchThrowableOfType(
            InfeasibleException.class,
            () -> Planner.plan(day, Strategy.AUTO, Cases.unhurried("highs").build()));
    assertThat(none.reasons()).extracting(Reason::kind).containsExactly(Reason.Kind.DOOR_FEATURES);
    assertThat(none.reasons().get(0).trucks()).contains("I1");
    Remedy remedy = none.remedy().orElseThrow();
    assertThat(remedy.isVerified()).isTrue();
    assertThat(remedy.changes())
        .extracting(change -> change.kind() + " " + change.truck().orElseThrow())
        .containsExactly("ANY_DOOR I1");
  }

  /** On a large day no solver would show these in time, so counting has to. */
  @Test
  void countingSeesAWholeVehicleAndTheLimitsOfItsDoors() {
    NamedDoor.Builder door = NamedDoor.builder("D1").area("north");
    Instance day =
        VEHICLE.toBuilder()
            .replace(VEHICLE.inbound().get(0).toBuilder().doors("D1").build())
            .replace(door.build())
            .build();
    assertCounted(
        day.toBuilder().areaCapacity("north", 1),
        "20 pallets must be handled in periods 0 to 9 (I1, O1) but the capacity of area north allows only 10");
    assertCounted(
        day.toBuilder().replace(NamedDoor.builder("D1").palletLimit(19).build()),
        "20 pallets must be handled (I1, O1) but the pallet limit of door D1 allows only 19");
    assertCounted(
        day.toBuilder().replace(door.closed(3, 4).closed(7, 8).build()),
        "the vehicle of I1 and O1 needs a door for 4 periods on end in periods 0 to 9 but closures (door D1) leave only 3 periods");
  }

  private static void assertCounted(Instance.Builder day, String reason) {
    InfeasibleException none =
        catchThrowableOfType(
            InfeasibleException.class,
            () -> Planner.plan(day.build(), Strategy.AUTO, Cases.unhurried("highs").build()));
    assertThat(none.reasons()).extracting(Reason::toString).containsExactly(reason);
    assertThat(none.remedy().orElseThrow().isVerified()).isTrue();
  }

  /** The door closes at once, or too soon for the second half to be done before it does. */
  @ParameterizedTest
  @CsvSource({"1, 4, 14", "3, 5, 16"})
  void aVehicleWaitsAtItsDoorUntilThatOpensAgain(int from, int to, double cost) {
    NamedDoor broken = NamedDoor.builder("D1").closed(from, to).build();
    Plan plan = replan(day -> day.replace(broken));
    assertThat(plan.visit("I1").slot()).isEqualTo(new Window(0, to));
    assertThat(plan.visit("O1").slot()).isEqualTo(new Window(to, to + 2));
    assertThat(plan.objective()).isEqualTo(cost);
    assertThat(plan.revision().orElseThrow().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void evenBeyondItsLongestStay() {
    Plan plan = replan(day -> day.replace(VEHICLE.inbound().get(0).toBuilder().maxStay(2).build()));
    assertThat(plan.visit("I1").slot()).isEqualTo(new Window(0, 4));
  }

  @Test
  void aHoldWaitsAtAClosedDoorForTheFreightThatItMustTake() {
    Instance day =
        VEHICLE.toBuilder()
            .replace(InboundTruck.builder("I1").wish(0, 2).allowed(3, 10).load("N", 10).build())
            .replace(OutboundTruck.builder("O1").wish(0, 2).destination("N").capacity(10).build())
            .build();
    Plan plan = replan(day, docking("O1", 0, 2));
    assertThat(plan.visit("O1").slot()).isEqualTo(new Window(0, 5));
  }

  /** I1 has taken 10 pallets through the door by the time that its limit falls to 2. */
  @Test
  void aRemedyCountsWhatThePastTookBeyondADoorsLimit() {
    Instance day =
        VEHICLE.toBuilder().replace(NamedDoor.builder("D1").palletLimit(2).build()).build();
    Replanning late =
        Replanning.of(new Schedule(List.of(docking("I1", 0, 2), docking("O1", 2, 4)), List.of()), 2)
            .withFacts(Facts.builder().build());
    InfeasibleException none =
        catchThrowableOfType(
            InfeasibleException.class,
            () ->
                Planner.plan(
                    day, Strategy.AUTO, Cases.unhurried("highs").replanning(late).build()));
    assertThat(none.remedy().orElseThrow())
        .hasToString("raise the pallet limit of door D1 from 2 to 20 pallets");
  }

  @Test
  void aTruckThatARemedyTakesOffALateVehicleHasStillNotDocked() {
    Instance day =
        VEHICLE.toBuilder().replace(NamedDoor.builder("D1").closed(3, 10).build()).build();
    Schedule announced = new Schedule(List.of(docking("I1", 0, 2), docking("O1", 2, 4)), List.of());
    Replanning late = Replanning.of(announced, 3).withFacts(Facts.builder().notLeft("I1").build());
    PlanOptions options = Cases.unhurried("highs").replanning(late).build();
    Remedy.Change separate =
        Remedy.Change.builder(Remedy.Change.Kind.SEPARATE, "").truck("O1").build();
    Replanning stated = late.withFacts(Facts.builder().notLeft("I1").notDocked("O1").build());
    Plan proof =
        Planner.plan(
            Remedy.of(List.of(separate), false).applyTo(day),
            Strategy.AUTO,
            options.toBuilder().replanning(stated).build());

    Plan plan =
        Planner.plan(
            Remedy.verifiedBy(List.of(separate), proof).applyTo(day), Strategy.AUTO, options);

    assertThat(plan.visit("O1").slot().start()).isGreaterThanOrEqualTo(3);
  }

  private static Plan replan(UnaryOperator<Instance.Builder> news) {
    return replan(
        news.apply(VEHICLE.toBuilder()).build(), docking("I1", 0, 2), docking("O1", 2, 4));
  }

  private static Plan replan(Instance day, Docking... announced) {
    Replanning replanning =
        Replanning.of(new Schedule(Arrays.asList(announced), List.of()), 1)
            .withFacts(Facts.builder().build());
    return Planner.plan(
        day, Strategy.AUTO, Cases.unhurried("highs").replanning(replanning).build());
  }

  private static Docking docking(String truck, int from, int to) {
    return new Docking(truck, new Window(from, to), VEHICLE.door("D1").orElseThrow());
  }
}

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

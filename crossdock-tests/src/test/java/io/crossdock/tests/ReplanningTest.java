package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Revision;
import io.crossdock.Schedule;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Window;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplanningTest {
  private static final InboundTruck I1 =
      InboundTruck.builder("I1").wish(0, 1).load("Lyon", 4).build();
  private static final InboundTruck I2 =
      InboundTruck.builder("I2").wish(2, 3).load("Lyon", 6).build();
  private static final OutboundTruck O1 =
      OutboundTruck.builder("O1").wish(0, 3).destination("Lyon").capacity(10).build();
  private static final Schedule ANNOUNCED =
      new Schedule(
          List.of(dock("I1", 0, 1, "IN-2"), dock("I2", 2, 3, "IN-2"), dock("O1", 0, 3, "OUT-2")),
          List.of(new Move(0, "I1", "O1", "Lyon", 4), new Move(2, "I2", "O1", "Lyon", 6)));

  @Test
  void aSkippedTruckStaysSkippedOnceItsPinnedSlotHasBegun() {
    Instance day =
        day()
            .add(
                InboundTruck.builder("I3")
                    .wish(0, 2)
                    .pinned(0, 2)
                    .load("Nice", 1)
                    .skipCost(1)
                    .build())
            .build();
    Plan plan =
        Planner.plan(
            day, Strategy.AUTO, Cases.counted(100).replanning(Replanning.of(ANNOUNCED, 1)).build());
    assertThat(plan.skipped()).extracting(Truck::id).containsExactly("I3");
  }

  private static Instance.Builder day() {
    return Instance.builder()
        .periods(8)
        .doors(DoorPool.INBOUND, 2)
        .doors(DoorPool.OUTBOUND, 2)
        .add(I1)
        .add(I2)
        .add(O1);
  }

  private static Docking dock(String truck, int from, int to, String door) {
    return new Docking(truck, new Window(from, to), Door.parse(door));
  }

  private static Plan replan(Instance day, Strategy strategy, Replanning replanning) {
    Plan plan = Planner.plan(day, strategy, Cases.unhurried("scip").replanning(replanning).build());
    assertPastStands(replanning, plan);
    return plan;
  }

  private static void assertPastStands(Replanning replanning, Plan plan) {
    int now = replanning.now();
    assertThat(plan.moves().stream().filter(move -> move.period() < now))
        .containsExactlyElementsOf(
            replanning.previous().moves().stream().filter(move -> move.period() < now).toList());
    assertThat(
            plan.schedule().dockings().stream()
                .filter(d -> d.slot().start() < now)
                .map(d -> before(now, d)))
        .containsExactlyInAnyOrderElementsOf(
            replanning.previous().dockings().stream()
                .filter(d -> d.slot().start() < now)
                .map(d -> before(now, d))
                .toList());
  }

  private static Docking before(int now, Docking docking) {
    return new Docking(
        docking.truck(),
        new Window(docking.slot().start(), Math.min(now, docking.slot().end())),
        docking.door());
  }

  @ParameterizedTest
  @EnumSource
  void aDockedTruckKeepsItsDoorAndWaitsForALateOne(Strategy strategy) {
    Instance late = day().replace(I2.toBuilder().allowed(5, 6).build()).build();
    Plan plan = replan(late, strategy, Replanning.of(ANNOUNCED, 2).withChangePrice(7));
    assertThat(plan.visit("O1").door()).hasToString("OUT-2");
    assertThat(plan.visit("I2").door()).hasToString("IN-2");
    assertThat(plan.visit("O1").slot()).isEqualTo(new Window(0, 6));
    assertThat(plan.objective()).isEqualTo(6);
    assertThat(plan.bound().orElseThrow()).isLessThanOrEqualTo(6);
    assertThat(plan.revision().orElseThrow().changeCost()).isEqualTo(14);
    if (strategy == Strategy.AUTO) {
      assertThat(plan.revision())
          .hasValue(new Revision(2, List.of("I2", "O1"), 14, Status.OPTIMAL, 20));
    }
  }

  @Test
  void theChangePriceDecidesWhetherACarrierIsDisturbed() {
    Instance added =
        day()
            .add(InboundTruck.builder("I3").wish(3, 4).allowed(3, 8).load("Lyon", 1).build())
            .replace(O1.toBuilder().capacity(11).minLoad(10).build())
            .build();
    // Waiting for the new pallet costs 1, and leaving it behind costs 11.
    assertThat(
            replan(added, Strategy.AUTO, Replanning.of(ANNOUNCED, 1).withChangePrice(9))
                .objective())
        .isEqualTo(1);
    Plan calm = replan(added, Strategy.AUTO, Replanning.of(ANNOUNCED, 1).withChangePrice(11));
    assertThat(calm.objective()).isEqualTo(11);
    assertThat(calm.revision().orElseThrow().status()).isEqualTo(Status.OPTIMAL);
    assertThat(calm.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aCancelledTruckCanLeaveADayWithNoPlan() {
    assertThatThrownBy(
            () -> replan(day().remove("I2").build(), Strategy.AUTO, Replanning.of(ANNOUNCED, 1)))
        .isInstanceOf(InfeasibleException.class);
  }

  static Stream<Arguments> anUpdateMayNotContradictThePast() {
    return Stream.of(
        arguments(day().remove("I1"), "I1 docked in period 0 but is missing"),
        arguments(
            day().replace(I1.toBuilder().load("Lyon", 5).build()),
            "I1 left after unloading 4 pallets for Lyon"),
        arguments(
            day().replace(I1.toBuilder().allowed(1, 8).build()), "I1 held its door for [0, 1]"),
        arguments(
            day().replace(O1.toBuilder().allowed(1, 8).build()),
            "O1 has been docked since period 0"),
        arguments(
            day().replace(O1.toBuilder().capacity(3).build()),
            "O1 has loaded 4, over its capacity"),
        arguments(day().replace(O1.toBuilder().destination("Nice").build()), "but goes to Nice"),
        arguments(
            day().replace(I2.toBuilder().pinned(1, 3).build()), "I2 has not docked but is pinned"),
        arguments(day().doors(DoorPool.OUTBOUND, 1), "OUT-2, which the site does not have"),
        arguments(day().moveCapacity(PerPeriod.constant(3)), "exceeds moveCapacity in period 0"));
  }

  @ParameterizedTest
  @MethodSource
  void anUpdateMayNotContradictThePast(Instance.Builder updated, String fault) {
    assertThatThrownBy(() -> replan(updated.build(), Strategy.AUTO, Replanning.of(ANNOUNCED, 2)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(fault);
  }

  @Property(tries = 30, seed = "6")
  void withNoNewsAndFreeChangesAnOptimalPlanStaysOptimal(
      @ForAll(supplier = RandomDays.Small.class) Instance day, @ForAll @IntRange(max = 6) int now) {
    Plan first;
    try {
      first = Planner.plan(day, Strategy.AUTO, Cases.unhurried("scip").build());
    } catch (InfeasibleException e) {
      Assume.that(false);
      return;
    }
    Plan free =
        replan(day, Strategy.EXACT, Replanning.of(first.schedule(), now).withChangePrice(0));
    assertThat(free.objective()).isCloseTo(first.objective(), within(1e-9));
    Plan priced = replan(day, Strategy.AUTO, Replanning.of(first.schedule(), now));
    assertThat(priced.schedule().dockings()).isEqualTo(first.schedule().dockings());
  }

  @Test
  void oneLateTruckDisturbsFewCarriersOnARealDay() {
    Instance day = Cases.day("large", "site-200").toBuilder().doors(DoorPool.FLEXIBLE, 10).build();
    Plan first = Planner.plan(day, Strategy.AUTO, Cases.counted(1000).build());
    Visit late =
        first.visits().stream()
            .filter(visit -> visit.slot().start() == 10)
            .findFirst()
            .orElseThrow();
    Instance updated =
        day.toBuilder().replace(late.truck().toBuilder().allowed(13, 32).build()).build();
    Replanning replanning = Replanning.of(first.schedule(), 10);
    Plan plan =
        Planner.plan(updated, Strategy.AUTO, Cases.counted(500).replanning(replanning).build());
    assertPastStands(replanning, plan);
    assertThat(plan.revision().orElseThrow().changed())
        .contains(late.truck().id())
        .hasSizeLessThanOrEqualTo(20);
    assertThat(PlanDiff.between(first.schedule(), plan.schedule()).changes(PlanChange.Kind.DOOR))
        .hasSizeLessThanOrEqualTo(10);
  }

  @ParameterizedTest
  @EnumSource
  void withNoNewsNoStrategyDisturbsACarrier(Strategy strategy) {
    Instance day = Cases.day("large", "site-30");
    Plan first = Planner.plan(day, Strategy.AUTO, Cases.counted(50).build());
    Replanning dear = Replanning.of(first.schedule(), 0).withChangePrice(1000);
    Plan plan = Planner.plan(day, strategy, Cases.counted(50).replanning(dear).build());
    assertThat(plan.schedule().dockings()).isEqualTo(first.schedule().dockings());
  }
}

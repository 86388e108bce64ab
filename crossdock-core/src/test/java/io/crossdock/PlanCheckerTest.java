package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PlanCheckerTest {
  private static final InboundTruck I1 =
      InboundTruck.builder("I1").wish(1, 2).earlyCost(3).load("Lyon", 6).load("Nice", 4).build();
  private static final OutboundTruck O1 =
      OutboundTruck.builder("O1").wish(0, 2).destination("Lyon").capacity(6).build();
  private static final OutboundTruck O2 =
      OutboundTruck.builder("O2").wish(0, 1).destination("Nice").capacity(5).minLoad(3).build();
  private static final List<Docking> DOCKINGS =
      List.of(dock("I1", 0, 2, "IN-1"), dock("O1", 1, 2, "OUT-1"), dock("O2", 3, 4, "OUT-1"));
  private static final List<Move> MOVES =
      List.of(
          new Move(1, "I1", "O1", "Lyon", 6),
          new Move(1, "I1", null, "Nice", 4),
          new Move(3, null, "O2", "Nice", 3));
  private static final Schedule VALID = new Schedule(DOCKINGS, MOVES);

  private static Instance.Builder day() {
    Weights weights =
        Weights.builder().inbound(2).outbound(0.33).storage(5).leftBehind(7).peak(0.1).build();
    return Instance.builder()
        .periods(4)
        .doors(DoorPool.INBOUND, 1)
        .doors(DoorPool.OUTBOUND, 1)
        .weights(weights)
        .add(I1)
        .add(O1)
        .add(O2);
  }

  private static Docking dock(String truck, int from, int to, String door) {
    return new Docking(truck, new Window(from, to), Door.parse(door));
  }

  private static Schedule with(int index, Docking docking) {
    List<Docking> dockings = new ArrayList<>(DOCKINGS);
    dockings.set(index, docking);
    return new Schedule(dockings, MOVES);
  }

  private static Schedule with(int index, Move move) {
    List<Move> moves = new ArrayList<>(MOVES);
    moves.set(index, move);
    return new Schedule(DOCKINGS, moves);
  }

  @Test
  void pricesEachTermAndCountsEachKindOfMove() {
    Plan plan = Plan.builder(day().build(), VALID).build();
    assertThat(plan.cost()).isEqualTo(new Cost(6, 0.99, 20, 7, 1));
    assertThat(plan.objective()).isEqualTo(34.99);
    assertThat(plan.workload())
        .containsExactly(
            new Workload(0, 0, 0, 0, 0),
            new Workload(1, 6, 4, 0, 4),
            new Workload(2, 0, 0, 0, 4),
            new Workload(3, 0, 0, 3, 1));
    assertThat(plan.visit("O2").tardiness()).isEqualTo(3);
    assertThat(plan.visit("O2").pallets()).isEqualTo(3);
    assertThat(
            Plan.builder(day().penalty(PenaltyRule.PERIODS_OUTSIDE).build(), VALID)
                .build()
                .visit("O2")
                .tardiness())
        .isEqualTo(1);
  }

  @Test
  void limitsThatAreJustMetAreKept() {
    Instance tight = day().doorRate(10).pairLimit(10).moveCapacity(10).storageCapacity(4).build();
    assertThat(PlanChecker.check(tight, VALID).faults()).isEmpty();
  }

  static Stream<Arguments> findsEachBrokenRule() {
    return Stream.of(
        arguments(day().doorRate(9), VALID, "I1 exceeds doorRate in period 1: 10 against 9"),
        arguments(day().pairLimit(9), VALID, "I1 exceeds pairLimit in period 1: 10 against 9"),
        arguments(day().moveCapacity(9), VALID, "exceeds moveCapacity in period 1"),
        arguments(
            day().storageCapacity(4).initialStock("Metz", 1),
            VALID,
            "exceeds storageCapacity in period 1"),
        arguments(
            day().doors(DoorPool.INBOUND, PerPeriod.of(List.of(0, 1, 1, 1))),
            VALID,
            "in period 0, when 0 are open"),
        arguments(
            day().replace(I1.toBuilder().allowed(1, 4).build()),
            VALID,
            "outside its allowed window"),
        arguments(
            day().replace(O1.toBuilder().minStay(2).build()), VALID, "shorter than its minStay"),
        arguments(day().replace(O1.toBuilder().pinned(0, 2).build()), VALID, "is pinned to [0, 2]"),
        arguments(
            day().replace(O2.toBuilder().minLoad(4).build()),
            VALID,
            "O2 loads 3 pallets; it needs 4"),
        arguments(day().replace(O1.toBuilder().capacity(5).build()), VALID, "O1 loads 6 pallets"),
        arguments(day().replace(O1.toBuilder().destination("Metz").build()), VALID, "goes to Metz"),
        arguments(day(), with(2, dock("O2", 1, 4, "OUT-1")), "both at OUT-1 in period 1"),
        arguments(day(), with(2, dock("O2", 3, 4, "IN-1")), "a door of the other side"),
        arguments(day(), with(2, dock("O2", 3, 4, "FLEX-1")), "which the site does not have"),
        arguments(day(), with(2, dock("O2", 2, 3, "OUT-1")), "when it is not docked"),
        arguments(day(), with(2, dock("O2", 3, 5, "OUT-1")), "not a window of the horizon"),
        arguments(day(), with(2, dock("O1", 3, 4, "OUT-1")), "O2 has no slot"),
        arguments(day(), with(2, new Move(3, null, "O2", "Nice", 5)), "stock for Nice is -1"),
        arguments(
            day(), with(1, new Move(1, "I1", null, "Nice", 3)), "but unloads {Lyon=6, Nice=3}"),
        arguments(day(), with(1, new Move(1, "O1", null, "Nice", 4)), "no inbound truck"),
        arguments(day(), with(1, new Move(1, null, null, "Nice", 4)), "from storage to storage"),
        arguments(day(), with(1, new Move(4, "I1", null, "Nice", 0)), "must carry 1 to"));
  }

  @ParameterizedTest
  @MethodSource
  void findsEachBrokenRule(Instance.Builder day, Schedule schedule, String fault) {
    assertThat(PlanChecker.check(day.build(), schedule).faults())
        .anySatisfy(found -> assertThat(found).contains(fault));
    assertThatThrownBy(Plan.builder(day.build(), schedule)::build).hasMessageContaining(fault);
  }

  @Test
  void aPlanCannotClaimMoreThanItsBoundShows() {
    assertThatThrownBy(Plan.builder(day().build(), VALID).bound(35)::build)
        .hasMessageContaining("bound is 35.0");
  }
}

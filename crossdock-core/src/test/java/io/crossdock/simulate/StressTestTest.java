package io.crossdock.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Schedule;
import io.crossdock.Window;
import io.crossdock.internal.simulate.RandomPlans;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StressTestTest {
  private static Plan handOver() {
    Instance day =
        Instance.builder()
            .periods(40)
            .doors(DoorPool.INBOUND, 1)
            .doors(DoorPool.OUTBOUND, 1)
            .add(InboundTruck.builder("I1").wish(0, 1).load("Lyon", 10).build())
            .add(OutboundTruck.builder("O1").wish(0, 1).destination("Lyon").capacity(10).build())
            .build();
    List<Docking> dockings =
        List.of(
            new Docking("I1", new Window(0, 1), Door.parse("IN-1")),
            new Docking("O1", new Window(0, 1), Door.parse("OUT-1")));
    return Plan.builder(day, new Schedule(dockings, List.of(new Move(0, "I1", "O1", "Lyon", 10))))
        .build();
  }

  @Test
  void aLargeDayYieldsItsCriticalTrucksInFewerDaysThanItHasTrucks() {
    int trucks = 1500;
    Instance.Builder day =
        Instance.builder().periods(3).doors(DoorPool.INBOUND, trucks).doors(DoorPool.OUTBOUND, 0);
    List<Docking> dockings = new ArrayList<>();
    for (int k = 1; k <= trucks; k++) {
      day.add(InboundTruck.builder("I" + k).wish(0, 1).lateCost(k % 500 == 0 ? k : k % 7).build());
      dockings.add(new Docking("I" + k, new Window(0, 1), new Door(DoorPool.INBOUND, k)));
    }
    Plan plan = Plan.builder(day.build(), new Schedule(dockings, List.of())).build();
    List<Double> shares = new ArrayList<>();

    StressReport report =
        StressTest.builder().runs(2).criticalTrucks(3).build().run(plan, shares::add);

    assertThat(report.criticalTrucks())
        .extracting(impact -> impact.truck().id() + " " + impact.extraCost())
        .containsExactly("I1500 3000.0", "I1000 2000.0", "I500 1000.0");
    assertThat(shares).hasSize(2 + 860).isSorted().endsWith(1.0);
  }

  @Property(tries = 100, seed = "1")
  void withNoDisturbanceEveryRunIsThePlan(@ForAll long seed) {
    Plan plan = RandomPlans.of(seed);

    StressReport report =
        StressTest.builder()
            .runs(7)
            .lateProbability(0)
            .loadDifferenceProbability(0)
            .build()
            .run(plan);

    assertThat(report.cost().mean()).isEqualTo(plan.objective());
    assertThat(report.cost().max()).isEqualTo(report.plannedCost());
    assertThat(report.lateness().max()).isZero();
    assertThat(report.extraStorage().max()).isZero();
    assertThat(report.shortLoadedTrucks().max()).isZero();
    assertThat(report.criticalTrucks()).isEmpty();
  }

  @Test
  void meansMatchTheClosedForm() {
    StressReport report =
        StressTest.builder()
            .runs(20_000)
            .lateProbability(0.5)
            .meanDelay(1)
            .loadDifferenceProbability(0)
            .build()
            .run(handOver());

    // Four days are equally likely: they cost 0, 2 (I1 late), 11 (O1 late) and 2 (both).
    assertThat(report.cost().mean()).isCloseTo(3.75, within(0.1));
    assertThat(report.cost().standardError()).isCloseTo(0.0302, within(0.001));
    assertThat(report.cost().percentile95()).isEqualTo(11);
    assertThat(report.lateness().mean()).isCloseTo(1.25, within(0.03));
    assertThat(report.extraStorage().mean()).isCloseTo(2.5, within(0.1));
  }

  @Test
  void ranksTrucksByTheCostOfTheirOwnDelay() {
    assertThat(StressTest.builder().runs(1).build().run(handOver()).criticalTrucks())
        .extracting(impact -> impact.truck().id(), DelayImpact::delay, DelayImpact::extraCost)
        .containsExactly(tuple("O1", 2, 12.0), tuple("I1", 2, 4.0));
  }

  @Test
  void aSeedGivesTheSameReport() {
    StressTest.Builder test = StressTest.builder().seed(3);

    assertThat(test.build().run(handOver()).cost())
        .isEqualTo(test.build().run(handOver()).cost())
        .isNotEqualTo(test.seed(4).build().run(handOver()).cost());
  }

  @Test
  void percentileIsTheNearestRank() {
    assertThat(new Statistic(IntStream.rangeClosed(1, 100).asDoubleStream().toArray()))
        .returns(95.0, Statistic::percentile95)
        .returns(50.5, Statistic::mean);
    assertThat(new Statistic(new double[] {3, 1, 2}).percentile95()).isEqualTo(3);
  }

  @Test
  void anInterruptStopsIt() {
    Plan plan = handOver();
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(CancellationException.class)
          .isThrownBy(() -> StressTest.builder().build().run(plan));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void namesEveryFaultAtOnce() {
    StressTest.Builder builder =
        StressTest.builder().runs(0).lateProbability(Double.NaN).meanDelay(0.5);

    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(builder::build)
        .withMessageContainingAll("runs is 0", "lateProbability is NaN", "meanDelay is 0.5");
  }
}

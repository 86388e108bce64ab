package io.crossdock.internal.robust;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Schedule;
import io.crossdock.Visit;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.simulate.RandomPlans;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

class SlackSearchTest {
  /** Enough for one of the long anneals, after the short one and its judgement. */
  private static final double SECONDS = 0.06;

  /** Two trucks that wish for one window and meet for one period at its start. */
  private static Plan handOver(int pallets, int wishEnd) {
    Instance day =
        Instance.builder()
            .periods(30)
            .doors(DoorPool.INBOUND, 9)
            .doors(DoorPool.OUTBOUND, 9)
            .add(InboundTruck.builder("I1").wish(0, wishEnd).load("Lyon", pallets).build())
            .add(
                OutboundTruck.builder("O1")
                    .wish(0, wishEnd)
                    .destination("Lyon")
                    .capacity(pallets)
                    .build())
            .build();
    List<Docking> dockings =
        List.of(
            new Docking("I1", new Window(0, 1), Door.parse("IN-1")),
            new Docking("O1", new Window(0, 1), Door.parse("OUT-1")));
    List<Move> moves = List.of(new Move(0, "I1", "O1", "Lyon", pallets));
    return Plan.builder(day, new Schedule(dockings, moves)).build();
  }

  private static Plan buffered(Plan plan, double level, long seed) {
    return SlackSearch.improve(plan, level, seed, Budget.counted(SECONDS, () -> false));
  }

  @Test
  void takesSlackThatIsFree() {
    Plan plan = buffered(handOver(10, 3), 1, 0);

    assertThat(plan.objective()).isZero();
    assertThat(plan.visit("I1").slot()).isEqualTo(new Window(0, 3));
    assertThat(plan.visit("O1").slot().start()).isZero();
  }

  @Test
  void buysMoreSlackForMorePalletsAndAtAHigherLevel() {
    double fewPallets = buffered(handOver(1, 1), 1, 0).objective();
    double manyPallets = buffered(handOver(33, 1), 1, 0).objective();
    double cautious = buffered(handOver(33, 1), 8, 0).objective();

    assertThat(fewPallets).isZero();
    assertThat(manyPallets).isPositive().isLessThan(cautious);
  }

  @Property(tries = 30, seed = "1")
  @StatisticsReport(onFailureOnly = true)
  void keepsEveryRuleThePastAndTheAnnouncedSlots(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int level) {
    Plan before = RandomPlans.of(seed);

    Plan after = buffered(before, level, seed);

    Statistics.collect(after.schedule().equals(before.schedule()));
    Statistics.coverage(unchanged -> unchanged.check(false).percentage(share -> share > 50));
    int now = before.revision().map(Revision::now).orElse(0);
    assertThat(after.moves().stream().filter(move -> move.period() < now))
        .containsExactlyInAnyOrderElementsOf(
            before.moves().stream().filter(move -> move.period() < now).toList());
    assertThat(after.cost().peak()).isLessThanOrEqualTo(before.cost().peak());
    for (Visit was : before.visits()) {
      Visit is = after.visit(was.truck().id());
      assertThat(Math.min(is.slot().start(), now)).isEqualTo(Math.min(was.slot().start(), now));
      if (was.slot().start() < now) {
        assertThat(is.door()).isEqualTo(was.door());
      }
      if (was.slot().end() <= now
          || before.revision().filter(r -> !r.changed().contains(was.truck().id())).isPresent()) {
        assertThat(is.slot()).isEqualTo(was.slot());
      }
    }
  }

  @Property(tries = 3, seed = "2")
  void aWorkLimitGivesTheSameSchedule(@ForAll long seed) {
    Plan plan = RandomPlans.of(seed);

    assertThat(buffered(plan, 1, 5).schedule()).isEqualTo(buffered(plan, 1, 5).schedule());
  }

  @Test
  void aStopEndsItAtOnceWithThePlanItHas() {
    Plan plan = handOver(10, 3);
    AtomicInteger polls = new AtomicInteger();

    Budget stopped = Budget.counted(1e9, () -> polls.incrementAndGet() > 5);

    assertThat(SlackSearch.improve(plan, 1, 0, stopped)).isSameAs(plan);
    assertThat(polls).hasValueLessThan(10);
  }
}

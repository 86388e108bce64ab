package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.PlanChecker;
import io.crossdock.Planner;
import io.crossdock.Schedule;
import io.crossdock.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Here the checker says whether a move could have been made in one go. */
class TidyMovesTest {
  @ParameterizedTest
  @ValueSource(strings = {"site-30", "site-80"})
  void noSplitMoveFitsInOnePeriod(String name) {
    Plan plan = Planner.plan(Cases.day("large", name), Strategy.AUTO, Cases.counted(60).build());
    Map<Move, List<Move>> ways =
        plan.moves().stream()
            .collect(
                Collectors.groupingBy(
                    move -> new Move(0, move.from(), move.to(), move.destination(), 1)));
    for (List<Move> parts : ways.values()) {
      for (int h = 0; h < plan.instance().periods() && parts.size() > 1; h++) {
        Move one = parts.get(0);
        List<Move> moves = new ArrayList<>(plan.moves());
        moves.removeAll(parts);
        moves.add(
            new Move(
                h,
                one.from(),
                one.to(),
                one.destination(),
                parts.stream().mapToInt(Move::pallets).sum()));
        Schedule joined = new Schedule(plan.schedule().dockings(), moves);
        assertThat(PlanChecker.check(plan.instance(), joined).isValid())
            .as("%s in period %d", parts, h)
            .isFalse();
      }
    }
  }

  @Test
  void aTrucksWorkLiesTogetherWhereNothingSpreadsIt() {
    Instance.Builder day =
        Instance.builder().periods(8).doors(DoorPool.INBOUND, 3).doors(DoorPool.OUTBOUND, 1);
    for (int i = 0; i < 3; i++) {
      day.add(
          InboundTruck.builder("I" + i).wish(2 * i, 8).pinned(2 * i, 8).load("Lyon", 4).build());
    }
    day.add(
        OutboundTruck.builder("O")
            .wish(0, 8)
            .pinned(0, 8)
            .destination("Lyon")
            .capacity(12)
            .build());
    assertThat(
            Planner.plan(day.build(), Strategy.AUTO).moves().stream().map(Move::period).distinct())
        .hasSize(1);
  }
}

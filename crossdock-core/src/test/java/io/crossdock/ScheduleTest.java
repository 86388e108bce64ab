package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  @Test
  void movesAreTheSumsOfTheRoutesByPeriod() {
    RealSite site = new RealSite();

    assertThat(Plan.fromRoutes(site.day.build(), site.dockings, site.routes).moves())
        .containsExactly(
            new Move(0, "I1", null, "Nice", 4),
            new Move(1, "I1", "O1", "Lyon", 6),
            new Move(2, null, "O1", "Lyon", 1),
            new Move(3, null, "O2", "Nice", 3),
            new Move(4, null, "O3", "Metz", 2));
  }

  @Test
  void aSumNeverWrapsAround() {
    Route huge = Route.builder("Lyon", Integer.MAX_VALUE).from("I1", 0).build();

    assertThatThrownBy(() -> Schedule.fromRoutes(List.of(), List.of(huge, huge)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("from I1 to storage for Lyon in period 0 carry 4294967294 pallets");
  }
}

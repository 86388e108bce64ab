package io.crossdock;

import static io.crossdock.RealSite.S2;
import static io.crossdock.RealSite.S3;
import static io.crossdock.RealSite.dock;
import static io.crossdock.RealSite.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.PlanChange.Kind;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class RealSiteDiffTest {
  private final RealSite site = new RealSite();

  private static List<String> news(Plan before, Plan after) {
    return PlanDiff.between(before, after).changes().stream().map(PlanChange::describe).toList();
  }

  @Test
  void doorsAreComparedByName() {
    Plan before = site.plan();
    List<NamedDoor> doors = before.instance().namedDoors();
    site.day.clearDoors().add(doors.get(2)).add(doors.get(1)).add(doors.get(0));
    site.dockings.set(0, dock("I1", 0, 3, "FLEX-2"));
    site.dockings.set(2, dock("O2", 3, 5, "FLEX-2"));
    site.dockings.set(3, dock("O3", 4, 5, "FLEX-1"));

    assertThat(news(before, site.plan())).containsExactly("O3 now uses door C, not A.");
  }

  @Test
  void aSkippedTruckIsNotACancelledOne() {
    site.outbound("O3", truck -> truck.skipCost(0));
    site.routes.set(3, route(S3, 2).build());
    Plan before = site.plan();
    site.dockings.remove(3);
    Plan after = site.plan();
    site.day.remove("O3");

    assertThat(news(before, after))
        .containsExactly("O3 is skipped and no longer docks in period 4 at door A.");
    assertThat(news(after, before))
        .containsExactly("O3 is no longer skipped and docks in period 4 at door A.");
    assertThat(PlanDiff.between(before, site.plan()).changes(Kind.CANCELLED)).hasSize(1);
    assertThat(news(site.plan(), after)).containsExactly("O3 is skipped.");
  }

  @Test
  void swappedShipmentsAreNewsThoughTheMovesStay() {
    Shipment other = RealSite.shipment("S4", "Metz", 2).build();
    site.day.addStock(other);
    site.routes.add(route(other, 2).build());
    Plan before = site.plan();
    site.routes.set(3, route(S3, 2).build());
    site.routes.set(5, route(other, 2).to("O3", 4).build());

    PlanDiff diff = PlanDiff.between(before, site.plan());

    assertThat(diff.toString()).isEqualTo("[O3 has changes to shipments S4, S3.]");
    assertThat(diff.changes().get(0).addedRoutes()).containsExactly(site.routes.get(5));
    assertThat(diff.changes().get(0).droppedRoutes()).containsExactly(before.routes().get(3));
  }

  @Test
  void whatHappensBeyondStorageIsNoNewsToATruck() {
    Plan before = site.plan();
    site.routes.set(1, route(S2, 3).from("I1", 0).to("O2", 4).build());

    assertThat(PlanDiff.between(before, site.plan()).changes())
        .extracting(PlanChange::truck)
        .containsExactly("O2");
  }

  @Test
  void plansOfDifferentClocksAreRefused() {
    ZonedDateTime six = ZonedDateTime.parse("2026-03-17T06:00+01:00");
    site.day.clock(SiteClock.of(six, Duration.ofHours(1)));
    Plan before = site.plan();
    site.day.clock(SiteClock.of(six.plusHours(1), Duration.ofHours(1)));

    assertThatThrownBy(() -> news(before, site.plan())).hasMessageContaining("plans of one day");
  }
}

package io.crossdock;

import static io.crossdock.RealSite.S2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CarryOverTest {
  private final RealSite site = new RealSite();
  private final List<Warning> warnings = new ArrayList<>();
  private final Instance.Builder next =
      Instance.builder().periods(8).doors(DoorPool.INBOUND, 1).doors(DoorPool.OUTBOUND, 1);

  private Instance carry() {
    return site.plan().carryOver(next.build(), warnings::add);
  }

  @Test
  void theRestKeepsItsIdAndWhatIsLostIsTold() {
    site.routes.set(4, Route.builder("Lyon", 1).build());
    next.initialStock("Lyon", 3);

    Instance day = carry();

    assertThat(day.initialStock()).isEqualTo(Map.of("Lyon", 4));
    assertThat(day.stock()).containsExactly(S2.toBuilder().pallets(1).due(0).clearTruck().build());
    assertThat(warnings).extracting(Warning::trucks).containsExactly(List.of("O2"), List.of("I2"));
    assertThat(warnings.get(0).shipments()).containsExactly("S2");
    assertThatThrownBy(() -> site.plan().carryOver(day))
        .hasMessageContaining("S2: id is a duplicate");
  }

  @Test
  void aTruckIsKeptOnlyIfItStillGoesThere() {
    OutboundTruck.Builder truck = OutboundTruck.builder("O2").wish(0, 1).capacity(1);
    next.add(truck.destination("Nice").build()).add(InboundTruck.builder("I2").wish(0, 1).build());

    assertThat(carry().stock().get(0).truck()).contains("O2");
    assertThat(warnings).isEmpty();

    next.replace(truck.destination("Metz").build());
    assertThat(carry().stock().get(0).truck()).isEmpty();
  }

  @Test
  void dueTimesShiftByTheClocksOrElseByTheDay() {
    site.inbound(
        "I1", t -> t.clearShipments().add(RealSite.S1).add(S2.toBuilder().due(27).build()));
    assertThat(carry().stock().get(0).due()).hasValue(27 - 8);

    ZonedDateTime six = ZonedDateTime.parse("2026-03-17T06:00+01:00");
    site.day.clock(SiteClock.of(six, Duration.ofHours(1)));
    next.clock(SiteClock.of(six.plusDays(1), Duration.ofMinutes(40)));
    assertThat(carry().stock().get(0).due()).hasValue(4);
  }
}

package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SiteClockTest {
  private static ZonedDateTime paris(String time) {
    return LocalDateTime.parse(time).atZone(ZoneId.of("Europe/Paris"));
  }

  private static SiteClock from(String start) {
    return SiteClock.of(paris(start), Duration.ofMinutes(30));
  }

  @Test
  void wishesRoundOutwardAndHardWindowsInward() {
    SiteClock clock = from("2026-03-02T06:00");
    ZonedDateTime from = paris("2026-03-02T08:10");
    ZonedDateTime to = paris("2026-03-02T09:50");
    Truck truck =
        InboundTruck.builder("I")
            .wish(clock, from, to)
            .allowed(clock, from, to)
            .pinned(clock, from, to)
            .minStay(clock, Duration.ofMinutes(31))
            .build();
    assertThat(truck.wish()).isEqualTo(new Window(4, 8));
    assertThat(truck.allowed()).hasValue(new Window(5, 7));
    assertThat(truck.pinned()).hasValue(new Window(5, 7));
    assertThat(truck.minStay()).isEqualTo(2);
  }

  @Test
  void aNightShiftCountsElapsedTimeAcrossBothClockChanges() {
    assertThat(from("2026-03-02T22:00").periodAt(paris("2026-03-03T06:00"))).isEqualTo(16);
    assertThat(from("2026-03-28T22:00").periodAt(paris("2026-03-29T06:00"))).isEqualTo(14);
    SiteClock autumn = from("2026-10-24T22:00");
    assertThat(autumn.periodAt(paris("2026-10-25T06:00"))).isEqualTo(18);
    assertThat(autumn.timeOf(8).toOffsetDateTime()).hasToString("2026-10-25T02:00+02:00");
    assertThat(autumn.timeOf(10).toOffsetDateTime()).hasToString("2026-10-25T02:00+01:00");
  }

  @Test
  void aReversedWishStaysReversedWithinOnePeriod() {
    Window wish =
        from("2026-03-02T06:00").covering(paris("2026-03-02T08:20"), paris("2026-03-02T08:10"));
    assertThat(wish.length()).isNotPositive();
  }

  @Test
  void periodsAreWholeMinutes() {
    assertThatThrownBy(() -> SiteClock.of(paris("2026-03-02T06:00"), Duration.ofSeconds(90)))
        .hasMessageContaining("PT1M30S");
  }

  @Property(tries = 300, seed = "1")
  void aHardWindowIsTheLargestThatDoesNotWiden(
      @ForAll @IntRange(max = 40_000) int second, @ForAll @IntRange(max = 20_000) int length) {
    SiteClock clock = from("2026-10-24T22:00");
    ZonedDateTime from = clock.start().plusSeconds(second);
    ZonedDateTime to = from.plusSeconds(length);
    Window window = clock.within(from, to);
    assertThat(clock.timeOf(window.start())).isAfterOrEqualTo(from);
    assertThat(clock.timeOf(window.start() - 1)).isBefore(from);
    assertThat(clock.timeOf(window.end())).isBeforeOrEqualTo(to);
    assertThat(clock.timeOf(window.end() + 1)).isAfter(to);
  }
}

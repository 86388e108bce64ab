package io.crossdock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wishes and prices that a builder converts with the day's clock. */
class ClockedInputTest {
  private static final SiteClock CLOCK = clock(30);

  private static ZonedDateTime at(String time) {
    return ZonedDateTime.parse("2026-03-17T" + time + "+01:00[Europe/Paris]");
  }

  private static SiteClock clock(int minutes) {
    return SiteClock.of(at("06:00"), Duration.ofMinutes(minutes));
  }

  private static Instance.Builder day(SiteClock clock) {
    return Instance.builder()
        .clock(clock)
        .periods(clock.periodAt(at("12:00")))
        .doors(DoorPool.INBOUND, 1)
        .doors(DoorPool.OUTBOUND, 1);
  }

  @ParameterizedTest
  @CsvSource({"04:30, 05:30, 2", "05:00, 06:00, 2", "01:50, 02:00, 1", "05:00, 06:10, 1"})
  void aTruckWishedJustBeforeTheDayIsWaiting(String from, String to, int end) {
    InboundTruck truck = InboundTruck.builder("I1").wish(CLOCK, at(from), at(to)).build();

    assertThat(day(CLOCK).add(truck).build().inbound().get(0).wish()).isEqualTo(new Window(0, end));
  }

  @Test
  void anEarlierWishOrAHardWindowIsSaidToEndBeforeTheDay() {
    InboundTruck truck =
        InboundTruck.builder("I1")
            .wish(CLOCK, at("01:00"), at("01:59"))
            .allowed(CLOCK, at("04:30"), at("05:30"))
            .pinned(CLOCK, at("04:30"), at("05:30"))
            .build();

    assertThat(
            catchThrowableOfType(InvalidInputException.class, day(CLOCK).add(truck)::build)
                .faults())
        .hasSize(3)
        .allSatisfy(fault -> assertThat(fault).contains("truck I1", "ends before the day starts"));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 15, 60, 120})
  void pricesByTheHourCostTheSameOnEveryGrid(int minutes) {
    SiteClock clock = clock(minutes);
    Weights weights = Weights.builder().inboundPerHour(clock, 40).storage(0).leftBehind(0).build();
    InboundTruck truck =
        InboundTruck.builder("I1")
            .wish(clock, at("06:00"), at("08:00"))
            .stayCostPerHour(clock, 7)
            .build();
    Docking late = new Docking("I1", clock.within(at("08:00"), at("10:00")), Door.parse("IN-1"));

    Plan plan =
        Plan.fromRoutes(day(clock).weights(weights).add(truck).build(), List.of(late), List.of());

    assertThat(plan.objective()).isEqualTo(2 * 40 + 2 * 7);
  }

  @Test
  void aBadPriceIsShownAsItWasGiven() {
    assertThatThrownBy(() -> Weights.builder().peakPerHour(CLOCK, Double.NaN))
        .hasMessageContaining("weights.peak is NaN per hour");
    assertThatThrownBy(() -> InboundTruck.builder("I1").stayCostPerHour(CLOCK, -40))
        .hasMessageContaining("truck I1: stayCost is -40.0 per hour; give a number from 0 to");
  }
}

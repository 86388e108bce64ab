package io.crossdock.io.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Limits;
import io.crossdock.io.report.TimeAxis.Tick;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TimeAxisTest {
  @Test
  void labelsFallOnFullHoursWhenTheDayDoesNot() {
    assertThat(TimeAxis.ticks(day(16, 45, 15), 4))
        .extracting(Tick::label)
        .containsExactly("06:00", "07:00", "08:00", "09:00");
  }

  @Test
  void aDayThatEndsBeforeAFullHourStillHasALabel() {
    assertThat(TimeAxis.ticks(day(1, 20, 20), 6)).extracting(Tick::label).containsExactly("05:20");
  }

  @Property(tries = 500, seed = "3")
  void everyHorizonHasSomeLabelsAndNeverTooMany(
      @ForAll @IntRange(min = 1, max = Limits.MAX_PERIODS) int periods,
      @ForAll @IntRange(max = 59) int startMinute,
      @ForAll @IntRange(min = 1, max = 1440) int periodMinutes,
      @ForAll @IntRange(min = 6, max = 180) int most) {
    assertThat(TimeAxis.ticks(day(periods, startMinute, periodMinutes), most))
        .hasSizeBetween(Math.max(1, Math.min(periods, most) / 8), most)
        .allMatch(tick -> tick.period() >= 0 && tick.period() < periods);
  }

  private static Instance day(int periods, int startMinute, int periodMinutes) {
    String start = "2026-03-02T05:" + startMinute / 10 + startMinute % 10 + "Z";
    return Instance.builder()
        .periods(periods)
        .clock(Plans.clock(start, periodMinutes))
        .doors(DoorPool.INBOUND, 1)
        .doors(DoorPool.OUTBOUND, 1)
        .build();
  }
}

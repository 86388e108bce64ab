package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftsTest {
  private final List<Warning> warnings = new ArrayList<>();

  private Instance day(String clock, String except) {
    String shifts = "{'usual': 20, 'except': [" + except + "]}";
    String json =
        "{"
            + clock
            + ", 'inbound': [], 'outbound': [], 'moveCapacity': "
            + shifts
            + ", 'doors': {'outbound': 1, 'inbound': "
            + shifts
            + "}}";
    return InstanceJson.parse(json.replace('\'', '"'), warnings::add);
  }

  @ParameterizedTest
  @CsvSource({"2026-03-17, 16, 12", "2026-03-28, 14, 10", "2026-10-24, 18, 14"})
  void oneSiteFileIsRightEveryNight(LocalDate date, int periods, int pause) throws IOException {
    Instance site =
        InstanceJson.readSite(Path.of("../samples/night-site.json"), date, warnings::add);

    assertThat(site.periods()).isEqualTo(periods);
    assertThat(site.moveCapacity().orElseThrow().values()).containsOnlyOnce(0);
    assertThat(site.moveCapacity().orElseThrow().at(pause)).isZero();
    assertThat(site.doors(DoorPool.OUTBOUND).values()).startsWith(1, 1, 1, 1, 2).endsWith(2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aShortBreakTakesItsShareOfTheWorkAndTheWholeDoor() {
    Instance day =
        day(
            "'start': '2026-03-17T06:00', 'periods': 3",
            "{'during': ['6:30', '6:45'], 'value': 0}");

    assertThat(day.moveCapacity().orElseThrow().values()).containsExactly(20, 10, 20);
    assertThat(day.doors(DoorPool.INBOUND).values()).containsExactly(20, 0, 20);
    assertThat(warnings).hasSize(2).allMatch(w -> w.toString().contains("periodMinutes 15 would"));
  }

  @Test
  void timesRecurDatedOnesDoNotAndTheLaterEntryHolds() {
    Instance day =
        day(
            "'start': '2026-03-17T06:00', 'end': '2026-03-19T06:00', 'periodMinutes': 480",
            "{'during': ['22:00', '06:00'], 'value': 5},"
                + "{'during': ['2026-03-18 14:00', '06:00'], 'value': 0},"
                + "{'during': ['2026-01-01 06:00', '14:00'], 'value': 1}");

    assertThat(day.moveCapacity().orElseThrow().values()).containsExactly(20, 20, 5, 20, 0, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'periods': 4                                           | ['6:00', '7:00'] | the day has no start
          'start': '2026-03-17T06:00', 'periods': 4              | [0, 2]           | give two times
          'start': '2026-03-17T06:00', 'periods': 4              | ['7:00', '7:00'] | reversed or empty
          'start': '2026-03-17T06:00', 'periods': 4, 'end': '8:00' | ['6:00', '7:00'] | keep one
          'start': '2026-03-17T06:00', 'end': '6:10'             | ['6:00', '7:00'] | 1 to 2500 periods after
          """)
  void refusesWhatItCannotPlace(String clock, String during, String fault) {
    assertThat(faults(() -> day(clock, "{'during': " + during + ", 'value': 0}")))
        .isNotEmpty()
        .allMatch(text -> text.contains(fault));
  }
}

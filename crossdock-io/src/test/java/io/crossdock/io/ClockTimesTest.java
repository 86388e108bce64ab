package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.Window;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTimesTest {
  private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

  /** Returns a day in Paris, in half hours, whose one truck has the window in a field. */
  private static Instance day(String start, int periods, String field, String from, String to) {
    return InstanceJson.parse(
        """
        {"inbound": [{"id": "A", "load": {}, %s "%s": ["%s", "%s"]}], "outbound": [],
         "periods": %s, "doors": {"inbound": 1, "outbound": 1},
         "start": "%s", "zone": "Europe/Paris"}
        """
            .formatted(
                field.equals("wish") ? "" : "\"wish\": [0, 1],", field, from, to, periods, start));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-17T20:00",
        "2026-03-17 20:00:00.000",
        "2026/3/17 8:00 PM",
        "20260317 20h00",
        "17/03/2026 20:00",
        "3/17/2026 8:00:00 p.m.",
        "17.03.26 20h",
        "17-03-2026 8pm",
        "17 Mar 2026 20:00",
        "17-Mar-26 20:00",
        "Tuesday, March 17th, 2026 at 8:00\u202FPM",
        "2026-03-17T19:00Z",
        "2026-03-17 19:00:00+00",
        "2026-03-17T14:00-05:00"
      })
  void readsTheUsualSpellings(String text) {
    assertThat(ClockTimes.parseStart(text, PARIS).toLocalDateTime())
        .isEqualTo(LocalDateTime.of(2026, 3, 17, 20, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-17 12:00 AM, 2026-03-17T00:00",
    "2026-03-17 12:30 PM, 2026-03-17T12:30",
    "2026-03-17 24:00, 2026-03-18T00:00",
    "03.04.2026 8:00, 2026-04-03T08:00",
    "04/04/2026 8:00, 2026-04-04T08:00"
  })
  void readsTheEdges(String text, LocalDateTime time) {
    assertThat(ClockTimes.parseStart(text, PARIS).toLocalDateTime()).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource({
    "03/04/2026 8:00, 2026-04-03 or 2026-03-04",
    "2026-02-30 8:00, no real date",
    "2026-03-17, no time of day",
    "2026-03-17 8.30, no time of day",
    "2026-03-17 24:30, past 24:00",
    "2026-03-17 25:00, no real time",
    "2026-03-17 13:00 PM, 12-hour clock",
    "2026-03-17 08:00-09:00, a range or an offset",
    "2026-03-29 02:30, does not exist",
    "2026-10-25 02:30, 02:30+02:00 or 02:30+01:00"
  })
  void refusesWhatNamesNoSingleInstant(String text, String cause) {
    assertThat(faults(() -> ClockTimes.parseStart(text, PARIS)))
        .singleElement()
        .asString()
        .contains(text, cause);
  }

  @Test
  void aWishRoundsOutwardAndAHardWindowInward() {
    String start = "2026-03-17T06:00";

    assertThat(day(start, 32, "wish", "08:10", "09:40").trucks().get(0).wish())
        .isEqualTo(new Window(4, 8));
    assertThat(day(start, 32, "allowed", "08:10", "09:40").trucks().get(0).allowed())
        .contains(new Window(5, 7));
    assertThat(day(start, 32, "pinned", "08:10", "09:40").trucks().get(0).pinned())
        .contains(new Window(5, 7));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-17T22:00, 16, 23:30, 00:30, 3, 5",
    "2026-03-17T22:00, 16, 01:00, 02:00, 6, 8",
    "2026-03-17T22:00, 16, 21:00, 07:00, 0, 18",
    "2026-03-17T06:00, 32, 00:00, 24:00, 0, 36",
    "2026-03-17T06:00, 48, 05:00, 06:00, 46, 48",
    "2026-03-17T06:00, 48, 08:00, 06:00, 4, 48",
    "2026-03-17T06:00, 96, 2026-03-18 23:00, 01:00, 82, 86",
    "2026-03-17T06:00, 96, 23:00, 2026-03-18 01:00, 34, 38",
    "2026-03-17T06:00, 96, 2026-03-17 10:00, 2026-03-18 09:00, 8, 54",
    "2026-03-28T22:00, 16, 01:00, 04:00, 6, 10",
    "2026-10-24T22:00, 18, 01:00, 04:00, 6, 14",
    "2026-10-24T22:00, 18, 02:30+02:00, 02:00+01:00, 9, 10"
  })
  void placesAWindowInTheDay(String start, int periods, String from, String to, int a, int b) {
    assertThat(day(start, periods, "allowed", from, to).trucks().get(0).allowed())
        .contains(new Window(a, b));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-17T06:00, 32, 10:00, 09:00, reversed",
    "2026-03-17T06:00, 32, 08:00, 05:00, reversed",
    "2026-03-17T06:00, 32, 10:00, 10:00, reversed",
    "2026-03-17T06:00, 48, 10:00, 09:00, reversed",
    "2026-03-17T06:00, 32, 2026-03-17 10:00, 2026-03-17 09:00, reversed",
    "2026-03-17T06:00, 32, 23:00, 23:30, outside the day",
    "2026-03-17T06:00, 32, 2026-03-16 08:00, 2026-03-16 09:00, outside the day",
    "2026-03-17T06:00, 32, 08:10, 08:40, no whole period of 30 minutes",
    "2026-03-17T06:00, 96, 08:00, 09:00, more than one date",
    "2026-03-28T22:00, 16, 02:30, 04:00, does not exist",
    "2026-10-24T22:00, 18, 01:00, 02:30, happen twice"
  })
  void refusesAWindowThatItCannotPlace(
      String start, int periods, String from, String to, String cause) {
    assertThat(faults(() -> day(start, periods, "allowed", from, to)))
        .singleElement()
        .asString()
        .contains("line 1: truck A: allowed", cause);
  }

  @ParameterizedTest
  @CsvSource({"23:00, 2026-03-17T23:00", "1:10, 2026-03-18T01:10", "21:00, 2026-03-17T21:00"})
  void aTimeAloneGetsTheNearestDate(String text, LocalDateTime time) {
    Instance night = day("2026-03-17T22:00", 16, "wish", "22:00", "23:00");

    assertThat(ClockTimes.parse(text, night).toLocalDateTime()).isEqualTo(time);
  }

  @Test
  void aDayWithNoZoneNeitherTakesNorShowsOffsets() {
    String zoneless = Fixtures.DAY.replace("\"zone\": \"Europe/Paris\",", "");
    Instance day = InstanceJson.parse(zoneless);

    assertThat(InstanceJson.toJson(day)).contains("\"2026-03-04T06:00:00\"").doesNotContain("zone");
    assertThat(faults(() -> ClockTimes.parse("08:00+01:00", day)))
        .singleElement()
        .asString()
        .contains("the day has no zone");
  }
}

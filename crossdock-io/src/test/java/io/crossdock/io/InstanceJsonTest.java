package io.crossdock.io;

import static io.crossdock.io.Fixtures.DAY;
import static io.crossdock.io.Fixtures.day;
import static io.crossdock.io.Fixtures.faults;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.PenaltyRule;
import io.crossdock.PerPeriod;
import io.crossdock.SiteClock;
import io.crossdock.Weights;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceJsonTest {
  @Test
  void formatOneOpens() {
    ZonedDateTime start = ZonedDateTime.parse("2026-03-04T06:00+01:00[Europe/Paris]");
    Instance expected =
        Instance.builder()
            .periods(6)
            .clock(SiteClock.of(start, Duration.ofHours(1)))
            .doors(DoorPool.INBOUND, 1)
            .doors(DoorPool.OUTBOUND, PerPeriod.of(List.of(1, 1, 1, 0, 1, 1)))
            .doors(DoorPool.FLEXIBLE, 1)
            .pairLimit(40)
            .doorRate(30)
            .moveCapacity(PerPeriod.of(List.of(40, 40, 40, 0, 40, 40)))
            .storageCapacity(25)
            .initialStock("Nîmes", 4)
            .penalty(PenaltyRule.PERIODS_OUTSIDE)
            .weights(
                Weights.builder()
                    .inbound(2)
                    .outbound(3)
                    .storage(.5)
                    .leftBehind(7)
                    .peak(.25)
                    .build())
            .add(
                InboundTruck.builder("I1")
                    .wish(0, 2)
                    .allowed(0, 4)
                    .minStay(2)
                    .earlyCost(.5)
                    .lateCost(1.5)
                    .load("Lyon", 20)
                    .load("Nîmes", 13)
                    .build())
            .add(outbound("O1", "Lyon", 20).wish(1, 3).pinned(1, 2).build())
            .add(outbound("O2", "Nîmes", 33).wish(5, 6).minLoad(10).build())
            .build();

    assertThat(day()).isEqualTo(expected);
  }

  private static OutboundTruck.Builder outbound(String id, String destination, int capacity) {
    return OutboundTruck.builder(id).destination(destination).capacity(capacity);
  }

  @Test
  void writesPeriodNumbersAndReadsThemBack(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("day.json");
    InstanceJson.write(day(), file);

    assertThat(Files.readString(file)).contains("{\"id\": \"I1\", \"wish\": [0, 2], ");
    assertThat(InstanceJson.read(file)).isEqualTo(day());
  }

  @Property(tries = 100, seed = "1")
  void anyNameAndPriceSurvives(
      @ForAll @CharRange(from = 0, to = 0xFFFF) @StringLength(max = 20) String name,
      @ForAll @DoubleRange(max = 1e9) @Scale(9) double price)
      throws IOException {
    Instance day =
        day().toBuilder()
            .add(outbound("x" + name, "y" + name, 1).wish(0, 1).lateCost(price).build())
            .build();
    String json = InstanceJson.toJson(day);

    assertThat(json).doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n]]");
    assertThat(InstanceJson.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8))))
        .isEqualTo(day);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-10-25T02:30+01:00[Europe/Paris]",
        "2026-10-25T02:30+02:00[Europe/Paris]",
        "2026-03-04T06:00:01.5-05:00",
        "2026-03-04T06:00Z",
        "2026-03-04T06:00Z[UTC]"
      })
  void anyStartSurvives(ZonedDateTime start) {
    Instance day = day().toBuilder().clock(SiteClock.of(start, Duration.ofMinutes(5))).build();

    assertThat(InstanceJson.parse(InstanceJson.toJson(day))).isEqualTo(day);
  }

  @Test
  void namesEveryFaultOnceWithItsLine() {
    String day =
        """
        {"format": 3, "periods": 6, "periods": 7,
         "doors": {"inbound": 1, "outbound": "2"}, "doorrate": 5,
         "weights": {"inbound": -1, "peak": NaN, "storage": 1e999},
         "inbound": [{"wish": [3, 1], "load": {"Lyon": 2.5, "Nice": -1, "Nice": 4294967297}, "id": "A"},
                     {"wish": [1], "load": []}],
         "outbound": [{"id": "A", "wish": [0, 1], "destination": "LYON ", "capacty": 3}]} x
        """;

    assertThat(faults(() -> InstanceJson.parse(day)))
        .satisfiesExactly(
            f -> assertThat(f).startsWith("line 1: format is 3, newer than format 2"),
            f -> assertThat(f).startsWith("line 1: periods is a duplicate field"),
            f -> assertThat(f).contains("line 2: doors.outbound is \"2\"", "without quotes"),
            f -> assertThat(f).endsWith("field \"doorrate\"; did you mean \"doorRate\"?"),
            f -> assertThat(f).startsWith("line 3: weights.peak is NaN"),
            f -> assertThat(f).startsWith("line 3: weights.storage is 1e999"),
            f -> assertThat(f).startsWith("line 4: truck A: load for Lyon is 2.5; give a whole"),
            f -> assertThat(f).startsWith("line 4: truck A: load for Nice is -1"),
            f -> assertThat(f).startsWith("line 4: truck A: load for Nice is 4294967297"),
            f -> assertThat(f).startsWith("line 4: truck A: load for Nice is a duplicate"),
            f -> assertThat(f).startsWith("line 5: inbound[1]: wish lists 1 value"),
            f -> assertThat(f).startsWith("line 5: inbound[1]: load is a list"),
            f -> assertThat(f).startsWith("line 5: inbound[1]: id is missing"),
            f -> assertThat(f).contains("line 6", "\"LYON \" is ambiguous", "\"Lyon\" (line 4)"),
            f -> assertThat(f).contains("line 6: truck A", "did you mean \"capacity\"?"),
            f -> assertThat(f).startsWith("line 6: truck A: capacity is missing"),
            f -> assertThat(f).contains("line 6", "trailing content"),
            f -> assertThat(f).startsWith("weights.inbound is -1"),
            f -> assertThat(f).contains("truck A: wish is [3, 1]", "reversed"),
            f -> assertThat(f).contains("line 6: truck A", "duplicate"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "periods": 6,       | ''                      | periods is missing
          "periods": 6        | "periods": 1e99999999999 | periods is 1e99999999999
          "periods": 6        | "periods": 2501         | from 1 to 2500
          "capacity": 33      | "capacity": true        | truck O2: capacity is true
          "Europe/Paris"      | "Paris"                 | zone is "Paris"
          "2026-03-04T06:00"  | "06:00"                 | has no date
          "2026-03-04T06:00"  | null                    | the day has no start
          "2026-03-04T06:00"  | "03/04/2026 06:00"      | 2026-04-03 or 2026-03-04
          "PERIODS_OUTSIDE"   | "LATE"                  | DEVIATION
          "wish": [5, 6]      | "wish": [5, "12:00"]    | mixes a period number with a time
          "wish": [5, 6]      | "wish": [6, 7]          | line 20: truck O2: wish is [6, 7]
          "minLoad": 10}      | "minLoad": 10,}         | comma after the last item
          "format": 1,        | // note                 | JSON has no comments
          """)
  void oneSlipIsOneFault(String good, String bad, String message) {
    assertThat(faults(() -> InstanceJson.parse(DAY.replace(good, bad))))
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|is empty", "[]|holds a list", "{\"periods\": [1|cut off", "```json|code fence"})
  void saysWhatIsNotJson(String text, String message) {
    assertThat(faults(() -> InstanceJson.parse(text))).last().asString().contains(message);
  }

  @Test
  void anAccentStoredAsTwoCharactersIsTheSameDestination() {
    assertThat(InstanceJson.parse(DAY.replace("\"Nîmes\": 13", "\"Ni\u0302mes\": 13")))
        .isEqualTo(day());
  }

  @Test
  void wholeNumbersMayHaveAPointOrAnExponent() {
    assertThat(InstanceJson.parse(DAY.replace(": 20", ": 20.0").replace(": 40", ": 4e1")))
        .isEqualTo(day());
  }

  @Test
  void aSiteIsADayWithoutTrucks(@TempDir Path folder) throws IOException {
    String site = DAY.substring(0, DAY.indexOf(",\n  \"inbound\": [")) + "}";
    Path file = Files.writeString(folder.resolve("site.json"), site);

    assertThat(InstanceJson.readSite(file))
        .isEqualTo(day().toBuilder().remove("I1").remove("O1").remove("O2").build());
    assertThat(faults(() -> InstanceJson.read(file)))
        .containsExactly(
            file + " line 1: inbound is missing; add it",
            file + " line 1: outbound is missing; add it");
  }
}

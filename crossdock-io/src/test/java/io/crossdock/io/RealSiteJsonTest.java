package io.crossdock.io;

import static io.crossdock.io.Fixtures.REAL_DAY;
import static io.crossdock.io.Fixtures.REAL_FACTS;
import static io.crossdock.io.Fixtures.REAL_PLAN;
import static io.crossdock.io.Fixtures.faults;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.Facts;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.Replanning;
import io.crossdock.Route;
import io.crossdock.SiteClock;
import io.crossdock.Warning;
import io.crossdock.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealSiteJsonTest {
  private final List<Warning> warnings = new ArrayList<>();
  private final Instance day = InstanceJson.parse(REAL_DAY, warnings::add);

  private static String edit(String text, String from, String to) {
    assertThat(text).contains(from);
    return text.replace(from, to);
  }

  private static Instance.Builder bare() {
    return Instance.builder().periods(1).doors(DoorPool.INBOUND, 1).doors(DoorPool.OUTBOUND, 1);
  }

  @Test
  void timesRoundToTheSafeSideAndAreTold() {
    assertThat(day.changeover()).isEqualTo(1);
    assertThat(day.namedDoors().get(0).closed()).containsExactly(new Window(7, 8));
    assertThat(day.inbound().get(0).maxStay()).hasValue(3);
    assertThat(day.shipment("S1").orElseThrow().due()).hasValue(2);
    assertThat(warnings)
        .flatMap(Warning::fields)
        .containsExactly("changeover", "closed", "due", "maxStay");
  }

  @Test
  void aDayAndItsPlanReadBack() {
    String written = PlanJson.toJson(PlanJson.parse(REAL_PLAN).toPlan(day));
    Plan plan = PlanJson.parse(written).toPlan(day);

    assertThat(InstanceJson.parse(InstanceJson.toJson(day))).isEqualTo(day);
    assertThat(InstanceJson.toJson(day)).contains("\"format\": 2");
    assertThat(InstanceJson.parse(edit(REAL_DAY, "\"format\": 2", "\"format\": 1"))).isEqualTo(day);
    assertThat(plan.objective()).isEqualTo(83.1);
    assertThat(plan.routes()).isEqualTo(PlanJson.parse(REAL_PLAN).routes());
    assertThat(written)
        .contains("\"format\": 2", "\"door\": \"B\"", "\"shortBy\": 2", "\"overdueBy\": 4");
  }

  @Test
  void whatTheBuilderAcceptsReadsBack() {
    Instance.Builder alike = bare();
    List.of("Lyon", "LYON ", "Nîmes", "Ni\u0302mes", "\uFFFD\u0000\uD800")
        .forEach(name -> alike.initialStock(name, 1));
    for (int k = 0; k < 20; k++) {
      // Long runs of escapes, so that some lie across the reader's blocks.
      alike.initialStock("x".repeat(k) + ((char) 0xD83D + "\\" + "uD83D").repeat(60), 1);
    }
    Instance.Builder many = bare();
    for (int k = 0; k <= FileLimits.MAX_DESTINATIONS; k++) {
      many.initialStock("D" + k, 1);
    }
    ZonedDateTime meanTime = ZonedDateTime.parse("1900-01-01T06:00+00:09:21[Europe/Paris]");
    Instance.Builder old = bare().clock(SiteClock.of(meanTime, Duration.ofMinutes(7)));

    for (Instance built : List.of(alike.build(), many.build(), old.build())) {
      assertThat(InstanceJson.parse(InstanceJson.toJson(built)).equals(built)).isTrue();
    }
  }

  @Test
  void closuresOfASiteHoldByTheWallClockOnEveryDate(@TempDir Path folder) throws IOException {
    Path site =
        Files.writeString(
            folder.resolve("site.json"),
            """
            {"start": "22:00", "end": "06:00", "zone": "Europe/Berlin", "periodMinutes": 60,
             "doors": [{"id": "1", "closed": [["04:00", "05:00"], ["12:00", "13:00"],
                                              ["2026-10-23 20:00", "23:00"]]}]}
            """);

    assertThat(InstanceJson.readSite(site, LocalDate.of(2026, 10, 23)).namedDoors().get(0).closed())
        .containsExactly(new Window(6, 7), new Window(0, 1));
    assertThat(InstanceJson.readSite(site, LocalDate.of(2026, 10, 24)).namedDoors().get(0).closed())
        .containsExactly(new Window(7, 8));
  }

  @Test
  void aClosedDoorCountsWhenRoundingHidesAnOverlap() {
    warnings.clear();
    InstanceJson.parse(
        """
        {"start": "2026-03-17T06:00", "periods": 8, "outbound": [],
         "doors": [{"id": "1"}, {"id": "2", "closed": [[0, 8]]}],
         "inbound": [{"id": "A", "wish": [0, 8], "pinned": ["06:00", "07:20"], "load": {}},
                     {"id": "B", "wish": [0, 8], "pinned": ["07:10", "08:00"], "load": {}}]}
        """,
        warnings::add);

    assertThat(warnings).extracting(Warning::kind).contains(Warning.Kind.HIDDEN_OVERLAP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "pallets": 6     | "pallets": 1.5    | line 17: truck I1: shipment S1: pallets is 1.5
          "truck": "O2"    | "truck": "O9"     | line 18: truck I1: shipment S2: truck is O9, which
          "id": "S2"       | "id": "Sé3"       | line 18: truck I1: shipment Sé3: id is a duplicate
          "07:20"          | "soon"            | shipment S1: due is "soon"
          "100 min"        | "20 min"          | truck I1: maxStay is 20 min, which holds no whole period
          "both"           | "either"          | line 7: door C: serves is "either"
          [9, -0.5]        | [9]               | door C: at lists 1 value
          [9, -0.5]        | [9, 1e9]          | line 7: door C: at's y is 1.0E9
          "11:00"          | "09:40"           | line 5: door B: closed is "09:40" to "09:40", which is reversed
          ["B", "C"]       | []                | truck O2: doors is empty
          "needs"          | "need"            | did you mean "needs"?
          "capacity": 9    | "capacity": 9, "destination": "Lyon" | destination and destinations are both
          {"West": 12}     | {"West": 1, "West": 2} | areaCapacity for West is a duplicate
          [50, 0, 0]       | [50, 0]           | distances[1] has 2 values
          "storageAt"      | "pairLimit": 2, "storageAt" | pairLimit is for the paper's instances
          "inbound": [     | "distinctDestinations": [], "inbound": [ | move it above
          """)
  void aSlipInADayIsOneFault(String from, String to, String fault) {
    assertThat(faults(() -> InstanceJson.parse(edit(REAL_DAY, from, to))))
        .singleElement()
        .asString()
        .contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [3, 5], "door": "B" | [3, 5], "door": "FLEX-1" | O2 is at door "FLEX-1", which the site does not have
          ["I2"]              | []                       | I2 has no slot; give it one, or list it in skipped
          ["I2"]              | ["I2", "I1"]             | I1 is listed more than once
          ["I2"]              | ["I2", "I9"]             | I9 is skipped but is not part of the day
          , "loaded": 2       | ''                       | routes[4]: loaded is missing
          "routes"            | "workload"               | routes is missing
          """)
  void aSlipInAPlanIsOneFault(String from, String to, String fault) {
    assertThat(faults(() -> PlanJson.parse(edit(REAL_PLAN, from, to)).toPlan(day)))
        .singleElement()
        .asString()
        .contains(fault);
  }

  @Test
  void aSavedPlanKeepsItsDoorsWhenTheListIsReordered() {
    List<NamedDoor> doors = day.namedDoors();
    Instance reordered =
        day.toBuilder()
            .clearDoors()
            .add(doors.get(2))
            .add(doors.get(1))
            .add(doors.get(0))
            .storageAt(day.storageAt().orElseThrow())
            .distances(new double[][] {{0, 0, 0}, {0, 0, 50}, {0, 5, 2}})
            .build();
    SavedPlan saved = PlanJson.parse(Normalizer.normalize(REAL_PLAN, Normalizer.Form.NFD));

    Plan plan = saved.toPlan(reordered);
    Replanning replanning = saved.replanning(reordered, 2);

    assertThat(plan.visit("I1").doorName()).isEqualTo("B");
    assertThat(replanning.previous()).isEqualTo(plan.schedule());
    assertThat(replanning.routes()).isEqualTo(plan.routes());
    assertThat(replanning.previousClock()).isEqualTo(day.clock());
    assertThat(PlanDiff.between(replanning, plan).changes()).isEmpty();
    assertThat(faults(saved::schedule)).singleElement().asString().contains("schedule(day)");
  }

  @Test
  void onlyADoorThatWasUsedMustStayInTheDay() {
    Instance renamed = InstanceJson.parse(edit(REAL_DAY, "Quai é", "D"));
    SavedPlan saved = PlanJson.parse(REAL_PLAN);

    assertThat(renamed.namedDoor(saved.replanning(renamed, 1).previous().dockings().get(1).door()))
        .isEmpty();
    assertThat(faults(() -> saved.replanning(renamed, 2)))
        .singleElement()
        .asString()
        .contains("O1", "Quai é", "close it");
  }

  @Test
  void aPlanFromFactsIsJudgedFromNowOnWhenItIsReadAgain() {
    Instance stricter = day.toBuilder().areaCapacity("West", 11).build();
    Plan plan = PlanJson.parse(REAL_PLAN).toPlan(day);
    String written = PlanJson.toJson(plan.toBuilder().fromFacts(2).build());

    assertThat(PlanJson.parse(REAL_PLAN).faults(stricter)).hasSize(1);
    assertThat(PlanJson.parse(written).toPlan(stricter).factsBefore()).hasValue(2);
  }

  @Test
  void factsTellNullFromAbsent() {
    assertThat(FactsJson.parse(Normalizer.normalize(REAL_FACTS, Normalizer.Form.NFD), day))
        .isEqualTo(
            Facts.builder()
                .docked("I1", 0)
                .left("I1", 3)
                .door("I1", "Quai é")
                .notDocked("I2")
                .docked("O1", 1)
                .notLeft("O1")
                .routes(List.of(Route.builder("Metz", 2).shipment("Sé3").to("O3", 1).build()))
                .build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "05:50"        | "2026-03-16 08:00" | line 3: truck I1: docked is "2026-03-16 08:00", which lies outside
          "07:10"        | "12:00"            | left is "12:00", which lies outside
          "left": null   | "left": 1          | truck O1: left is 1
          "id": "I2"     | "id": "O1"         | truck O1: it is listed twice
          "docked": null | "dockd": null      | did you mean "docked"?
          """)
  void aSlipInFactsIsOneFault(String from, String to, String fault) {
    assertThat(faults(() -> FactsJson.parse(edit(REAL_FACTS, from, to), day)))
        .singleElement()
        .asString()
        .contains(fault);
  }
}

package io.crossdock.examples.cli;

import static io.crossdock.examples.cli.Run.crossdock;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary exports that are easy to misread, each in a folder of its own. */
class ExportsTest {
  private static final Path EXPORTS = Path.of("src/test/resources/exports");

  @TempDir Path scratch;

  private static Run run(String command, String name, Object... more) {
    Path folder = EXPORTS.resolve(name);
    List<Object> args = new ArrayList<>(List.of(command));
    args.addAll(
        List.of(
            "--trucks", folder.resolve(name.equals("xlsx") ? "trucks.xlsx" : "trucks.csv"),
            "--loads", folder.resolve("loads.csv")));
    if (!List.of(more).contains("--site")) {
      args.addAll(List.of("--site", folder.resolve("site.json")));
    }
    args.addAll(List.of(more));
    return crossdock(args.toArray());
  }

  private static Instance day(Run converted) {
    return InstanceJson.parse(converted.succeeded());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          shifted-header      | 33 | 0 | 3 | ignored the columns "weight, kg", "lines"
          rows-as-pallets     | 33 | 0 | 3 | ignored the column "PO"
          pallet-qty          | 33 | 0 | 3 | ignored the column "sku"
          subtotal-row        | 33 | 0 | 3 | line 4: left out 1 row of totals
          cancelled-status    | 13 | 0 | 3 | line 3: left out 1 row that "status" marks as cancelled: I2
          other-date-column   | 33 | 0 | 3 | I2 (2026-03-18 06:00)
          week-export         | 33 | 0 | 3 | left out 1 row outside the day
          ignored-columns     | 33 | 0 | 3 | ignored the columns "Cut-off", "Door", "ETA"
          start-plus-duration | 33 | 0 | 3 | read "duration" as minutes
          serial-times        | 33 | 0 | 3 | 46098.25 is 2026-03-17 06:00
          range-cell          | 33 | 0 | 3 | ``
          xlsx                | 33 | 0 | 3 | ``
          night-shift-date    | 33 | 0 | 3 | next morning: O1 (2026-03-18 01:00)
          before-day          | 33 | 0 | 2 | waiting at its start: I1 "05:00" to "05:45"
          """)
  void isReadRightly(String name, int pallets, int from, int to, String warning) {
    Run run = run("convert", name);

    assertThat(day(run).trucks()).extracting(Truck::id).containsExactly("I1", "O1");
    InboundTruck truck = day(run).inbound().get(0);
    assertThat(truck.pallets()).isEqualTo(pallets);
    assertThat(truck.wish()).isEqualTo(new Window(from, to));
    assertThat(run.err()).contains(warning);
    assertThat(run.err().isEmpty()).isEqualTo(warning.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unclosed-quote   | loads.csv line 2: a quote opened here is not closed
          qty-is-cases     | qty is 480 beside "sku", so it may not be pallets
          min-stay-minutes | min_stay is "45", which has no unit
          range-as-offset  | wish_from is "08:00-09:00", which is a range
          trailer-twice    | write "T1" under "follows" here
          """)
  void isRefused(String name, String fault) {
    assertThat(run("plan", name).failedWith(2)).contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          booked-slot-cut      | ignored the column "duration"
          destination-mismatch | no truck goes to "42" (33 pallets)
          destination-mismatch | no pallets for "0042" (O1 leaves empty)
          destination-mismatch | nearly match: "0042" and "42"
          multi-stop           | as several stops
          """)
  void isWarnedOf(String name, String warning) {
    Run run = run("convert", name);

    run.succeeded();
    assertThat(run.err()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource({"wms-headings, Scheduled Start, Lyon", "german-headings, Kapazität, Köln"})
  void unknownHeadingsComeWithAMappingThatReadsThem(String name, String heading, String place)
      throws IOException {
    String refusal = run("plan", name).failedWith(2);
    Path mapping = scratch.resolve("mapping.json");
    Files.writeString(mapping, refusal.substring(refusal.indexOf('{')));

    Run run = run("convert", name, "--mapping", mapping);

    assertThat(refusal.substring(0, refusal.indexOf('{'))).contains(heading);
    assertThat(run.err()).isEmpty();
    assertThat(day(run).inbound().get(0).load()).isEqualTo(Map.of(place, 33));
    assertThat(day(run).outbound().get(0).wish()).isEqualTo(new Window(2, 5));
  }

  @Test
  void aRoundedWishIsShownAsItWasTyped() {
    Run run = run("plan", "wish-rounding");

    assertThat(run.succeeded())
        .contains("only as rounded", "06:20 to 07:10")
        .doesNotContain("No carrier to call");
    assertThat(run.err()).contains("06:20 to 07:10 as 06:00 to 07:30", "periodMinutes 10 would be");
  }

  @Test
  void pinsThatOverlapAreBothNamed() {
    assertThat(crossdock("convert", EXPORTS.resolve("pinned-overlap/day.json")).err())
        .contains("A (08:00 to 09:25), B (09:05 to 10:30) overlap");
  }

  @Test
  void aBreakInClockTimeStaysPutWhenTheClocksChange() {
    Run byPeriod = run("convert", "dst-break", "--date", "2026-10-24");
    Run byClock =
        run("convert", "dst-break", "--date", "2026-10-24", "--site", "../samples/night-site.json");

    assertThat(byPeriod.err()).contains("moveCapacity is a list by period, and the clocks change");
    assertThat(byClock.err()).isEmpty();
    assertThat(day(byClock).moveCapacity().orElseThrow().values().indexOf(0))
        .isEqualTo(day(byClock).inbound().get(0).wish().start());
  }

  @Test
  void aPartLoadHasARemedyOfOneLine() {
    assertThat(run("plan", "default-minload").failedWith(3).lines())
        .hasSize(4)
        .last()
        .asString()
        .contains("allow part loads", "27", "weights.shortLoad");
  }

  @Test
  void aTourTakesTheFreightOfEachStop() {
    assertThat(run("plan", "multi-stop").succeeded()).containsPattern("O1 +33/33 +Lyon, Nice");
  }

  @Test
  void aTrailerUnloadsAndThenLoadsAtOneDoor() throws IOException {
    Path doors = Files.writeString(scratch.resolve("doors.csv"), "door\nA\nB\n");
    Path mapping = Files.writeString(scratch.resolve("mapping.json"), "{\"sameVehicle\": true}");

    Run run = run("plan", "trailer-twice", "--door-list", doors, "--mapping", mapping);

    assertThat(run.succeeded())
        .containsPattern("(?m)^([AB]) +\\S+ to (\\S+) +T1 +33 *\\R\\1 +\\2 to \\S+ +T1-out +33/33");
  }

  @Test
  void aTruckHeldToSpareTheFloorIsWarnedOf() {
    assertThat(run("plan", "default-holds-truck").err())
        .contains("far longer than they wished", "maxStay", "weights.storage");
  }

  @ParameterizedTest
  @ValueSource(strings = {"15", "30"})
  void theSiteFileToStartFromHoldsNoTruck(String minutes) {
    Path site = scratch.resolve("site.json");
    crossdock("site", "--zone", "Europe/Paris", "--period-minutes", minutes, "--out", site)
        .succeeded();

    Run run = run("plan", "default-holds-truck", "--site", site, "--date", "2026-03-17");

    assertThat(run.succeeded()).contains("20 into storage", "No carrier to call");
    assertThat(run.err()).isEmpty();
    assertThat(run("plan", "default-minload", "--site", site, "--date", "2026-03-17").succeeded())
        .contains("27/33");
    Instance day = day(run("convert", "multi-stop", "--site", site, "--date", "2026-03-17"));
    assertThat(day.inbound().get(0).maxStay()).hasValue(180 / Integer.parseInt(minutes));
    assertThat(day.changeover()).isEqualTo(minutes.equals("15") ? 1 : 0);
    assertThat(crossdock("site", "--out", site).failedWith(2)).contains("exists");
  }

  @Test
  void theSampleExportIsReadByItsMapping() {
    Path folder = Path.of("../samples/export");
    Instance day =
        day(
            crossdock(
                "convert",
                "--site",
                Run.SITE,
                "--trucks",
                folder.resolve("appointments.csv"),
                "--loads",
                folder.resolve("asn-lines.csv"),
                "--mapping",
                folder.resolve("mapping.json")));

    assertThat(day.trucks())
        .extracting(Truck::id)
        .containsExactly("A-1001", "A-1002", "A-1004", "A-1005");
    assertThat(day.inbound().get(0).load()).isEqualTo(Map.of("Lyon", 14, "Nice", 11));
    assertThat(day.outbound().get(1).capacity()).isEqualTo(24);
  }

  @Test
  void theSampleOfARealSiteIsPlannedFromItsLists() throws IOException {
    Path folder = Path.of("../samples/real-site");
    Path routes = scratch.resolve("routes.csv");

    Run run =
        crossdock(
            "plan",
            "--site",
            folder.resolve("site.json"),
            "--door-list",
            folder.resolve("doors.csv"),
            "--trucks",
            folder.resolve("trucks.csv"),
            "--loads",
            folder.resolve("loads.csv"),
            "--routes-csv",
            routes,
            "--work-limit",
            1);

    run.succeeded();
    assertThat(run.err()).isEmpty();
    assertThat(Files.readString(routes)).containsPattern("S-1,Lyon,\\d+,\\w+,IN-1,11,.*,OUT-1,21,");
  }

  @Test
  void eachSideMayHaveItsOwnList() throws IOException {
    Path in = Files.writeString(scratch.resolve("in.csv"), "id,slot\nI1,06:00-07:30");
    Path out =
        Files.writeString(
            scratch.resolve("out.csv"), "id,slot,dest,capacity\nO1,7:00-8:30,Lyon,33");
    Path loads = EXPORTS.resolve("xlsx/loads.csv");

    assertThat(
            day(crossdock(
                    "convert",
                    "--inbound",
                    in,
                    "--outbound",
                    out,
                    "--loads",
                    loads,
                    "--site",
                    Run.SITE))
                .trucks())
        .isEqualTo(day(run("convert", "xlsx")).trucks());
  }
}

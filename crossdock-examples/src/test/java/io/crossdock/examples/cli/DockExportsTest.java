package io.crossdock.examples.cli;

import static io.crossdock.examples.cli.Run.crossdock;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.Shipment;
import io.crossdock.Strategy;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists and workbooks in the shapes that booking portals and transport systems export. */
class DockExportsTest {
  private static final Path FILES = Path.of("src/test/resources");
  private static final List<List<String>> FLAGS =
      List.of(
          List.of("--site", "site.json"),
          List.of("--door-list", "doors.csv"),
          List.of("--trucks", "trucks.csv", "trucks.xlsx", "trucks.xls", "day.xlsx"),
          List.of("--inbound", "bookings.csv"),
          List.of("--loads", "loads.csv", "consignments.csv", "day.xlsx"));

  @TempDir Path scratch;

  /** Gives each file of a case under the flag that its name stands for. */
  private static Run run(String command, String name, String mapping, Object... more) {
    Path folder = FILES.resolve(name.contains("/") ? name : "exports/" + name);
    List<Object> args = new ArrayList<>(List.of(command, "--date", "2026-03-17"));
    if (name.startsWith("dst")) {
      args.subList(1, 3).clear();
    }
    for (List<String> flag : FLAGS) {
      flag.stream()
          .skip(1)
          .map(folder::resolve)
          .filter(Files::exists)
          .forEach(file -> args.addAll(List.of(flag.get(0), file)));
    }
    if (!mapping.isEmpty()) {
      args.addAll(List.of("--mapping", folder.resolve(mapping + ".json")));
    }
    args.addAll(List.of(more));
    return crossdock(args.toArray());
  }

  private static Instance day(Run converted) {
    return InstanceJson.parse(converted.succeeded());
  }

  /** Each truck with its wish, and the pallets that it brings or the places that it goes to. */
  private static String outline(Instance day) {
    return day.trucks().stream()
        .map(
            truck ->
                "%s %d-%d %s"
                    .formatted(
                        truck.id(),
                        truck.wish().start(),
                        truck.wish().end(),
                        truck instanceof InboundTruck in
                            ? in.pallets()
                            : String.join(">", ((OutboundTruck) truck).destinations()))
                    .strip())
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          any-time-that-day     | stated  | I1 4-8 20, I2 0-64 12, O1 4-8 Lyon, O2 0-64 Nice | ``
          appointments-only     | mapping | 5004 12-16 0, 5001 10-14, 5002 10-14, 5003 10-14 | ``
          blank-parent          | stated  | I1 4-8 20, I2 8-12 12, O1 4-12 Lyon, O2 4-12 Nice | ``
          date-no-year          | ``      | I1 4-8 20, O1 4-8 Lyon | I2 (2026-03-18 07:00)
          dst-duration-refused  | ``      | I1 7-9 33, O1 6-11 Lyon | no doorRate
          dst-duration-short    | ``      | I1 2-4 33, O1 6-11 Lyon | no doorRate
          eq-quote              | ``      | 0042 0-4 33, O1 2-6 Lyon | no doorRate
          export-in-utc         | mapping | I1 4-8 20, O1 4-8 Lyon | read "Start (UTC)" as UTC
          export-in-utc         | stated  | I1 4-8 20, O1 4-8 Lyon | ``
          guess-beats-mapping   | mapping | I1 4-8 20, I2 36-40 12, O1 4-10 Lyon, O2 36-40 Nice | ignored the column "Departure Time"
          merged-cells          | ``      | I1 4-8 20, O1 4-8 Lyon | I3 (2026-03-18 09:00), O2
          mixed-pallet          | ``      | I1 4-8 2, I2 8-12 1, O1 4-12 Lyon, O2 4-12 Nice | ignored the columns "sku"
          mixed-pallet          | stated  | I1 4-8 2, I2 8-12 1, O1 4-12 Lyon, O2 4-12 Nice | ``
          no-truck-id           | stated  | HUB-LYS 08:00 8-14 Lyon, HUB-NCE 08:00 8-14 Nice, HUB-LYS 14:00 32-38 Lyon | ``
          real-quantities       | stated  | I1 4-8 20, I2 8-12 1, O1 4-12 Lyon, O2 4-12 Nice | ``
          small-lines           | mapping | I1 4-8 10, I2 8-12 2, O1 4-12 Lyon, O2 4-12 Nice | makes 12 pallets; added up first, they make 3
          small-lines           | stated  | I1 4-8 1, I2 8-12 2, O1 4-12 Lyon, O2 4-12 Nice | ``
          stop-rows             | ``      | T1 8-12 A>B | further orders or stops of a truck above: T1
          time-spellings        | ``      | I1 4-8 20, O1 4-8 Lyon | ``
          truck-on-several-rows | mapping | I1 4-8 20, O1 4-8 Lyon | took 4 rows for further orders
          """)
  void aListIsReadRightly(String name, String mapping, String trucks, String warning) {
    Run run = run("convert", name, mapping);

    assertThat(outline(day(run))).isEqualTo(trucks);
    assertThat(run.err()).contains(warning);
    assertThat(run.err().isEmpty()).as(run.err()).isEqualTo(warning.isEmpty());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date-with-time  | I1 0-4 33, O1 2-6 Lyon
          iso-date-cell   | I1 0-4 33, O1 2-6 Lyon
          merged-date     | I1 0-4 33, O1 2-6 Lyon
          merged-required | I1 0-4 33, O1 2-6 Lyon
          past-midnight   | I1 2-6 33, O1 3-5 Lyon
          prefix-format   | IN-001 0-4 33, OUT-002 2-6 01234-567
          shared-formula  | I1 0-4 33, O1 2-6 Lyon
          strict          | I1 0-4 33, O1 2-6 Lyon
          time-1970       | I1 0-4 33, O1 2-6 Lyon
          x000D           | I1 0-4 33, O1 2-6 Lyon
          x000D-heading   | I1 0-4 33, O1 2-6 Lyon
          """)
  void aWorkbookIsReadAsItIsShown(String name, String trucks) {
    Instance day = day(run("convert", "workbooks/" + name, ""));

    assertThat(outline(day)).isEqualTo(trucks);
    assertThat(day.inbound().get(0).load())
        .isEqualTo(Map.of(day.outbound().get(0).destination(), 33));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hard-window-dropped                | truck I1: allowed is "08:00-09:00; 14:00-16:00"
          local-error                        | "#NV", which is a spreadsheet's error
          blank-parent                       | let "fillDown" repeat
          workbooks/formula-no-value         | truck O1: allowed_to is "#UNSAVED!"
          workbooks/formula-placeholder-zero | truck O1: min_load is "#UNSAVED!"
          workbooks/html-as-xls              | this is a web page
          """)
  void isRefusedWithItsCause(String name, String fault) {
    assertThat(run("convert", name, "").failedWith(2)).contains(fault).doesNotContain("--mapping");
  }

  @Test
  void bookingsAloneGetDoorsAndKeepTheirLength() {
    Run run = run("plan", "appointments-only", "mapping", "--report", scratch.resolve("day.html"));

    assertThat(run.succeeded())
        .contains("Nothing needs attention", " to call:", "09:00 to 10:00  5004")
        .doesNotContain("shortened", "0/0");
    assertThat(run.err()).isEmpty();
    assertThat(scratch.resolve("day.html")).content().doesNotContain("0/0", "takes 0");
  }

  @Test
  void theSampleOfBookingsIsPlannedByEveryStrategy() {
    for (Strategy strategy : Strategy.values()) {
      Run run =
          crossdock(
              "plan",
              "--site",
              Run.SITE,
              "--trucks",
              "../samples/bookings.csv",
              "--strategy",
              strategy,
              "--work-limit",
              1);

      assertThat(run.succeeded()).contains("Nothing needs attention").doesNotContain("shortened");
      assertThat(run.err()).isEmpty();
    }
  }

  @Test
  void bookingsWithFreightKeepTheirLengthOrTheSummarySaysHow() {
    assertThat(run("plan", "booked-length-cut", "").succeeded())
        .contains("bookings shortened", "min_stay", "keepLength");
    assertThat(run("plan", "booked-length-cut", "stated").succeeded())
        .contains("carriers to call")
        .doesNotContain("shortened");
  }

  @Test
  void aBookingForAnyTimeStillLastsAsLongAsItSays() {
    assertThat(day(run("convert", "any-time-that-day", "stated")).trucks())
        .extracting(Truck::minStay)
        .containsExactly(1, 4, 1, 4);
  }

  @Test
  void yesAndNoBecomeFeatures() {
    assertThat(day(run("convert", "door-flags", "mapping")).namedDoors())
        .extracting(door -> List.copyOf(door.features()))
        .containsExactly(List.of("cold"), List.of("cold", "hazmat"), List.of("cold"));
  }

  @Test
  void aDoorOutOfServiceIsClosedAllDay() {
    Run run = run("convert", "door-status", "");

    assertThat(day(run).namedDoors())
        .filteredOn(door -> door.closed().equals(List.of(new Window(0, 64))))
        .extracting(NamedDoor::id)
        .containsExactly("D1", "D3");
    assertThat(run.err()).contains("D1 (\"Maintenance\"), D3 (\"Out of service\")");
  }

  @Test
  void aDateEndsEvenWhereTheClocksSkipMidnight() {
    Instance day = day(run("convert", "dst-midnight-due", ""));

    assertThat(day.inbound().get(0).shipments().get(0).due()).hasValue(36);
  }

  @Test
  void stockDatedForALaterDayIsLeftOut() {
    assertThat(day(run("convert", "other-days-orders", "mapping")).stock())
        .extracting(Shipment::id)
        .containsExactly("S1");
  }

  @Test
  void theMappingOfferedTakesTheBookingAndNotWhatHappened() throws IOException {
    String refusal = run("convert", "starter-mapping", "").failedWith(2);
    Files.writeString(scratch.resolve("offer.json"), refusal.substring(refusal.indexOf('{')));

    Run run = run("convert", "starter-mapping", scratch.resolve("offer").toString());

    assertThat(outline(day(run))).isEqualTo("I1 4-8 20, O1 4-8 Lyon");
    assertThat(run.err()).isEmpty();
    assertThat(run("convert", "starter-mapping", "offered").err())
        .contains("read \"Arrival Time\" as the booking, though that may be in \"Appt Time\"");
  }

  @Test
  void theMappingOfferedAsksWhereItIsNotSure() throws IOException {
    Path tours = FILES.resolve("exports/mapping-guess/tours.csv");
    String refusal = run("convert", "mapping-guess", "", "--outbound", tours).failedWith(2);
    Files.writeString(scratch.resolve("offer.json"), refusal.substring(refusal.indexOf('{')));

    assertThat(refusal.substring(refusal.indexOf("\"outbound\": {")))
        .contains("\"id\": \"Route No\"", "\"destination\": \"?\"", "\"allowed_to\": \"?\"");
    assertThat(
            run(
                    "convert",
                    "mapping-guess",
                    scratch.resolve("offer").toString(),
                    "--outbound",
                    tours)
                .failedWith(2))
        .contains("the mapping still has \"?\" for allowed_to, destination");
  }

  private static Run hub(String mapping, String tours) {
    return run("convert", "hub", mapping, "--outbound", FILES.resolve("exports/hub/" + tours));
  }

  @Test
  void aHubsDayIsTheSameFromEitherListOfTours() {
    Instance day = day(hub("tours", "tours.csv"));

    assertThat(day(hub("tour_stops", "tour_stops.csv"))).isEqualTo(day);
    assertThat(day.outbound().get(0).destinations()).containsExactly("S4149", "S4107", "S4177");
    assertThat(day.shipment("C03170001").flatMap(Shipment::truck)).hasValue("T1701");
    assertThat(day.namedDoors()).hasSize(24);
  }

  @Test
  void aTruckThatIsNotListedIsBlamedOnceForAllItsFreight() throws IOException {
    String mapping = Files.readString(FILES.resolve("exports/hub/tours.json"));
    Files.writeString(
        scratch.resolve("all.json"),
        mapping.replace("\"date\": \"Despatch By\"", "\"date\": null"));

    assertThat(hub(scratch.resolve("all").toString(), "tours.csv").failedWith(2).lines())
        .singleElement()
        .asString()
        .contains("T1801", "T1802", "T1803", "T1804");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `, "separator": ">"`          | ``                          | give destinations its heading and its "separator"
          "outbound_truck": "Route No" | "outbound_truck": "Temp"    | ids under "Temp"
          "id": "Booking Ref"          | "id": "Reg"                 | ids under "Booking Ref"
          "DD60": 60,                  | ``                          | Trailer Type is "DD60"
          """)
  void aWrongSettingIsOneFaultAndNotOneForEachRow(String right, String wrong, String fault)
      throws IOException {
    String mapping = Files.readString(FILES.resolve("exports/hub/tours.json"));
    Files.writeString(scratch.resolve("wrong.json"), mapping.replace(right, wrong));

    String refusal = hub(scratch.resolve("wrong").toString(), "tours.csv").failedWith(2);

    assertThat(refusal.lines()).singleElement().asString().contains(fault);
  }
}

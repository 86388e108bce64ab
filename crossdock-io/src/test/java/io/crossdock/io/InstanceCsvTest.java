package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.crossdock.DoorPool;
import io.crossdock.Fault;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Window;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceCsvTest {
  private static final Path SAMPLES = Path.of("../samples");
  private static Instance day;
  private static InstanceCsv reader;
  private static String trucks;
  private static String loads;

  @BeforeAll
  static void readSamples() throws IOException {
    day = InstanceJson.read(SAMPLES.resolve("day.json"));
    reader = InstanceCsv.forSite(InstanceJson.readSite(SAMPLES.resolve("site.json")));
    trucks = Files.readString(SAMPLES.resolve("trucks.csv"));
    loads = Files.readString(SAMPLES.resolve("loads.csv"));
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static Instance read(String truckList, String loadList) throws IOException {
    return reader.read(bytes(truckList), bytes(loadList));
  }

  @Test
  void theSampleListsAreTheSampleDay() throws IOException {
    assertThat(reader.read(SAMPLES.resolve("trucks.csv"), SAMPLES.resolve("loads.csv")))
        .isEqualTo(day);
  }

  @Test
  void aCellThatIsRefusedHasItsHeadingAndValue() {
    String changed = loads.replace("IN-101,Lyon,14", "IN-101,Lyon,many");
    Fault fault =
        catchThrowableOfType(InvalidInputException.class, () -> read(trucks, changed))
            .details()
            .get(0);
    assertThat(fault.kind()).isEqualTo(Fault.Kind.BAD_VALUE);
    assertThat(fault.line()).hasValue(2);
    assertThat(fault.field().orElseThrow()).contains("pallets");
    assertThat(fault.value().orElseThrow()).contains("many");
  }

  private static Named<UnaryOperator<String>> form(String name, UnaryOperator<String> change) {
    return Named.of(name, change);
  }

  private static String header(String text, UnaryOperator<String> change) {
    int end = text.indexOf('\n');
    return change.apply(text.substring(0, end)) + text.substring(end);
  }

  private static String quoted(String text) {
    return text.replaceAll("[^,\n]+", "\"$0\"");
  }

  static Stream<Named<UnaryOperator<String>>> forms() {
    return Stream.of(
        form("CRLF", s -> s.replace("\n", "\r\n")),
        form("CR under a title", s -> ("Tuesday\n\n" + s).replace('\n', '\r')),
        form("no last line end", String::strip),
        form("semicolons and decimal commas", s -> s.replace(',', ';').replace('.', ',')),
        form("tabs", s -> s.replace(',', '\t')),
        form("quoted tabs", s -> quoted(s).replace(',', '\t')),
        form("a separator line", s -> "sep=;\n" + s.replace(',', ';')),
        form("capitals", s -> header(s, h -> h.toUpperCase(Locale.ROOT).replace('_', ' '))),
        form("stray spaces", s -> s.replace(",", "\u00A0, ")),
        form("spaces around quotes", s -> quoted(s).replace(",", " , ")),
        form("a title", s -> "\"Dock\" plan; Tuesday, week 12\nTruck,all\n,,\n" + s),
        form("empty rows", s -> s.replace("\n", "\n\n,,\n  \n")),
        form("a trailing separator", s -> s.replace("\n", ",\n")),
        form("no trailing separators", s -> s.replaceAll(",+\n", "\n")),
        form("a note column", s -> s.replace("\n", ",\"ring, then\nwait\"\n")),
        form("a totals row", s -> s + "Total,,176\n"),
        form("the header again", s -> s + s.lines().findFirst().orElseThrow()),
        form("a code fence", s -> "```csv\n" + s + "```\n"),
        form("separate accents", s -> Normalizer.normalize(s, Normalizer.Form.NFD)),
        form("whole numbers with a point", s -> s.replace(",33,", ",33.0,")),
        form("short hours", s -> s.replaceAll(",0(\\d:)", ",$1")),
        form("seconds", s -> s.replaceAll("\\d:\\d\\d", "$0:00")),
        form("AM", s -> s.replaceAll(",0(\\d:\\d\\d)", ",$1 AM").replace("13:00", "1:00 pm")),
        form("dates", s -> s.replaceAll("\\d\\d:\\d\\d", "17/03/2026 $0")),
        form(
            "a date column",
            s ->
                header(
                    s.replace("\nIN", "\n3/17/26,IN").replace("\nOUT", "\n17 Mar 2026 0:00,OUT"),
                    h -> "Date," + h)),
        form("stays in periods", s -> s.replace("60 min", "2")),
        form("stays in hours", s -> s.replace("60 min", "0:45")),
        form("short directions", s -> s.replace("inbound", "IN").replace("outbound", "Out")),
        form(
            "other headings",
            s -> s.replace("wish_from,wish_to", "Arrival,Departure").replace("pallets", "Qty")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aFileAsPeopleSaveItIsTheSameDay(UnaryOperator<String> form) throws IOException {
    assertThat(read(form.apply(trucks), form.apply(loads))).isEqualTo(day);
  }

  private static String rowPerPallet(String extraHeading) {
    StringBuilder list = new StringBuilder("Weight,Truck,Destination," + extraHeading + "\n");
    for (String lot : loads.lines().skip(1).toList()) {
      String[] cells = lot.split(",");
      for (int k = Integer.parseInt(cells[2]); k > 0; k--) {
        list.append("410," + cells[0] + "," + cells[1] + "," + list.length() + "\n");
      }
    }
    return list.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"SSCC", "Pallet", "Pallet ID", "Order"})
  void aRowMayBeOnePallet(String heading) throws IOException {
    assertThat(read(trucks, rowPerPallet(heading))).isEqualTo(day);
  }

  @Test
  void rowsOfOneLotAddUp() throws IOException {
    assertThat(read(trucks, loads.replace("Lyon,14", "Lyon,10\nIN-101,Lyon,4"))).isEqualTo(day);
  }

  @Test
  void refusesAListThatMayOrMayNotCountPallets() {
    for (String list : new String[] {rowPerPallet("Qty"), loads.replace("pallets", "Anzahl")}) {
      assertThat(faults(() -> read(trucks, list)))
          .singleElement()
          .asString()
          .contains("load list line 1", "ambiguous whether a row is one pallet");
    }
  }

  @Test
  void refusesAPalletListedTwice() {
    assertThat(faults(() -> read(trucks, rowPerPallet("SSCC") + "410,IN-101,Lyon,30\n")))
        .singleElement()
        .asString()
        .contains("SSCC 30 of truck IN-101 is also on line 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IN-102,Lyon,19 | IN-102,LYON ,19    | line 5: destination "LYON" is ambiguous beside "Lyon" (truck list line 8)
          IN-102,Lyon,19 | IN-102,Lyon.,19    | line 5: destination "Lyon." is ambiguous beside "Lyon"
          IN-102,Lyon,19 | IN-102,Nimes,19    | line 5: destination "Nimes" is ambiguous beside "Nîmes"
          IN-102,Lyon,19 | in-102,Lyon,19     | line 5: truck "in-102" is not in the truck list; "IN-102" is
          IN-102,Lyon,19 | OUT-201,Lyon,19    | line 5: truck OUT-201 is outbound
          IN-102,Lyon,19 | IN-102,Lyon,1.5    | line 5: pallets is "1.5"; give a whole number
          IN-102,Lyon,19 | IN-102,Lyon,-1     | line 5: pallets is "-1"
          IN-102,Lyon,19 | IN-102,Lyon,"1,000" | line 5: pallets is "1,000", which is ambiguous
          IN-102,Lyon,19 | IN-102,Lyon,1,000  | line 5: the row has 4 cells and the header 3
          IN-102,Lyon,19 | IN-102,Lyon,       | line 5: pallets is empty
          IN-102,Lyon,19 | IN-102,#N/A,19     | line 5: destination is "#N/A", which is a spreadsheet's error
          IN-102,Lyon,19 | IN-102,"Lyon,19    | line 5: a quote opened here is not closed
          IN-102,Lyon,19 | IN-102,Lyon,"1"9   | line 5: the row that starts here has a stray quote
          truck,         | lorry,             | line 1: the header has no column truck
          """)
  void namesTheLineOfALoad(String good, String bad, String message) {
    assertThat(faults(() -> read(trucks, loads.replace(good, bad))))
        .singleElement()
        .asString()
        .startsWith("load list " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IN-105,inbound,09:00 | IN-105,inbound,03/04/2026 09:00 | line 6: truck IN-105: wish_from is "03/04/2026 09:00", which is ambiguous
          IN-105,inbound,09:00 | IN-105,inbound,9         | line 6: truck IN-105: wish_from is "9", which is a bare number
          IN-105,inbound,09:00 | IN-105,inbound,9.375     | line 6: truck IN-105: wish_from is "9.375", which is a bare number
          IN-105,inbound,09:00 | IN-105,inbound,11:00     | line 6: truck IN-105: wish is "11:00" to "10:30", which is reversed
          IN-105,inbound       | IN-105,sideways          | line 6: truck IN-105: direction is "sideways"
          OUT-202,outbound     | OUT-202,inbound          | line 9: truck OUT-202 is inbound, but has the destination "Nice"
          OUT-202              | OUT-201                  | line 9: truck OUT-201: id is a duplicate
          Nice,33,24           | Nice,33,34               | line 9: truck OUT-202: minLoad is 34
          60 min,2.5           | 1.5,2.5                  | line 10: truck OUT-203: min_stay is "1.5"; give 1 to 2500 periods, or a time
          2.5                  | NaN                      | line 10: truck OUT-203: late_cost is "NaN"
          min_load             | min_lod                  | line 1: unknown column "min_lod"; did you mean "min_load"?
          min_stay             | min stay (days)          | line 1: unknown column "min stay (days)"
          min_load             | Capacity                 | line 1: columns "capacity" and "Capacity" are ambiguous
          """)
  void namesTheLineOfATruck(String good, String bad, String message) {
    assertThat(faults(() -> read(trucks.replace(good, bad), loads)))
        .singleElement()
        .asString()
        .startsWith("truck list " + message);
  }

  @Test
  void countsLinesFromTheTopAndReportsBothFiles() {
    String titled = "Dock plan\r\n\r\n" + trucks.replace("2.5", "dear");

    assertThat(faults(() -> read(titled, loads.replace(",19", ",x"))))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("truck list line 12:"),
            fault -> assertThat(fault).startsWith("load list line 5:"));
  }

  @Test
  void refusesListsWithNothingInThem() {
    assertThat(faults(() -> read("", "a,b\n1,2")))
        .satisfiesExactly(
            fault -> assertThat(fault).startsWith("truck list: the file is empty"),
            fault -> assertThat(fault).startsWith("load list: there is no header"));
    assertThat(faults(() -> read(trucks, "truck,destination,pallets\n")))
        .singleElement()
        .asString()
        .contains("no loads below the header");
  }

  @Test
  void theDateOrderSettlesAnAmbiguousDate() throws IOException {
    Instance site = InstanceJson.readSite(SAMPLES.resolve("site.json"), LocalDate.of(2026, 4, 3));
    InstanceCsv april = InstanceCsv.forSite(site);
    String dated = trucks.replaceAll("\\d\\d:\\d\\d", "03/04/2026 $0");

    assertThat(april.withDateOrder(DateOrder.DMY).read(bytes(dated), bytes(loads)).trucks())
        .isEqualTo(day.trucks());
    assertThat(faults(() -> april.withDateOrder(DateOrder.MDY).read(bytes(dated), bytes(loads))))
        .isNotEmpty()
        .allMatch(fault -> fault.contains("lies outside the day (2026-04-03T06:00 to"));
  }

  @Test
  void withoutAClockWindowsArePeriodNumbers() throws IOException {
    InstanceCsv plain =
        InstanceCsv.forSite(
            Instance.builder()
                .periods(8)
                .doors(DoorPool.INBOUND, 1)
                .doors(DoorPool.OUTBOUND, 1)
                .build());
    String list = "id,side,from,to,earliest,pinned from,pinned to,early cost\nA,in,2,4,1,3,5,0.125";
    String load = "truck,destination,pallets\nA,Lyon,3";

    assertThat(plain.read(bytes(list), bytes(load)).inbound())
        .singleElement()
        .satisfies(
            truck -> {
              assertThat(truck.wish()).isEqualTo(new Window(2, 4));
              assertThat(truck.allowed()).contains(new Window(1, 8));
              assertThat(truck.pinned()).contains(new Window(3, 5));
              assertThat(truck.earlyCost()).isEqualTo(0.125);
            });
    assertThat(faults(() -> plain.read(bytes(list.replace("in,2", "in,8:00")), bytes(load))))
        .singleElement()
        .asString()
        .contains("the day has no start");
  }
}

package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static io.crossdock.io.Lists.LOADS;
import static io.crossdock.io.Lists.TRUCKS;
import static io.crossdock.io.Lists.list;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mappings for lists whose rows and values are not in the usual shape. */
class ReshapingTest {
  private final Lists lists = new Lists();

  @Test
  void theRowsOfATourAreSortedByTheirSequenceWhereverTheyStand() throws IOException {
    lists.mapped(
        "{'trucks': {'columns': {'stop_sequence': 'Drop'},"
            + " 'fillDown': ['id', 'side', 'from', 'to', 'capacity']}}");

    Instance day =
        lists.read(
            "id,side,from,to,capacity,Drop,dest / O1,out,7:00,8:00,33,10,Metz / ,,,,,2,Nice"
                + " / O2,out,7:00,8:00,33,1,Nice / O1,out,7:00,8:00,33,1,Lyon / ,,,,,3,Nice",
            "truck,dest,pallets / stock,Lyon,3");

    assertThat(day.outbound())
        .extracting(truck -> truck.destinations())
        .containsExactly(List.of("Lyon", "Nice", "Metz"), List.of("Nice"));
    assertThat(lists.warnings).isEmpty();
  }

  @Test
  void aProductIsNoTotalThoughItsRowIsFilledDown() throws IOException {
    lists.mapped("{'loads': {'fillDown': ['truck', 'dest']}}");
    String loads = "truck,dest,item,pallets / I1,Lyon,Soap,1 / ,,Total Care,2 / ,,Total,3";

    assertThat(lists.read(TRUCKS, loads).inbound().get(0).pallets()).isEqualTo(3);
  }

  @Test
  void rowsThatDifferAreTheOnlyFault() {
    String trucks = TRUCKS + " / O1,out,7:00,9:00,Nice,26";

    assertThat(faults(() -> lists.read(trucks, "truck,dest,pallets,outbound_truck / I1,Nice,3,O1")))
        .singleElement()
        .asString()
        .contains(
            "line 4: truck O1: id is a duplicate of line 3, with another capacity and wish_to");
  }

  @Test
  void aStatusThatIsFilledDownLeavesOutItsGroupAndATotalIsNotFilled() throws IOException {
    lists.mapped("{'loads': {'fillDown': ['truck', 'status']}}");
    String loads =
        "truck,status,dest,pallets / I1,void,Lyon,1 / ,,Lyon,2 / I1,open,Lyon,4 / ,,Total,4 / ,,Lyon,8";

    assertThat(lists.read(TRUCKS, loads).inbound().get(0).load()).isEqualTo(Map.of("Lyon", 12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'numbered': true, 'prefix': 'T'}                | T1 | T2
          {'heading': 'Ref', 'numbered': true}             | A  | 2
          {'heading': ['Lane', 'Ref'], 'separator': '/'}   | X/A | X
          """)
  void anIdIsNumberedOrJoined(String id, String first, String second) throws IOException {
    lists.mapped("{'trucks': {'columns': {'id': " + id + "}}}");

    assertThat(
            lists
                .reader
                .readBookings(list("Lane,Ref,side,slot / X,A,in,6:00-7:00 / X,,in,6:00-7:00"))
                .trucks())
        .extracting(Truck::id)
        .containsExactly(first, second);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          , | 'perPallet': 100                 | 1.200    | 1.200,5 | 25
          , | 'perPallet': 100, 'round': 'sum' | 1 250    | 1,250   | 13
          . | 'perPallet': 100, 'round': 'sum' | 1,250    | 1'250.0 | 25
          . | 'perPallet': 3, 'round': 'sum'   | 1        | 2       | 1
          , | 'round': 'sum'                   | 0,5      | 1,5     | 2
          , | 'round': 'row'                   | 0,5      | 1,5     | 3
          """)
  void quantitiesAreReadInTheListsStyle(String mark, String rule, String a, String b, int pallets)
      throws IOException {
    lists.mapped(
        "{'loads': {'separator': '~', 'decimalMark': '%s', 'columns': {'pallets': {%s}}}}"
            .formatted(mark, rule));

    Instance day = lists.read(TRUCKS, "truck~dest~pallets / I1~Lyon~" + a + " / I1~Lyon~" + b);

    assertThat(day.inbound().get(0).pallets()).isEqualTo(pallets);
    assertThat(lists.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'decimalMark': ','        | truck;dest;pallets / I1;Lyon;26.42                   | is no number with the decimal mark
          'fillDown': ['pallets']   | truck,dest,pallets / I1,Lyon,2 / I1,Nice,            | shared with the row above
          'fillDown': ['Lorry']     | truck,dest,pallets / I1,Lyon,2                       | "Lorry" (named in the mapping)
          'ignore': ['sku']         | truck,dest,sscc,sku / I1,Lyon,7,a / I1,Nice,7,b      | with other freight
          'ignore': ['sku']         | truck,dest,sscc,sku / I1,Lyon,3.4E+16,a / I1,Lyon,3.4E+16,b | has cut its digits
          """)
  void whatCannotBeReshapedIsRefused(String settings, String loads, String fault) {
    lists.mapped("{'loads': {" + settings + "}}");

    assertThat(faults(() -> lists.read(TRUCKS, loads))).singleElement().asString().contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          03-17 | 'zone': 'UTC'                          | from,to        | 7:00,8:30
          07-17 | 'zone': 'UTC'                          | from,to        | 6:00,7:30
          07-17 | 'zone': 'UTC'                          | date,slot      | 2026-07-17,0600-0730
          03-17 | 'zone': '-05:00'                       | from,duration  | 2:00,90 min
          03-17 | 'zone': 'America/Los_Angeles'          | date,from,to   | 2026-03-17,0:00,1:30
          03-17 | 'zone': 'Pacific/Honolulu'             | date,from,to   | 2026-03-16,21:00,22:30
          03-17 | 'zone': 'UTC'                          | from,to        | 8:00+01:00,9:30 CET
          03-17 | 'timePatterns': ['ddMMyy HHmm']        | from,to        | 170326 0800,09:30
          03-17 | 'timePatterns': ['H.mm', 'ddMM']       | date,from,to   | 1703,8.00,9.30
          03-17 | 'timePatterns': ['H.mm']               | slot           | 8.00-9.30
          03-17 | 'timePatterns': ['M/d h:mma VV']       | from,duration  | 3/17 7:00am UTC,90 min
          03-17 | 'columns': {'wish_from': ['D', 'T']}   | D,T,duration   | 17.03.2026,8:00,90 min
          03-17 | 'ignore': []                           | from,to        | 20260317080000,20260317T0830Z
          03-17 | 'ignore': []                           | slot           | 07:00-08:30 UTC
          03-17 | 'ignore': []                           | date,slot      | Tue 17 Mar,8:00-9:30
          03-17 | 'ignore': []                           | date,slot      | 17.03.,8:00-9:30
          """)
  void aTimeIsReadInItsListsPatternAndZone(String date, String settings, String head, String cells)
      throws IOException {
    Lists site = new Lists("2026-" + date + "T06:00", 16).mapped("{'trucks': {" + settings + "}}");

    Instance day = site.read("id,side," + head + " / I1,in," + cells, LOADS);

    assertThat(day.inbound().get(0).wish()).isEqualTo(new Window(4, 7));
  }

  @Test
  void aShiftsDateIsTheSitesInAnyZone() throws IOException {
    Lists night =
        new Lists("2026-03-17T22:00", 16).mapped("{'dates': 'shift', 'trucks': {'zone': 'UTC'}}");

    Instance day = night.read("id,side,date,from,to / I1,in,2026-03-17,23:30,0:30", LOADS);

    assertThat(day.inbound().get(0).wish()).isEqualTo(new Window(5, 7));
  }

  @Test
  void aNightsHoursMayCountOnPastMidnight() throws IOException {
    String trucks =
        "id,side,date,from,to / I1,in,2026-03-17,24:30,26:00 / I2,in,,23:00,25:00"
            + " / I3,in,2026-03-18,25:00,26:00";

    assertThat(new Lists("2026-03-17T22:00", 16).read(trucks, LOADS).trucks())
        .extracting(Truck::wish)
        .containsExactly(new Window(5, 8), new Window(2, 6));
  }

  @Test
  void aDateWithNoYearIsTheNearest() throws IOException {
    Lists eve = new Lists("2026-12-31T22:00", 16);

    assertThat(eve.ids("id,side,date,slot / I1,in,1/1,1:00-2:00 / I2,in,12/30,22:00-23:00", LOADS))
        .containsExactly("I1");
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-28, '', 1:30, 60 min, 7, 9",
    "2026-03-28, 2026-03-29, 1:00, 150 min, 6, 11",
    "2026-10-24, '', 1:30, 60 min, 7, 9",
    "2026-10-24, '', 23:00, 5 h, 2, 12",
    "2026-10-24, 2026-10-24, 1:00, 2 h, 6, 10"
  })
  void aDurationIsElapsedTime(String night, String date, String from, String length, int a, int b)
      throws IOException {
    String trucks = "id,side,date,from,duration / I1,in," + String.join(",", date, from, length);

    assertThat(new Lists(night + "T22:00", 16).read(trucks, LOADS).inbound().get(0).wish())
        .isEqualTo(new Window(a, b));
  }

  @Test
  void anyTimeMeansTheRowsOwnDate() throws IOException {
    Lists night = new Lists("2026-03-17T22:00", 16).mapped("{'anyTime': ['0:00', 'TBA', '']}");
    String trucks =
        "id,side,date,from,duration / I1,in,2026-03-18,12:00 AM,1 h / I2,in,2026-03-17,tba,"
            + " / I3,in,,,2 h / I4,in,2026-03-19,00:00,1 h";

    assertThat(night.read(trucks, LOADS).trucks())
        .extracting(truck -> truck.wish() + " " + truck.minStay())
        .containsExactly(
            new Window(4, 16) + " 2", new Window(0, 4) + " 1", new Window(0, 16) + " 4");
  }

  @Test
  void featuresComeFromQuestionsAndNamesAlike() throws IOException {
    ListMapping mapping =
        ListMapping.parse(
            """
            {"doors": {"columns": {"features": {
              "heading": ["Lift?", "has_seal", "Zone"], "words": {"CHL": "chilled", "AMB": "", "has_seal": "sealed"}}}}}
            """);

    Instance read =
        DoorCsv.reader()
            .withMapping(mapping)
            .read(new Lists().site, list("id,LIFT,has_seal,Zone / A,Ja,0,CHL / B,no,x,AMB / C,,,"));

    assertThat(read.namedDoors())
        .extracting(door -> List.copyOf(door.features()))
        .containsExactly(List.of("Lift", "chilled"), List.of("sealed"), List.of());
  }
}

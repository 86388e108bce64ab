package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static io.crossdock.io.Lists.LOADS;
import static io.crossdock.io.Lists.TRUCKS;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a mapping states beats what a heading suggests, and what matters is never passed over. */
class StatedColumnsTest {
  private final Lists lists = new Lists();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'duration': 'Len'              | from,Len,departure       | 8:00,90 min,13:00
          'duration': 'Len'              | from,Len,wish_to         | 8:00,90 min,13:00
          'duration': 'Len'              | from,Len,end             | 8:00,,9:30
          'duration': {'value': '1.5 h'} | from,Departure Time      | 8:00,13:00
          'duration': {'value': '1 h'}   | from,End Time            | 8:00,9:30
          'wish_to': 'Out'               | from,Out,duration        | 8:00,9:30,3 h
          'wish_to': 'Out'               | from,Out,duration        | 8:00,,90 min
          'wish': 'Booked'               | Booked,arrival,departure | 8:00-9:30,11:00,12:00
          'wish_from': 'A', 'wish_to': 'B' | A,B,wish               | 8:00,9:30,11:00-12:00
          """)
  void aMappedColumnWinsOverAnyHeading(String columns, String head, String cells)
      throws IOException {
    lists.mapped("{'trucks': {'columns': {" + columns + "}}}");

    Instance day = lists.read("id,side," + head + " / I1,in," + cells, LOADS);

    assertThat(day.inbound().get(0).wish()).isEqualTo(new Window(4, 7));
  }

  @Test
  void mappedLimitsStopsAndCountsWinToo() throws IOException {
    lists.mapped(
        "{'trucks': {'columns': {'allowed': 'Gate', 'destinations': 'Drops'}},"
            + " 'loads': {'columns': {'qty': 'Units'}}}");

    Instance day =
        lists.read(
            "id,side,slot,Gate,earliest,Drops,dest,capacity / O1,out,8:00-9:00,7:00-10:00,6:00,A;B,South,9",
            "truck,dest,Units,Plts / stock,A,3,50");

    assertThat(day.outbound().get(0).allowed()).contains(new Window(2, 8));
    assertThat(day.outbound().get(0).destinations()).containsExactly("A", "B");
    assertThat(day.initialStock()).containsEntry("A", 3);
    assertThat(lists.said()).contains("ignored the columns \"earliest\", \"dest\"");
  }

  @Test
  void aStrictListReadsNothingElse() throws IOException {
    lists.mapped(
        "{'trucks': {'strict': true, 'columns': {'id': 'id', 'direction': {'value': 'in'},"
            + " 'wish': 'slot'}, 'ignore': ['min_lod']}}");

    Truck truck =
        lists
            .read("id,direction,slot,latest,min_lod / I1,north,8:00-9:30,7:00,x", LOADS)
            .inbound()
            .get(0);

    assertThat(truck.allowed()).isEmpty();
    assertThat(lists.warnings).singleElement().asString().contains("\"direction\", \"latest\"");
  }

  @Test
  void aStrictListRefusesAStatusThatNobodyVouchesFor() throws IOException {
    String list =
        "'strict': true, 'columns': {'id': 'id', 'direction': 'side', 'wish': 'slot', 'status': 'S'}";
    String trucks = "id,side,slot,S / I1,in,8:00-9:00,Hold";

    assertThat(faults(() -> lists.mapped("{'trucks': {" + list + "}}").read(trucks, LOADS)))
        .singleElement()
        .asString()
        .contains("truck I1: S is \"Hold\", which is no known status");
    assertThat(
            lists.mapped("{'trucks': {" + list + ", 'keep': {'S': ['hold']}}}").ids(trucks, LOADS))
        .containsExactly("I1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pinned                       | soon                  | pinned is "soon"
          allowed,latest               | 7:00-10:00,11:00      | allowed differs
          Appt Date                    | tomorrow              | Appt Date is "tomorrow"
          Appt Date                    | 3/4                   | has no year
          Appt Date,Arrival Date       | 2026-03-18,2026-03-17 | either may be the date
          Booking Status               | #BEZUG!               | a spreadsheet's error
          Booking Status,Truck Status  | Cancelled,Open        | either may be the status
          """)
  void aLimitADateOrAStatusIsNeverDropped(String head, String cells, String fault) {
    assertThat(
            faults(() -> lists.read("id,side,slot," + head + " / I1,in,8:00-9:00," + cells, LOADS)))
        .singleElement()
        .asString()
        .contains("line 2: truck I1", fault);
  }

  @Test
  void headingsThatMayEachBeTheDateCountWhereTheyAgree() throws IOException {
    String trucks =
        "id,side,slot,Appt Date,Arrival Date / I1,in,8:00-9:00,2026-03-17,17.03.2026"
            + " / I2,in,8:00-9:00,2026-03-18, / I3,in,2026-03-17 8:00-9:00,x,y";

    assertThat(lists.ids(trucks, LOADS)).containsExactly("I1", "I3");
  }

  @Test
  void oneCauseInManyRowsIsOneFault() {
    String trucks =
        TRUCKS + " / A,RCV,6:00,7:00 / B,RCV,6:00,7:00 / C,SHP,6:00,7:00 / D,RCV,6:00,7:00";

    assertThat(faults(() -> lists.read(trucks, LOADS + " / X,Lyon,1".repeat(5))))
        .satisfiesExactly(
            fault ->
                assertThat(fault)
                    .contains("line 4: truck A", "3 more rows, down to line 7, with \"SHP\")"),
            fault -> assertThat(fault).contains("line 3: truck \"X\" is not in the truck list"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Load No,Actual Start,Actual End            | "wish_from": "?", "wish_to": "?"
          Load No,Arrival Time,Departure Time        | "wish_from": "?", "wish_to": "?"
          Load No,PlannedArrival,actual_arrival,Dauer | "wish_from": "PlannedArrival", "duration": "Dauer"
          Load No,Appt Start,Scheduled Start,End     | "wish_from": "?", "wish_to": "End"
          Booking Notes,Trailer Type,slot            | "id": "?"
          Booking No,Load No,slot                    | "id": "?"
          Load No,slot,Order Date,Load State         | "date": "?", "status": "?"
          """)
  void theMappingOfferedIsStrictAndAsks(String headings, String offered) {
    assertThat(faults(() -> lists.read("side," + headings, LOADS)))
        .singleElement()
        .asString()
        .contains(offered, "\"strict\": true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'strict': true, 'columns': {'id': {'prefix': 'I'}}   | would not be read
          'columns': {'id': []}                                | list at least one
          'columns': {'capacity': ['A', 'B']}                  | cannot be joined
          'columns': {'capacity': {'round': 'sum'}}            | rows that add up
          'columns': {'id': {'numbered': true, 'value': 1}}    | keep one
          'columns': {'destination': {'separator': '>'}}       | use destinations
          'columns': {'destinations': {'separator': ''}}       | is empty
          'timePatterns': ['YYYY-MM-DD']                       | count weeks
          'timePatterns': ['HH{mm']                            | is no pattern
          'zone': 'Mars'                                       | give a zone
          'separator': '::'                                    | one sign
          'decimalMark': ' '                                   | give "."
          """)
  void aSettingThatCannotWorkIsRefused(String settings, String fault) {
    assertThat(faults(() -> lists.mapped("{'trucks': {" + settings + "}}")))
        .singleElement()
        .asString()
        .contains(fault);
  }
}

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListMappingTest {
  private final Lists lists = new Lists();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'unit': 'minutes'                             | 120
          'unit': 'hours', 'since': '2026-03-16T00:00'  | 32
          'unit': 'seconds'                             | 7200
          'unit': 'periods'                             | 4
          'unit': 'hhmm'                                | 800
          'unit': 'serial'                              | 46098.333333
          'plus': '-30 min'                             | 8:30
          'words': {'Early': '08:00'}                   | EARLY
          """)
  void aTimeIsReadInItsUnit(String settings, String cell) throws IOException {
    lists.mapped(
        "{'trucks': {'columns': {'wish_from': {'heading': 'At', "
            + settings
            + "}, 'duration': {'value': '1 h'}, 'direction': {'value': 'in'}}}}");

    assertThat(lists.read("id,At / I1," + cell, LOADS).inbound().get(0).wish())
        .isEqualTo(new Window(4, 6));
    assertThat(lists.warnings).isEmpty();
  }

  @Test
  void aHeadingMayServeTwoColumnsAndWinsOverAKnownOne() throws IOException {
    lists.mapped(
        "{'trucks': {'columns': {'id': 'Trailer #', 'allowed_to': {'heading': 'to', 'plus': '2 h'},"
            + " 'wish_to': 'to'}, 'ignore': ['id', 'Trailer', 'min_stay_note']}}");

    Truck truck =
        lists
            .read(
                "id,Trailer,Trailer #,side,from,to,min_stay_note / 7,box,I1,in,6:00,7:00,x", LOADS)
            .inbound()
            .get(0);

    assertThat(truck.id()).isEqualTo("I1");
    assertThat(truck.allowed()).contains(new Window(0, 6));
    assertThat(lists.warnings).isEmpty();
  }

  @Test
  void rowsAreKeptOrSkippedByTheirCells() throws IOException {
    lists.mapped(
        "{'skipOutside': true, 'trucks': {'keep': {'Site': [12]}, 'skip': {'Status': ['X', '']}}}");
    String trucks =
        "id,side,from,to,Site,Status / I1,in,6:00,7:00,12,ok / A,in,6:00,7:00,13,ok"
            + " / B,in,6:00,7:00,12,x / C,in,6:00,7:00,12, / D,in,6:00,7:00,12,cancelled"
            + " / E,in,5:00,5:30,12,ok / F,in,15:00,16:00,12,ok";

    assertThat(lists.ids(trucks, LOADS)).containsExactly("I1");
    assertThat(lists.warnings)
        .flatExtracting(w -> w.trucks())
        .containsExactly("A", "B", "C", "D", "E", "F");
  }

  @Test
  void theTwoSidesMayShareTheirNumbers() throws IOException {
    lists.mapped(
        "{'inbound': {'columns': {'id': {'prefix': 'I'}}},"
            + " 'outbound': {'columns': {'id': {'prefix': 'O'}, 'capacity': {'value': 33}}},"
            + " 'loads': {'columns': {'truck': {'prefix': 'I'}, 'pallets': {'value': 1}}}}");

    Instance day =
        lists.reader.read(
            list("id,from,to / 1,6:00,7:30"),
            list("id,from,to,dest / 1,7:00,8:30,Lyon"),
            list("truck,dest" + " / 1,Lyon".repeat(33)));

    assertThat(day).isEqualTo(new Lists().read(TRUCKS, LOADS));
  }

  @Test
  void aTruckInTheOtherSidesListIsRefused() {
    assertThat(faults(() -> lists.reader.read(list(TRUCKS), list("id,from,to"), list(LOADS))))
        .singleElement()
        .asString()
        .contains("inbound list line 3: truck O1: it is outbound");
  }

  @Test
  void aHeadingThatTheExportLostIsAFault() {
    lists.mapped("{'trucks': {'columns': {'min_stay': 'Dwell'}, 'skip': {'State': ['X']}}}");

    assertThat(faults(() -> lists.read(TRUCKS, LOADS)))
        .singleElement()
        .asString()
        .contains("no column \"Dwell\" (named in the mapping), \"State\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'trucks': {'columns': {'wish_form': 'A'}}}                    | did you mean "trucks.columns.wish_from"
          {'trucks': {'columns': {'id': {'unit': 'hours'}}}}             | unknown field "trucks.columns.id.unit"
          {'trucks': {'columns': {'wish_to': {'unit': 'days'}}}}         | give one of
          {'trucks': {'columns': {'wish_to': {'plus': '5'}}}}            | give a time like 90 min
          {'trucks': {'columns': {'wish_to': {'since': '2026-03-17T06:00'}}}} | needs a unit
          {'loads': {'columns': {'pallets': {'perPallet': 0}}}}          | from 1 to
          {'loads': {'columns': {'truck': {'words': {'a': 1, 'A': 2}}}}} | duplicate
          {'trucks': {}, 'inbound': {}}                                  | describe one list, or two
          """)
  void aFaultyMappingIsRefused(String mapping, String fault) {
    assertThat(faults(() -> lists.mapped(mapping))).singleElement().asString().contains(fault);
  }
}

package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static io.crossdock.io.Lists.LOADS;
import static io.crossdock.io.Lists.TRUCKS;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.Warning;
import io.crossdock.Warning.Kind;
import io.crossdock.Window;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list is read rightly, or refused, or read with a warning; never wrongly in silence. */
class MisreadingTest {
  private final Lists lists = new Lists();

  @Test
  void aPlainListHasNoWarning() throws IOException {
    lists.read(TRUCKS, LOADS);

    assertThat(lists.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          truck,dest,Stellplätze / I1,Lyon,20 / I1,Lyon,13        | or "Stellplätze" counts them
          truck,dest,HU / I1,Lyon,20 plt / I1,Lyon,13 plt         | or "HU" counts them
          truck,dest,EUR / I1,Lyon,1 / I1,Lyon,2                  | or "EUR" counts them
          truck,dest,LDM / I1,Lyon,1.5 / I1,Lyon,                 | or "LDM" counts them
          truck,dest,pallet / I1,Lyon,20 / I1,Lyon,13             | or "pallet" counts them
          truck,dest,pallet,qty / I1,Lyon,a,20 / I1,Lyon,b,13     | or "qty" counts them
          truck,dest,item,quantity / I1,Lyon,a,20 / I1,Lyon,b,13  | beside "item" may not be pallets
          truck,dest,pallet,Skids / I1,Lyon,a,20 / I1,Lyon,b,13   | or "Skids" counts them
          truck,dest,Pallet Qty / I1,Lyon,480                     | may not be pallets
          truck,dest,pallets,a,b / I1,Lyon,20,"x / I1,Lyon,13,y"  | line 2: a quote opened here
          truck,dest,pallets / I1,"Lyon,20 / I1,Nice",13          | line 2: a quote opened here
          truck,dest,pallets,n / I1,Lyon,1,"a / b" /  / I1,Lyon,"2 | line 5: a quote opened here
          """)
  void refusesLoadsThatCouldMeanSomethingElse(String loads, String fault) {
    assertThat(faults(() -> lists.read(TRUCKS, loads))).singleElement().asString().contains(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          truck,dest,pallet / I1,Lyon,1 / I1,Lyon,2 / I1,Lyon,3          | 3  | each row as one pallet
          truck,dest,temp,units / I1,Lyon,4,1 / I1,Lyon,8,1              | 2  | each row as one pallet
          truck,dest,sscc,Pallet Qty / I1,Lyon,a,48 / I1,Lyon,b,48       | 2  | column "Pallet Qty"
          truck,dest,pallets,Pallet Type / I1,Lyon,9,EUR                 | 9  | column "Pallet Type"
          truck,dest,sku,qty / I1,Lyon,a,30                              | 30 | it may not be pallets
          truck,dest,pallets, / I1,Lyon,9,4                              | 9  | column "column 4"
          truck,dest,pallets / I1,Lyon,9 / I1,Lyon Total,9               | 9  | 1 row of totals
          truck,dest,pallets / I1,Lyon,9 / I1 Total,,9 / Summe,Alle,9    | 9  | 2 rows of totals
          truck,dest,pallets / I1,Lyon,9 / I1,SUB-TOTAL:,9               | 9  | 1 row of totals
          truck,dest,pallets,status / I1,Lyon,9,Open / I1,Lyon,5,Void    | 9  | marks as cancelled
          I1,Lyon,5 / truck,dest,pallets / I1,Lyon,9                     | 9  | 1 row above the header
          truck,dest,pallets,date / I1,Lyon,9,2026-03-10                 | 9  | kept 1 row dated on other
          truck,dest,pallets,date / I1,Lyon,9,soon                       | 9  | ignored "date" in 1 row
          """)
  void saysWhatItMadeOfALoadList(String loads, int pallets, String warning) throws IOException {
    assertThat(lists.read(TRUCKS, loads).inbound().get(0).load())
        .isEqualTo(Map.of("Lyon", pallets));
    assertThat(lists.said()).contains(warning);
  }

  @Test
  void aPlaceMayBeCalledTotal() throws IOException {
    Instance day =
        lists.read(
            TRUCKS.replace("Lyon", "Total"), LOADS.replace("Lyon", "Total") + " / I1,Total Wine,2");

    assertThat(day.inbound().get(0).load()).isEqualTo(Map.of("Total", 33, "Total Wine", 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to                  | 0800,0930
          from,to                  | 800,930
          from,to                  | 8:00 Uhr,9.30 Uhr
          from,to                  | 8 Uhr,0930 hrs
          from,to                  | 0.3333,46098.3958
          start time,duration      | 08:00,1.5 h
          start,duration           | 17.03.2026 08:00,1 h 30 min
          start,Duration (hours)   | 08:00,1.5
          start,duration           | 08:00,9.00E+01
          start,duration_min       | 08:00,90
          start,end,duration       | 08:00,,90 min
          slot                     | 8:00 AM - 9:30 AM
          Time Window              | 2026-03-17 08:00–09:30
          slot                     | 2026-03-17T08:00 to 2026-03-17T09:30
          date,slot                | 46098,0800-0930
          """)
  void readsAWishInEveryForm(String headings, String cells) throws IOException {
    Instance day = lists.read("id,side," + headings + " / I1,IB," + cells, LOADS);

    assertThat(day.inbound().get(0).wish()).isEqualTo(new Window(4, 7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to        | 14:00-19:00,20:00 | which is a range
          from,to        | 8:00 - 9:00,10:00 | which is a range
          from,to        | 15:00,16:00       | lies outside the day
          from,to        | 00:30,01:00       | lies outside the day
          start,duration | 08:00,2           | has no known unit
          start,duration | 08:00,30 h        | needs a date
          start,duration | 08:00,            | duration is empty
          slot           | morning           | is no range of two times
          """)
  void refusesAWishThatItWouldHaveToGuess(String headings, String cells, String fault) {
    assertThat(faults(() -> lists.read("id,side," + headings + " / I1,in," + cells, LOADS)))
        .singleElement()
        .asString()
        .contains("line 2: truck I1", fault);
  }

  @Test
  void aStayWithNoUnitIsPeriodsAndSaysSo() throws IOException {
    String trucks = "id,side,from,to,min_stay / I1,in,6:00,7:30,2";

    assertThat(lists.read(trucks, LOADS).inbound().get(0).minStay()).isEqualTo(2);
    assertThat(lists.said()).contains("2 is 60 min");
    assertThat(
            lists
                .read(trucks.replace("min_stay", "Min stay (h)"), LOADS)
                .inbound()
                .get(0)
                .minStay())
        .isEqualTo(4);
  }

  @Test
  void rowsThatAreLeftOutMayBeIncomplete() throws IOException {
    String trucks =
        "date,Appt Status,id,side,from,to / 2026-03-17,Booked,I1,in,6:00,7:00"
            + " / 2026-03-17,No-Show,I2,in,, / 2026-03-20,,O9,out,TBA, / 2026-03-17,Hold,I3,in,8:00,9:00";

    assertThat(lists.ids(trucks, LOADS + " / I2,Lyon,?")).containsExactly("I1", "I3");
    assertThat(lists.warnings)
        .extracting(
            warning ->
                warning.kind()
                    + " "
                    + warning.file().orElseThrow()
                    + warning.lines()
                    + warning.trucks())
        .containsExactly(
            "ROWS_SKIPPED truck list[3][I2]",
            "ROWS_SKIPPED truck list[4][O9]",
            "ROWS_DOUBTFUL truck list[5][I3]",
            "ROWS_SKIPPED load list[3][I2]");
  }

  @Test
  void aTruckThatComesEveryDayGetsOnlyThisDaysLoad() throws IOException {
    String week = "date,id,side,from,to / 2026-03-16,T,in,6:00,7:00 / 2026-03-17,T,in,6:00,7:00";
    String loads = "date,truck,dest,pallets / 2026-03-16,T,Lyon,5 / 2026-03-17,T,Lyon,7";

    assertThat(lists.read(week, loads).inbound().get(0).pallets()).isEqualTo(7);
    lists.read(week, "truck,dest,pallets / T,Lyon,5");
    assertThat(lists.said()).contains("trucks that come on other days too: T");
  }

  @Test
  void aNightGoesByTheCalendarIfTheListHasSeveralDates() throws IOException {
    String trucks =
        "date,id,side,from,to / 2026-03-17,I1,in,22:00,23:00"
            + " / 2026-03-17,A,in,1:00,2:00 / 2026-03-18,B,in,1:00,2:00";
    Lists night = new Lists("2026-03-17T22:00", 16);

    assertThat(night.ids(trucks, LOADS)).containsExactly("I1", "B");
    assertThat(night.said()).contains("A (2026-03-17 01:00, unless a mapping");
    assertThat(night.mapped("{'dates': 'shift'}").ids(trucks, LOADS)).containsExactly("I1", "A");
  }

  @Test
  void aTruckBeforeADayOfTwentyFourHoursWasYesterdays() throws IOException {
    String trucks =
        "id,side,from,to / I1,in,2026-03-17 6:00,7:00 / A,in,2026-03-17 5:00,2026-03-17 5:30";

    assertThat(lists.ids(trucks, LOADS)).containsExactly("I1", "A");
    assertThat(new Lists("2026-03-17T06:00", 48).ids(trucks, LOADS)).containsExactly("I1");
  }

  @Test
  void roundingIsToldWithWhatWasTyped() throws IOException {
    lists.read("id,side,from,to,min_stay / I1,in,6:20,7:00,45 min / I2,in,5:50,14:10,", LOADS);

    assertThat(lists.warnings).extracting(Warning::kind).containsOnly(Kind.TIME_ROUNDED);
    assertThat(lists.warnings).flatExtracting(Warning::trucks).containsExactly("I1", "I1");
    assertThat(lists.warnings)
        .flatExtracting(Warning::values)
        .containsExactly("2026-03-17T06:20+01:00/2026-03-17T07:00+01:00", "PT45M");
    assertThat(lists.said()).contains("periodMinutes 5 would be exact");
  }

  @ParameterizedTest
  @CsvSource({
    "in, 09:05-10:30, 1",
    "in, 09:00-10:30, 1",
    "in, 09:25-10:30, 0",
    "in, 08:30-10:30, 0",
    "out, 09:05-10:30, 0"
  })
  void anOverlapIsToldOnlyWhereRoundingHidesIt(String side, String pin, int overlaps)
      throws IOException {
    lists.read(
        "id,side,slot,pinned,dest,capacity / I1,in,8:00-9:00,08:00-09:25"
            + (" / B," + side + ",9:00-10:00," + pin + (side.equals("in") ? "" : ",Lyon,33")),
        LOADS);

    assertThat(lists.warnings)
        .filteredOn(warning -> warning.kind() == Kind.HIDDEN_OVERLAP)
        .hasSize(overlaps)
        .allSatisfy(warning -> assertThat(warning.trucks()).containsExactly("I1", "B"));
  }
}

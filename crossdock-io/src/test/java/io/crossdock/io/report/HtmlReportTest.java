package io.crossdock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.DoorPool;
import io.crossdock.Limits;
import io.crossdock.PenaltyRule;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlReportTest {
  private static final UnaryOperator<String> SAME = UnaryOperator.identity();

  @Test
  void sumsUpTheDay() {
    Document page = page(Plans.small());

    assertThat(page.select("header p").text())
        .isEqualTo("Mon 2 Mar 2026, 08:00 to 12:00 (Europe/Paris) · periods of 30 min");
    assertThat(page.select(".figures > div").eachText())
        .containsExactly(
            "Trucks 5 3 in, 2 out",
            "Carriers to call 2 3 within their wish",
            "Pallets moved direct 30 13 put in storage",
            "Cost 55 no plan costs less than 40");
  }

  @Test
  void listsTheCarriersWhoseTimeIsNotTheirWish() {
    assertThat(rows(page(Plans.small()), ".wishes"))
        .containsExactly(
            "I2 inbound | 09:00–10:00 | 10:00–11:00 IN-2 | leaves 1 h late",
            "O2 outbound | 11:00–12:00 | 10:30–11:30 FLEX-1 | docks 30 min early");
  }

  @Test
  void listsEveryTruckByDoorAndTime() {
    Document page = page(Plans.small());

    assertThat(page.select(".all bdi").eachText()).containsExactly("I1", "I10", "I2", "O1", "O2");
    assertThat(rows(page, ".all")).startsWith("I1 inbound | 08:00–09:00 IN-1 | 08:00–09:30 | 33");
  }

  @Test
  void countsInPeriodsWithoutAClock() {
    Document page = page(Plans.small(SAME, day -> day.penalty(PenaltyRule.PERIODS_OUTSIDE)));

    assertThat(rows(page, ".wishes"))
        .contains("I2 inbound | periods 2–3 | periods 4–5 IN-2 | leaves 2 periods late");
    assertThat(page.select(".tick.on-screen").text()).isEqualTo("0 1 2 3 4 5 6 7");
  }

  @Test
  void theAxisMarksMidnightAndARepeatedHour() {
    Plan night =
        Plans.small(
            SAME, day -> day.clock(Plans.clock("2026-10-24T23:00+02:00[Europe/Paris]", 60)));

    assertThat(page(night).select(".tick.on-screen").eachText())
        .startsWith("23:00", "25 Oct00:00", "01:00", "02:00", "UTC+01:0002:00", "03:00");
  }

  @Test
  void givesTheCostByTermWithItsBound() {
    Document page = page(Plans.small());

    assertThat(page.select(".terms tr").eachText())
        .containsExactly(
            "Inbound early or late 2 periods 4",
            "Outbound early or late 1 period 3",
            "Put in storage 13 pallets 13",
            "Left behind 3 pallets 30",
            "Busiest period 20 pallets 5",
            "Total 55",
            "Lower bound 40");
    assertThat(page.select("#cost .facts").text()).contains("could save at most 27.3%");
  }

  @Test
  void claimsNoMoreThanIsProven() {
    Document close = page(Plans.small().toBuilder().bound(54.999).build());
    Document optimal = page(Plans.small().toBuilder().bound(55).status(Status.OPTIMAL).build());

    assertThat(close.text()).contains("Lower bound 54.99", "at most 0.1%");
    assertThat(close.text()).doesNotContainIgnoringCase("optimal");
    assertThat(optimal.text()).contains("proven optimal");
    assertThat(page(Plans.large(10)).text()).contains("No bound is known");
  }

  @Test
  void aBoundOfZeroIsListedButNotAdvertised() {
    assertThat(page(Plans.small().toBuilder().bound(0).build()).text())
        .contains("Lower bound 0")
        .doesNotContain("costs less than", "could save");
  }

  @Test
  void drawsWorkloadAndStockToScaleUnderTheirLimits() {
    Document page = page(Plans.small());

    // The 160 pixels of the first chart stand for 30 pallets, and those of the second for 20.
    assertThat(page.select("rect.direct").eachAttr("height")).containsExactly("106.7", "53.3");
    assertThat(page.select("rect.stored").eachAttr("height")).containsExactly("69.3");
    assertThat(page.select("rect.fetched").eachAttr("x")).containsExactly("76.0%");
    assertThat(page.select("figure").get(1).select("line.limit").eachAttr("y1"))
        .containsExactly("10.0");
    assertThat(rows(page, ".numbers"))
        .contains("08:00 | 0 | 13 | 0 | 30 | 13", "11:00 | 0 | 0 | 10 | 25 | 3");
  }

  @Test
  void aFarLimitDoesNotFlattenTheChart() {
    Plan plan = Plans.small(SAME, day -> day.storageCapacity(Limits.MAX_PALLETS));
    Element stock = page(plan).select("figure").get(1);

    assertThat(stock.select("line.limit")).isEmpty();
    assertThat(stock.text()).contains("the limit is 100,000,000, above the chart");
  }

  @Test
  void closuresNeverCoverATruck() {
    assertThat(closures(page(Plans.small())))
        .containsExactly("IN-1 Closed 10:00–11:00", "IN-2 Closed 11:00–11:30");
  }

  @Test
  void aClosureStaysAtOneDoorIfItCan() {
    PerPeriod doors = PerPeriod.of(List.of(2, 2, 1, 1, 1, 1, 2, 2));
    Plan plan = Plans.small(SAME, day -> day.doors(DoorPool.INBOUND, doors));

    assertThat(closures(page(plan))).containsExactly("IN-1 Closed periods 2–5");
  }

  @Test
  void unusedDoorsShareARow() {
    Plan plan = Plans.small(SAME, day -> day.doors(DoorPool.INBOUND, Limits.MAX_DOORS));

    assertThat(page(plan).select(".gantt th[scope=row]").eachText())
        .containsExactly("IN-1", "IN-2", "IN-3–50000", "OUT-1", "FLEX-1");
  }

  @Test
  void aReplanTellsCarriersAndFloorWhatChanged() {
    Document page =
        Jsoup.parse(HtmlReport.of(Plans.replanned()).withPrevious(Plans.announced()).render());

    assertThat(rows(page, ".changes"))
        .containsExactly(
            "I2 inbound | 09:30–11:00 IN-1 | 10:00–11:00 IN-2 | new time, new door",
            "O2 outbound | 10:30–11:30 OUT-1 | 10:30–11:30 FLEX-1 | new door",
            "I10 inbound | – | 11:00–12:00 IN-1 | added",
            "I3 | 11:30–12:00 IN-2 | – | cancelled");
    assertThat(rows(page, ".moves"))
        .contains("I2 inbound | 10:00 10 for Nice to storage | 10:30 10 for Nice to O2");
    assertThat(page.select(".slot.changed bdi").eachText()).containsExactly("I10", "I2", "O2");
    assertThat(page.select("#revision").text())
        .contains("Replanned from 09:30", "1 slot, priced at 9", "changes 64", "Lower bound 60");
  }

  @Test
  void aReplanShowsItsOwnStatusAndNoGapForTheWholeDay() {
    assertThat(page(Plans.replanned()).text())
        .contains("Cost 55 a replan could save at most 6.3%")
        .doesNotContain("27.3%", "Lower bound 40", "less than 40");
  }

  @Test
  void aReplanWithoutItsPreviousScheduleStillNamesTheChangedTrucks() {
    assertThat(rows(page(Plans.replanned()), ".changes"))
        .containsExactly("I2 inbound | not given | 10:00–11:00 IN-2 | new time");
  }

  @Test
  void trucksThatHaveLeftNeedNoCall() {
    Revision late = new Revision(6, List.of(), 0, Status.OPTIMAL, 55);
    Document page = page(Plans.small().toBuilder().revision(late).build());

    assertThat(page.select(".wishes bdi").eachText()).containsExactly("O2");
    assertThat(page.select("#calls").text()).contains("1 truck that already left");
  }

  @Test
  void anEmptyDaySaysSo() {
    assertThat(page(Plans.empty()).body().text())
        .contains("No trucks dock on this day", "None all day", "Total 0")
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @ValueSource(strings = {Plans.HOSTILE, "&lt;", "' x='", "<!--", "]]>", "Łódź 北京 🚚 ", "שלום"})
  void namesChangeNoMarkupAndComeBackAsTyped(String text) {
    Document plain = withNames("x");
    Document page = withNames(text);

    assertThat(structure(page)).isEqualTo(structure(plain));
    assertThat(page.select(".slot bdi")).extracting(Element::wholeText).contains(text + "I1");
    assertThat(page.expectFirst("h1").wholeText()).isEqualTo(text);
  }

  @Test
  void charactersThatHideOrReverseTextAreReplaced() {
    String odd = new String(new char[] {0, 0x1B, 0x202E, 0xD800});

    assertThat(withNames(odd).select(".slot bdi").eachText())
        .contains(Character.toString(0xFFFD).repeat(4) + "I1");
  }

  @Test
  void thePageIsTheSameUnderAnyLocale() {
    HtmlReport report = HtmlReport.of(Plans.large(100));
    String expected = report.render();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(report.render()).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void writesUtf8AndLeavesNothingElse(@TempDir Path folder) throws IOException {
    HtmlReport report = HtmlReport.of(Plans.small()).withTitle("Łódź");
    Path file = Files.writeString(folder.resolve("plan.html"), "old");
    Path taken = Files.createDirectories(folder.resolve("taken/inner")).getParent();

    report.write(file);

    assertThat(Files.readString(file, UTF_8)).isEqualTo(report.render());
    assertThatThrownBy(() -> report.write(taken)).isInstanceOf(IOException.class);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plan.html", "taken");
  }

  private static Document withNames(String text) {
    Plan plan =
        Plans.small(name -> text + name, day -> day).toBuilder().solver(text).note(text).build();
    HtmlReport report = HtmlReport.of(plan).withTitle(text).withPrevious(Plans.announced());
    return Jsoup.parse(report.render());
  }

  static List<String> structure(Document page) {
    return page.getAllElements().stream().map(e -> e.tagName() + e.attributesSize()).toList();
  }

  static List<String> closures(Document page) {
    return page.select(".closed").stream()
        .map(closed -> closed.closest("tr").child(0).child(0).text() + " " + closed.attr("title"))
        .toList();
  }

  static List<String> rows(Document page, String table) {
    return page.select(table + " tbody tr").stream()
        .map(row -> String.join(" | ", row.children().eachText()))
        .toList();
  }

  static Document page(Plan plan) {
    return Jsoup.parse(HtmlReport.of(plan).render());
  }
}

package io.crossdock.io.report;

import static io.crossdock.io.report.HtmlReportTest.closures;
import static io.crossdock.io.report.HtmlReportTest.page;
import static io.crossdock.io.report.HtmlReportTest.rows;
import static io.crossdock.io.report.HtmlReportTest.structure;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Docking;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.Plan;
import io.crossdock.Replanning;
import io.crossdock.Revision;
import io.crossdock.Route;
import io.crossdock.Schedule;
import io.crossdock.Status;
import io.crossdock.generate.DockShape;
import io.crossdock.generate.SiteGenerator;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** The report of a day with shipments and named doors. */
class SiteReportTest {
  private static final Plan PLAN = SitePlans.troubled();
  private static final Document PAGE = page(PLAN);

  @Test
  void opensOnWhatNeedsAttention() {
    assertThat(PAGE.expectFirst("main").child(0).select("h3, li"))
        .map(Element::wholeText)
        .containsExactly(
            "6 pallets left behind",
            "4 pallets for Lyon (S3) from I3: it docks at 12:30, and the last truck with room, O1, leaves at 10:30",
            "2 pallets for Metz (S4) in stock: their truck, O3, is skipped",
            "9 pallets overdue",
            "9 pallets for Nice (S2), due at 09:30: 1 h late on O1",
            "1 truck leaves empty",
            "O2 to Brest, 08:30–11:30 at door 31",
            "1 truck leaves short",
            "O1 to Lyon, Nice takes 23 pallets, 2 under its minimum",
            "1 truck skipped",
            "O3 to Metz, wished 11:00–12:00",
            "1 very long stay",
            "O2 stays 3 h (08:30–11:30 at door 31); it wished 08:30–09:00");
    assertThat(Attention.of(PLAN))
        .extracting(Attention::kind)
        .containsExactly(Attention.Kind.values());
  }

  @Test
  void saysWhyPalletsInStockStayBehind() {
    Plan plan = SitePlans.withStock("Metz", "Paris", "Brest");

    assertThat(Attention.of(plan).get(0).details())
        .contains(
            "1 pallet for Metz in stock: every truck that goes there is skipped",
            "1 pallet for Paris in stock: no truck goes there",
            "1 pallet for Brest in stock: O2 has room, and leaves at 11:30");
  }

  @Test
  void aDayOfCountedDoorsHasItsTroublesToldToo() {
    assertThat(Attention.of(Plans.small()).get(0).details())
        .containsExactly("3 pallets for Nice from I1: every truck that goes there is full");
    assertThat(page(Plans.large(10)).select("#attention").text())
        .startsWith("Nothing needs attention.");
  }

  @Test
  void doorsGoByTheirNamesWithTheirClosuresAndChangeovers() {
    assertThat(PAGE.select(".gantt th[scope=row]").eachText())
        .containsExactly("14", "31", "32", "12 chilled");
    assertThat(closures(PAGE)).containsExactly("14 Closed 08:00–08:30", "12 Closed 12:00–14:00");
    // None follows I1, which stays to load.
    assertThat(PAGE.select(".changeover").eachAttr("title"))
        .map(title -> title.replace("Changeover ", ""))
        .containsExactly("10:30–11:00", "13:00–13:30", "11:30–12:00", "10:30–11:00");
    assertThat(PAGE.body().html()).doesNotContain("IN-1", "OUT-1", "FLEX-1");
  }

  @Test
  void barsShowDestinationAndFill() {
    assertThat(PAGE.select(".slot small > *").eachText())
        .containsExactly(
            "Nice+1", "11", "Lyon", "4", "Brest", "0/33", "Lyon", "12", "Lyon+1", "23/33");
    assertThat(PAGE.select(".slot.short bdi").eachText()).containsExactly("O2", "O1");
    assertThat(PAGE.select(".slot.full-69 bdi").eachText()).containsExactly("O1");
  }

  @Test
  void listsTheFurtherCostTerms() {
    assertThat(PAGE.select(".terms tr").eachText())
        .endsWith(
            "Overdue 9 pallets 18",
            "Short of minimum loads 2 pallets 10",
            "Paid time at doors 2 periods 3",
            "Skipped 1 truck 7",
            "Travel 588 5.88",
            "Total 124.88");
  }

  @Test
  void likeShipmentsShareARowInATrucksDetails() {
    assertThat(rows(PAGE, "#shipments-1"))
        .containsExactly(
            "S2 for Nice, due at 09:30, 1 h overdue | O1 | 9", "S5, S6 for Lyon | O1 | 2");
  }

  @Test
  void theFlowsAddUpToTheCheckersTravel() {
    double[][] matrix = {{3, 5, 7, 9}, {50, 0, 1, 2}, {4, 4, 0, 4}, {6, 6, 6, 0}};
    Plan atDoors = SitePlans.troubled("", day -> day);
    for (Plan plan : List.of(PLAN, atDoors, SitePlans.troubled("", day -> day.distances(matrix)))) {
      assertThat(Flow.of(plan).stream().mapToDouble(Flow::travel).sum())
          .isEqualTo(plan.travelDistance().orElseThrow());
    }
    assertThat(rows(PAGE, "#dock"))
        .containsExactly(
            "12 | storage | 12 | 20 | 240",
            "storage | 12 | 12 | 20 | 240",
            "14 | storage | 4 | 16 | 64",
            "14 | 12 | 11 | 4 | 44");
    assertThat(PAGE.select("#dock p").text()).contains("travel 588 in all", "544 of that");
  }

  @Test
  void doorsAreDrawnWhereTheyAre() {
    FloorPlan floor = new FloorPlan(PLAN.instance());
    double bay = floor.place(1).x() - floor.place(0).x();

    assertThat(floor.place(2).x()).isEqualTo(floor.place(1).x());
    assertThat(floor.place(Flow.STORAGE).x() - floor.place(0).x()).isEqualTo(2.5 * bay);
    assertThat(floor.place(2).y()).isLessThan(floor.place(Flow.STORAGE).y());
    assertThat(floor.place(Flow.STORAGE).y()).isLessThan(floor.place(0).y());
  }

  @Test
  void everyDoorOfALongHallHasItsName() {
    Document page = page(SitePlans.hall(133));

    assertThat(page.select(".gate:not(.crowded)")).hasSize(266);
    assertThat(page.select("#dock").text()).contains("stretched 3.3 times from top to bottom");
  }

  @Test
  void aFlowBetweenTheWingsOfAnLGoesRoundTheCorner() {
    FloorPlan floor =
        new FloorPlan(SiteGenerator.builder().doors(60).dock(DockShape.L).build().generate(1));
    FloorPlan.Point top = floor.place(0);
    FloorPlan.Point right = floor.place(119);

    assertThat(floor.corner(top, right)).contains(new FloorPlan.Point(top.x(), right.y()));
    assertThat(floor.corner(top, floor.place(80))).isEmpty();
  }

  @Test
  void doorsOnOneSpotOrWithoutPositionsStillGiveTheirTravel() {
    double[][] matrix = {{0, 5, 7, 9}, {50, 0, 1, 2}, {4, 4, 0, 4}, {6, 6, 6, 0}};
    Plan oneSpot = SitePlans.troubled("", day -> moved(day, true).distances(matrix));
    Plan nowhere = SitePlans.troubled("", day -> moved(day, false).distances(matrix));

    assertThat(page(oneSpot).select("#map").outerHtml())
        .contains("gate")
        .doesNotContain("NaN", "Infinity");
    assertThat(page(nowhere).select("#dock").text())
        .contains("travel 550 in all", "Give every door");
  }

  private static Instance.Builder moved(Instance.Builder day, boolean isPlaced) {
    for (NamedDoor door : PLAN.instance().namedDoors()) {
      day.replace((isPlaced ? door.toBuilder().at(1, 1) : door.toBuilder().clearAt()).build());
    }
    return day;
  }

  @Test
  void aWorkSheetListsADoorsTrucksMovesAndClosuresInOrder() {
    assertThat(rows(PAGE, ".sheet:last-child"))
        .containsExactly(
            "08:00–09:00 · unload I1 Inbound, brings 12 pallets · stays to load as O1",
            "08:00 | 12 | Lyon | to storage, for door 12 (O1) | S1",
            "09:00–10:30 · load O1 Outbound, takes 23 of 33 pallets to Lyon, Nice · came as I1",
            "09:00 | 12 | Lyon | from storage | S1",
            "09:30 | 9 | Nice | from door 14 (I2) | S2",
            "10:00 | 2 | Lyon | from door 14 (I2) | S5, S6",
            "12:00–14:00 · door closed");
    assertThat(PAGE.select(".idle").text()).endsWith(": 32");
    assertThat(rows(page(Plans.small()), ".sheet"))
        .contains("08:30 | 20 | Lyon | to door OUT-1 (O1)");
  }

  @Test
  void aReplanTellsOfSkippedTrucksAndLeavesFinishedWorkOffTheSheets() {
    List<Docking> before = new ArrayList<>(PLAN.schedule().dockings());
    before.add(Plans.docking("O3", 6, 8, "OUT-2"));
    Plan replan =
        PLAN.toBuilder().revision(new Revision(3, List.of("O3"), 3, Status.OPTIMAL, 0)).build();
    Document page =
        Jsoup.parse(
            HtmlReport.of(replan).withPrevious(new Schedule(before, PLAN.moves())).render());

    assertThat(rows(page, ".changes"))
        .containsExactly("O3 outbound | 11:00–12:00 32 | – | skipped");
    assertThat(page.select(".sheet .call bdi").eachText()).containsExactly("I2", "I3", "O2", "O1");
    assertThat(page.select(".sheet .past").eachText())
        .containsExactly("✓ 09:00 12 Lyon from storage S1");
  }

  @Test
  void theFloorHearsOfAShipmentThatChangesThoughTheMovesStay() {
    List<Route> announced = new ArrayList<>(PLAN.routes());
    announced.set(2, announced.get(2).toBuilder().from("I2", 3).build());
    Replanning previous = Replanning.of(PLAN.schedule(), announced, 0);

    assertThat(rows(Jsoup.parse(HtmlReport.of(PLAN).withPrevious(previous).render()), ".moves"))
        .contains("I2 inbound | 09:30 1 of S5 | 10:00 1 of S5");
    HtmlReport report = HtmlReport.of(PLAN);
    for (HtmlReport same :
        List.of(report.withPrevious(PLAN), report.withPrevious(PLAN.schedule()))) {
      assertThat(same.render())
          .contains("No announced slot or door changed", "Every pallet moves as announced");
    }
  }

  @Test
  void namesChangeNoMarkup() {
    assertThat(structure(page(SitePlans.troubled(Plans.HOSTILE, day -> day))))
        .isEqualTo(structure(page(SitePlans.troubled("x", day -> day))));
  }
}

package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.Facts;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Move;
import io.crossdock.Plan;
import io.crossdock.PlanChange;
import io.crossdock.PlanDiff;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Window;
import io.crossdock.io.FactsJson;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.PlanJson;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** News that comes after the event, on a day of half hours from 06:00. */
class FactsTest {
  private static final Plan MORNING = morning();

  /** The day as it was planned, before IN-102 was held up. */
  private static Plan morning() {
    Instance held = Cases.day("replan/left-late", "day");
    Truck free = held.truck("IN-102").orElseThrow().toBuilder().unpinned().build();
    return PlanJson.parse(Cases.text("replan/previous.json"))
        .toPlan(held.toBuilder().replace(free).build());
  }

  private static Plan replan(String news, int now) {
    Instance day = Cases.day("replan/" + news, "day");
    Facts facts = FactsJson.parse(Cases.text("replan/" + news + "/facts.json"), day);
    Plan plan = plan(day, Replanning.of(MORNING, now).withFacts(facts));
    assertThat(plan.isFromFacts()).isTrue();
    assertThat(plan.revision().orElseThrow().status()).isEqualTo(Status.OPTIMAL);
    return plan;
  }

  private static Plan plan(Instance day, Replanning replanning) {
    return Planner.plan(
        day, Strategy.AUTO, Cases.unhurried("highs").replanning(replanning).build());
  }

  private static List<Move> before(Plan plan, int now) {
    return plan.moves().stream().filter(move -> move.period() < now).toList();
  }

  @Test
  void aTruckThatIsNoticedLateDocksLaterAndNothingNewHappensInThePast() {
    Plan plan = replan("late-noticed-late", 10);
    assertThat(plan.visit("IN-106").slot().start()).isGreaterThanOrEqualTo(11);
    assertThat(before(MORNING, 10)).containsAll(before(plan, 10));
  }

  @Test
  void aNoShowIsLeftOut() {
    assertThat(replan("no-show", 7).visits())
        .hasSize(11)
        .noneMatch(visit -> visit.truck().id().equals("IN-105"));
  }

  @Test
  void aTruckThatHasNotLeftHoldsItsDoorAndTheNextOneWaits() {
    Plan plan =
        plan(
            MORNING.instance(),
            Replanning.of(MORNING, 2).withFacts(Facts.builder().notLeft("IN-102").build()));
    assertThat(plan.visit("IN-102").slot().end()).isGreaterThanOrEqualTo(3);
    plan = replan("left-late", 2);
    assertThat(plan.visit("IN-102").slot()).isEqualTo(new Window(0, 3));
    assertThat(plan.visit("IN-104").slot().start()).isGreaterThanOrEqualTo(3);
  }

  @Test
  void aTruckThatCameEarlyStaysWhereItIs() {
    Visit visit = replan("came-early", 5).visit("IN-106");
    assertThat(visit.slot().start()).isEqualTo(4);
    assertThat(visit.doorName()).isEqualTo("IN-2");
  }

  @Test
  void aShortCountIsPlannedAsItIs() {
    assertThat(
            replan("short-load", 2).moves().stream()
                .filter(move -> "IN-102".equals(move.from()) && move.destination().equals("Lyon"))
                .mapToInt(Move::pallets)
                .sum())
        .isEqualTo(15);
  }

  @Test
  void nothingDocksAtABrokenDoor() {
    assertThat(replan("broken-door", 6).visits())
        .filteredOn(visit -> visit.doorName().equals("IN-1"))
        .isNotEmpty()
        .allMatch(visit -> visit.slot().end() <= 6);
  }

  @ParameterizedTest
  @CsvSource({"late-noticed-late, 10, 09:30", "no-show, 7, 09:00", "short-load, 2, IN-102"})
  void withoutFactsTheRefusalPointsToThem(String news, int now, String named) {
    assertThatThrownBy(() -> plan(Cases.day("replan/" + news, "day"), Replanning.of(MORNING, now)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(named, "facts");
  }

  @Test
  void aDayOnAnotherClockIsRefused() {
    Instance shifted =
        InstanceJson.parse(Cases.text("replan/left-late/day.json").replace("03-17T", "03-18T"));
    assertThatThrownBy(() -> plan(shifted, Replanning.of(MORNING, 2)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("2026-03-17", "2026-03-18");
  }

  @Test
  void onlyTheImpossibleIsRefused() {
    Facts facts = Facts.builder().moves(List.of(new Move(1, null, "OUT-201", "Lyon", 5))).build();
    assertThatThrownBy(() -> plan(MORNING.instance(), Replanning.of(MORNING, 2).withFacts(facts)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("Lyon", "06:30");
  }

  @Test
  void oneMissingTruckChangesTheMovesOfFewOthers() {
    Plan first = morningWithPartLoads("large", "site-200");
    Visit missing =
        first.visits().stream()
            .filter(visit -> visit.slot().start() == 6)
            .findFirst()
            .orElseThrow();
    Replanning news = Replanning.of(first, 7).withFacts(Facts.builder().build());
    Plan next =
        Planner.plan(
            first.instance().toBuilder().remove(missing.truck().id()).build(),
            Strategy.AUTO,
            Cases.counted(200).replanning(news).build());
    assertThat(PlanDiff.between(first, next).changes(PlanChange.Kind.MOVES)).hasSizeBetween(1, 40);
  }

  @ParameterizedTest
  @CsvSource({"large, site-200, I69", "real-large, doors-200, I23"})
  void soDoesALateTruckThatMovesOthers(String folder, String name, String id) {
    Plan first = morningWithPartLoads(folder, name);
    Visit late = first.visit(id);
    int due = late.slot().start();
    Instance day = first.instance();
    int latest = Math.min(day.periods(), late.truck().allowed().orElseThrow().end() + 3);
    Replanning news =
        Replanning.of(first, due + 1).withFacts(Facts.builder().notDocked(id).build());
    Plan next =
        Planner.plan(
            day.toBuilder()
                .replace(late.truck().toBuilder().allowed(due + 3, latest).build())
                .build(),
            Strategy.AUTO,
            Cases.counted(200).replanning(news).build());
    assertThat(next.revision().orElseThrow().changed()).contains(id);
    assertThat(PlanDiff.between(first, next).changes(PlanChange.Kind.MOVES)).hasSizeLessThan(40);
  }

  private static Plan morningWithPartLoads(String folder, String name) {
    Instance full = Cases.day(folder, name);
    Instance day =
        full.toBuilder().weights(full.weights().toBuilder().shortLoad(5).build()).build();
    return Planner.plan(day, Strategy.AUTO, Cases.counted(600).build());
  }
}

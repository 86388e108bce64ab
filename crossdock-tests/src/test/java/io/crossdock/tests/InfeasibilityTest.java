package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.PlanChecker;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Reason;
import io.crossdock.Reason.Kind;
import io.crossdock.Remedy;
import io.crossdock.Strategy;
import io.crossdock.generate.SiteGenerator;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InfeasibilityTest {
  /** The other reference days with no plan all lack supply. */
  private static final Map<String, Kind> CAUSES =
      Map.of(
          "rules-004", Kind.PAIR_LIMIT,
          "rules-020", Kind.DOORS,
          "rules-025", Kind.STORAGE_CAPACITY,
          "rules-029", Kind.DOORS,
          "rules-038", Kind.DOORS,
          "rules-040", Kind.DOOR_KEEPING);

  private static final Instance LARGE = SiteGenerator.builder().trucks(500).build().generate(1);

  static Stream<Arguments> eachReferenceDayGetsItsCauseAndARemedyThatWorks() {
    return Cases.SOLVERS.stream()
        .flatMap(
            solver ->
                Cases.expected("rules").stream()
                    .filter(row -> row[1].equals("infeasible"))
                    .map(row -> Arguments.of(solver, row[0])));
  }

  @ParameterizedTest
  @MethodSource
  @Tag("slow")
  void eachReferenceDayGetsItsCauseAndARemedyThatWorks(String solver, String name) {
    Instance day = Cases.day("rules", name);
    PlanOptions options = Cases.counted(10_000).solver(solver).build();
    InfeasibleException found = refusal(day, options);
    assertThat(found.reasons())
        .extracting(Reason::kind)
        .containsOnly(CAUSES.getOrDefault(name, Kind.SUPPLY));
    for (Reason reason : found.reasons()) {
      assertThat(reason.needed()).isGreaterThan(reason.available());
      assertThat(reason.trucks()).isNotEmpty();
    }
    Remedy remedy = found.remedy().orElseThrow();
    assertThat(remedy.isVerified()).isTrue();
    assertThat(remedy.changes()).hasSizeBetween(1, 2);
    Instance changed = remedy.applyTo(day);
    var schedule =
        Planner.plan(changed, Strategy.AUTO, Cases.counted(50).solver(solver).build()).schedule();
    assertThat(PlanChecker.check(changed, schedule).faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void theElasticModelPrefersOnePinToAnExtraDoor(String solver) {
    Instance day = Cases.day("rules", "rules-040");
    InfeasibleException found = refusal(day, Cases.counted(1000).solver(solver).build());
    assertThat(found).hasMessageContaining("only if a truck changed doors during its stay");
    assertThat(found.remedy().orElseThrow().changes())
        .extracting(Remedy.Change::kind)
        .containsExactly(Remedy.Change.Kind.PINNED);
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "WINDOW",
        "DOOR_RATE",
        "PAIR_LIMIT",
        "SUPPLY",
        "DOORS",
        "CLOSURE",
        "STORAGE_CAPACITY",
        "MOVE_CAPACITY"
      })
  void aCausePlantedInALargeDayIsFoundAndRemedied(Kind kind) {
    InfeasibleException found = refusal(planted(kind), Cases.counted(10_000).build());
    assertThat(found.reasons()).extracting(Reason::kind).containsExactly(kind);
    assertThat(found.remedy().orElseThrow().isVerified()).isTrue();
    assertThat(found.remedy().orElseThrow().changes()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "DOOR_FEATURES, chilled",
    "FOLLOWS, I1",
    "PALLET_LIMIT, door A",
    "AREA_CAPACITY, east"
  })
  void aCauseAtANamedDoorIsNamedAndRemedied(Kind kind, String name) {
    NamedDoor.Builder door =
        NamedDoor.builder("A").area("east").palletLimit(kind == Kind.PALLET_LIMIT ? 9 : 99);
    InboundTruck.Builder in = InboundTruck.builder("I1").wish(0, 1).pinned(0, 1).load("Lyon", 5);
    OutboundTruck.Builder out =
        OutboundTruck.builder("O1").wish(2, 3).pinned(2, 3).destination("Lyon").capacity(5);
    Instance day =
        Instance.builder()
            .periods(3)
            .add(door.build())
            .areaCapacity("east", kind == Kind.AREA_CAPACITY ? 4 : 99)
            .add((kind == Kind.DOOR_FEATURES ? in.needs("chilled") : in).build())
            .add((kind == Kind.FOLLOWS ? out.follows("I1") : out).build())
            .build();
    InfeasibleException found = refusal(day, Cases.counted(1000).build());
    assertThat(found.reasons()).extracting(Reason::kind).containsOnly(kind);
    assertThat(found.reasons().get(0).toString()).contains(name);
    assertThat(found.remedy().orElseThrow().isVerified()).isTrue();
  }

  private static Instance planted(Kind kind) {
    Instance.Builder day = LARGE.toBuilder();
    InboundTruck.Builder extra = InboundTruck.builder("extra").wish(10, 11).allowed(10, 11);
    int doors = LARGE.doors(DoorPool.INBOUND).max();
    switch (kind) {
      case WINDOW -> day.add(extra.minStay(2).build());
      case DOOR_RATE -> day.add(extra.load("Oslo", LARGE.doorRate().orElseThrow() + 1).build());
      case PAIR_LIMIT -> day.doorRate(50).pairLimit(40).add(extra.load("Oslo", 41).build());
      case SUPPLY ->
          day.add(extra.load("Oslo", 9).build())
              .add(
                  OutboundTruck.builder("early")
                      .wish(8, 10)
                      .allowed(8, 10)
                      .destination("Oslo")
                      .capacity(9)
                      .build());
      case DOORS -> {
        for (int k = 0; k <= doors; k++) {
          day.add(InboundTruck.builder("extra" + k).wish(10, 11).pinned(10, 11).build());
        }
      }
      case CLOSURE ->
          day.doors(DoorPool.INBOUND, closedIn(doors, 14, 16))
              .add(extra.allowed(13, 18).minStay(2).build());
      case STORAGE_CAPACITY -> day.storageCapacity(3000).initialStock("Oslo", 3001);
      case MOVE_CAPACITY ->
          day.moveCapacity(closedIn(2000, 10, 10)).add(extra.load("Oslo", 9).build());
      default -> throw new IllegalArgumentException("counting does not find " + kind);
    }
    return day.build();
  }

  private static PerPeriod closedIn(int value, int first, int second) {
    return PerPeriod.of(
        IntStream.range(0, LARGE.periods())
            .mapToObj(h -> h == first || h == second ? 0 : value)
            .toList());
  }

  private static InfeasibleException refusal(Instance day, PlanOptions options) {
    InfeasibleException found =
        catchThrowableOfType(
            InfeasibleException.class, () -> Planner.plan(day, Strategy.AUTO, options));
    assertThat(found).as("the refusal of the day").isNotNull();
    return found;
  }
}

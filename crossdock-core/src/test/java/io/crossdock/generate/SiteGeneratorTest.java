package io.crossdock.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.NamedDoor;
import io.crossdock.Plan;
import io.crossdock.Position;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SiteGeneratorTest {
  @Property(tries = 120, seed = "1")
  void theCheckerAcceptsTheHiddenPlanUnderAnyRules(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 120) int trucks,
      @ForAll @IntRange(min = 8, max = 49) int periods,
      @ForAll boolean crowded,
      @ForAll Set<SiteRule> rules) {
    SiteGenerator.Builder builder = SiteGenerator.builder().trucks(trucks).periods(periods);
    if (crowded) {
      builder.doors(HiddenPlan.fewestDoors(trucks, periods, rules.contains(SiteRule.CHANGEOVER)));
    }

    Plan plan = HiddenRoutes.plan(builder.with(rules).build().draw(seed));

    assertThat(plan.instance().trucks()).hasSize(trucks);
    assertThat(plan.leftBehind()).isEmpty();
  }

  @Test
  void everyRuleTogetherHasAPlanOnEitherDock() {
    for (DockShape shape : DockShape.values()) {
      SiteGenerator.Builder builder = SiteGenerator.builder().trucks(301).dock(shape);
      Plan plan = HiddenRoutes.plan(builder.with(SiteRule.values()).build().draw(3));

      assertThat(plan.skipped()).hasSize(7);
      assertThat(plan.shortLoads()).isNotEmpty();
      assertThat(plan.instance().namedDoors().stream().map(door -> door.at().orElseThrow()))
          .doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachRuleShowsInTheDayOnlyOnRequest(SiteRule rule) {
    assertThat(shows(rule, SiteGenerator.builder().with(rule).build().generate(1))).isTrue();
    assertThat(shows(rule, SiteGenerator.builder().build().generate(1))).isFalse();
  }

  private static boolean shows(SiteRule rule, Instance day) {
    List<Shipment> shipments = shipments(day);
    List<NamedDoor> doors = day.namedDoors();
    return switch (rule) {
      case SHIPMENTS -> shipments.stream().anyMatch(s -> s.pallets() > 1);
      case SINGLE_PALLETS -> shipments.size() == 40 * 33;
      case DUE_TIMES -> shipments.stream().anyMatch(s -> s.due().isPresent());
      case ASSIGNED_TRUCKS -> shipments.stream().anyMatch(s -> s.truck().isPresent());
      case STOCK -> !day.stock().isEmpty();
      case TOURS -> day.outbound().stream().anyMatch(t -> t.destinations().size() > 1);
      case PART_LOADS -> day.inbound().stream().mapToInt(InboundTruck::pallets).sum() < 40 * 33;
      case MAX_STAY -> day.trucks().stream().allMatch(t -> t.maxStay().isPresent());
      case STAY_COST -> day.trucks().stream().anyMatch(t -> t.stayCost() > 0);
      case SKIP_COST -> day.trucks().stream().anyMatch(t -> t.skipCost().isPresent());
      case CHANGEOVER -> day.changeover() == 1;
      case NAMED_DOORS -> doors.size() == 18;
      case NEEDS -> day.trucks().stream().anyMatch(t -> !t.needs().isEmpty());
      case ALLOWED_DOORS -> day.trucks().stream().anyMatch(t -> !t.doors().isEmpty());
      case CLOSURES -> doors.stream().anyMatch(door -> !door.closed().isEmpty());
      case FOLLOWS -> day.outbound().stream().anyMatch(t -> t.follows().isPresent());
      case PALLET_LIMITS -> doors.stream().anyMatch(door -> door.palletLimit().isPresent());
      case AREAS -> day.areaCapacity().size() == 3;
      case TRAVEL -> day.storageAt().isPresent() && day.weights().travel() > 0;
    };
  }

  private static List<Shipment> shipments(Instance day) {
    return day.inbound().stream().flatMap(truck -> truck.shipments().stream()).toList();
  }

  @Test
  void aThousandTrucksBringSixteenAndAHalfThousandSinglePallets() {
    SiteGenerator.Builder builder = SiteGenerator.builder().trucks(1000);

    assertThat(shipments(builder.with(SiteRule.SINGLE_PALLETS).build().generate(1)))
        .hasSize(16_500)
        .allMatch(shipment -> shipment.pallets() == 1);
  }

  @Test
  void anLHasTwoWingsAroundItsStorage() {
    Instance day = SiteGenerator.builder().trucks(8).doors(2).dock(DockShape.L).build().generate(1);

    assertThat(day.namedDoors().stream().map(door -> door.id() + door.at().orElseThrow()))
        .containsExactly("A1[0.0, 34.0]", "A2[34.0, 0.0]", "B1[30.0, 34.0]", "B2[34.0, 30.0]");
    assertThat(day.storageAt()).contains(Position.of(15, 15));
  }

  @Test
  void aLargeDayHasMixedLoadsPeaksAndBusyDestinations() {
    Instance day = SiteGenerator.builder().trucks(1000).build().generate(1);

    assertThat(day.destinations()).hasSize(105);
    assertThat(day.inbound().stream().mapToInt(t -> t.load().size()).average().orElseThrow())
        .isBetween(5.0, 6.0);
    assertThat(meanStart(day.outbound()) - meanStart(day.inbound())).isBetween(3.0, 5.0);
    assertThat(day.outbound().stream().filter(t -> t.destination().equals("D1")))
        .hasSizeGreaterThan(15);
    assertThat(day.inbound())
        .allMatch(t -> t.allowed().orElseThrow().length() <= t.wish().length() + 12);
  }

  private static double meanStart(List<? extends Truck> trucks) {
    return trucks.stream().mapToInt(t -> t.wish().start()).average().orElseThrow();
  }

  @Test
  void aSeedGivesTheSameDay() {
    SiteGenerator generator = SiteGenerator.builder().build();

    assertThat(generator.generate(5))
        .isEqualTo(generator.generate(5))
        .isNotEqualTo(generator.generate(6));
  }

  @Test
  void theDayOfASeedDoesNotDrift() {
    InboundTruck truck = SiteGenerator.builder().build().generate(1).inbound().get(39);

    assertThat(truck.wish()).isEqualTo(new Window(27, 30));
    assertThat(truck.load()).isEqualTo(Map.of("D3", 7, "D11", 18, "D12", 8));
  }

  @Test
  void namesEveryFaultAtOnce() {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(SiteGenerator.builder().doors(2).destinations(41)::build)
        .withMessageContainingAll(
            "doors is 2; give a whole number from 3 to", "destinations is 41");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(SiteGenerator.builder().trucks(-1).periods(0).doors(1)::build)
        .withMessageContainingAll("2 faults", "trucks is -1", "periods is 0");
  }
}

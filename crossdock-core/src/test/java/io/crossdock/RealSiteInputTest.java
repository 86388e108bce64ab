package io.crossdock;

import static io.crossdock.RealSite.S1;
import static io.crossdock.RealSite.shipment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealSiteInputTest {
  private static final ZonedDateTime SIX = ZonedDateTime.parse("2026-03-17T06:00+01:00");
  private static final SiteClock CLOCK = SiteClock.of(SIX, Duration.ofMinutes(30));

  private final RealSite site = new RealSite();

  record Slip(String fault, Consumer<RealSite> edit) {
    @Override
    public String toString() {
      return fault;
    }
  }

  private static List<String> faults(ThrowingCallable building) {
    return catchThrowableOfType(InvalidInputException.class, building).faults();
  }

  private static Instance.Builder counted() {
    return Instance.builder().periods(160).doors(DoorPool.INBOUND, 2).doors(DoorPool.OUTBOUND, 1);
  }

  static Stream<Slip> slips() {
    return Stream.of(
        new Slip("truck I1: shipment S1: id is a duplicate", s -> s.day.addStock(S1)),
        new Slip(
            "S: truck is I1, which is no outbound",
            s -> s.day.addStock(shipment("S", "Lyon", 1).truck("I1").build())),
        new Slip(
            "O2, which does not go to Lyon",
            s -> s.day.addStock(shipment("S", "Lyon", 1).truck("O2").build())),
        new Slip("S: pallets is -1", s -> s.day.addStock(shipment("S", "Lyon", -1).build())),
        new Slip("S: due is -1", s -> s.day.addStock(shipment("S", "Lyon", 1).due(-1).build())),
        new Slip("maxStay is 3, below its minStay of 4", s -> s.inbound("I1", t -> t.minStay(4))),
        new Slip("skipCost is NaN", s -> s.inbound("I2", t -> t.skipCost(Double.NaN))),
        new Slip(
            "destinations lists Lyon twice",
            s -> s.outbound("O1", t -> t.destinations("Lyon", "Lyon"))),
        new Slip("doors lists Z, which is no door", s -> s.outbound("O1", t -> t.doors("Z"))),
        new Slip(
            "needs has 1001 entries",
            s -> s.outbound("O1", t -> t.needs(Collections.nCopies(1001, "x")))),
        new Slip("follows is O1, which is no inbound", s -> s.outbound("O3", t -> t.follows("O1"))),
        new Slip("follows is I1, as for O2", s -> s.outbound("O3", t -> t.follows("I1"))),
        new Slip("neither may be skipped", s -> s.outbound("O3", t -> t.follows("I2"))),
        new Slip(
            "door C: id is a duplicate", s -> s.day.add(NamedDoor.builder("C").at(1, 1).build())),
        new Slip("door C: closed is [3, 3]", s -> s.door("C", d -> d.closed(3, 3))),
        new Slip(
            "door C: at's y is Infinity", s -> s.door("C", d -> d.at(0, Double.POSITIVE_INFINITY))),
        new Slip("travel is 0.1, but door C has no at", s -> s.door("C", d -> d.clearAt())),
        new Slip("both counted and named", s -> s.day.doors(DoorPool.INBOUND, 1)),
        new Slip("areaCapacity for west limits no door", s -> s.day.areaCapacity("west", 1)),
        new Slip("distances has 1 rows", s -> s.day.distances(new double[1][3])),
        new Slip(
            "distances[1] has 2 values",
            s -> s.day.distances(new double[][] {{0, 0, 0}, {0, 0}, {0, 0, 0}})),
        new Slip(
            "distances[2][0] is -1",
            s -> s.day.distances(new double[][] {{0, 0, 0}, {0, 0, 0}, {-1, 0, 0}})),
        new Slip("changeover is -1", s -> s.day.changeover(-1)),
        new Slip(
            "pairLimit is for the paper's instances, and this day uses doors",
            s -> s.day.pairLimit(3)));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void eachSlipIsOneFault(Slip slip) {
    slip.edit().accept(site);

    assertThat(faults(site.day::build)).singleElement().asString().contains(slip.fault());
  }

  @Test
  void fieldsThatNeedNamedDoorsSaySo() {
    site.day.clearDoors().doors(DoorPool.INBOUND, 1).doors(DoorPool.OUTBOUND, 1);
    site.day.areaCapacity("West", 1).storageAt(Position.of(0, 0)).distances(new double[0][0]);

    assertThat(faults(site.day::build)).hasSize(7).allMatch(f -> f.contains("needs named doors"));
  }

  @Test
  void doorsAreFoundByNameWhetherNamedOrCounted() {
    Instance named = site.day.build();
    Door second = new Door(DoorPool.FLEXIBLE, 2);

    assertThat(named.door("C")).contains(second);
    assertThat(named.doorOf(named.namedDoors().get(2))).isEqualTo(second);
    assertThat(named.door("FLEX-2")).isEmpty();
    assertThat(named.doors(DoorPool.FLEXIBLE)).isEqualTo(PerPeriod.constant(2));
    assertThat(named.toBuilder().build())
        .isEqualTo(named)
        .isNotEqualTo(site.day.changeover(2).build());
    assertThat(counted().build().door("IN-2")).contains(new Door(DoorPool.INBOUND, 2));
    assertThat(counted().build().door("OUT-2")).isEmpty();
    assertThat(counted().changeover(0).build().format2Fields()).isEmpty();
  }

  @Test
  void hardLimitsRoundToTheSafeSide() {
    Duration length = Duration.ofMinutes(80);
    ZonedDateTime time = SIX.plus(length);
    NamedDoor door =
        NamedDoor.builder("A")
            .closed(CLOCK, time, time.plus(length))
            .closed(CLOCK, SIX.minus(length), SIX)
            .build();

    assertThat(InboundTruck.builder("I").wish(0, 1).maxStay(CLOCK, length).build().maxStay())
        .hasValue(2);
    assertThat(counted().changeover(CLOCK, length).build().changeover()).isEqualTo(3);
    assertThat(shipment("S", "Lyon", 1).due(CLOCK, time).build().due()).hasValue(2);
    assertThat(door.closed()).containsExactly(new Window(2, 6));
  }

  @Test
  void addLoadAddsWhereLoadReplaces() {
    InboundTruck.Builder truck =
        InboundTruck.builder("I").wish(0, 1).load("Lyon", 9).load("Lyon", 2);

    assertThat(truck.addLoad("Lyon", 3).add(S1).build().load()).isEqualTo(Map.of("Lyon", 5));
    assertThat(truck.build().pallets()).isEqualTo(11);
    assertThatThrownBy(() -> truck.addLoad("Lyon", -1))
        .hasMessageContaining("addLoad for Lyon is -1");
  }

  @Test
  void likeShipmentsCountAsOneRowOfCells() {
    assertThat(withShipments(k -> k % 2).build().inbound().get(0).pallets()).isEqualTo(8_000);
    assertThat(faults(withShipments(k -> k)::build)).singleElement().asString().contains("cells");
  }

  private static Instance.Builder withShipments(IntUnaryOperator due) {
    InboundTruck.Builder truck = InboundTruck.builder("I").wish(0, 1);
    for (int k = 0; k < 8_000; k++) {
      truck.add(shipment("S" + k, "Lyon", 1).due(due.applyAsInt(k)).build());
    }
    return counted().periods(Limits.MAX_PERIODS).add(truck.build());
  }

  @Test
  @SuppressWarnings("NullAway")
  void aNullFailsWhereItIsPassed() {
    Schedule schedule = site.schedule();
    Instance day = site.day.build();
    List<ThrowingCallable> calls =
        List.of(
            () -> counted().penalty(null),
            () -> counted().weights(null),
            () -> counted().clock(null),
            () -> counted().initialStock(null, 1),
            () -> counted().add((Truck) null),
            () -> counted().doors(null, 1),
            () -> InboundTruck.builder("I").needs(Arrays.asList("x", null)),
            () -> InboundTruck.builder("I").wish(CLOCK, SIX, null),
            () -> NamedDoor.builder("A").serves(null),
            () -> Route.builder("Lyon", 1).to(null, 0),
            () -> Facts.builder().notLeft(null),
            () -> Replanning.of((Schedule) null, 0),
            () -> Plan.builder(day, schedule, site.routes).status(null),
            () -> PlanChecker.check(null, schedule),
            () -> PlanChecker.check(day, schedule, null));

    assertThat(calls).allSatisfy(call -> assertThat(faults(call).get(0)).contains("null"));
  }

  @Test
  void factsTellNotYetFromAsPlannedAndRefuseTheImpossible() {
    Facts facts = Facts.builder().docked("A", 1).notDocked("A").notLeft("B").left("C", 2).build();

    assertThat(facts.trucks()).containsExactly("A", "B", "C");
    assertThat(facts.trucks()).filteredOn(facts::hasNotDocked).containsExactly("A");
    assertThat(facts.trucks()).filteredOn(facts::hasNotLeft).containsExactly("B");
    assertThat(facts.docked("A")).isEmpty();
    assertThat(facts.toBuilder().build()).isEqualTo(facts);
    assertThat(faults(facts.toBuilder().left("A", 3).docked("C", 2)::build)).hasSize(2);
    assertThat(faults(facts.toBuilder().moves(List.of()).routes(site.routes)::build)).isNotEmpty();
  }
}

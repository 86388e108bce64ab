package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static io.crossdock.io.Lists.list;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Truck;
import io.crossdock.Warning;
import io.crossdock.Warnings;
import io.crossdock.io.report.Attention;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Days of bookings alone, with no pallets, destinations or capacities. */
class BookingsTest {
  private final Lists lists = new Lists();

  private static Instance parse(String trucks) {
    return InstanceJson.parse(
        ("{'periods': 8, 'doors': {'inbound': 1, 'outbound': 1}, " + trucks + "}")
            .replace('\'', '"'));
  }

  @Test
  void javaJsonAndListsSayTheSame() throws IOException {
    Instance built =
        lists.site.toBuilder()
            .add(InboundTruck.builder("I").wish(0, 2).minStay(2).build())
            .add(OutboundTruck.builder("O").wish(2, 5).minStay(3).withoutFreight().build())
            .build();

    assertThat(lists.reader.readBookings(list("id,side,slot / I,in,6:00-7:00 / O,out,7:00-8:30")))
        .isEqualTo(built);
    assertThat(
            lists.reader.readBookings(list("id,slot / I,6:00-7:00"), list("id,slot / O,7:00-8:30")))
        .isEqualTo(built);
    assertThat(InstanceJson.parse(InstanceJson.toJson(built))).isEqualTo(built);
    assertThat(InstanceJson.toJson(built)).doesNotContain("destination", "capacity");
    assertThat(built.outbound().get(0).toBuilder().build()).isEqualTo(built.outbound().get(0));
    assertThat(Warnings.about(built)).isEmpty();
    assertThat(lists.warnings).isEmpty();
  }

  @Test
  void aBookedLengthYieldsToWhatTheTruckStatesAndToTheDaysEnd() throws IOException {
    String trucks =
        "id,side,slot,min_stay,max_stay,allowed / A,in,6:10-7:10 / B,in,6:00-9:00,30 min"
            + " / C,in,6:00-9:00,,1 h / D,in,6:00-9:00,,,7:00-8:30 / E,in,13:30-15:00 / F,in,4:00-5:00";

    assertThat(lists.reader.readBookings(list(trucks)).trucks())
        .extracting(Truck::minStay)
        .containsExactly(2, 1, 2, 3, 1, 2);
    assertThat(lists.mapped("{'keepLength': false}").reader.readBookings(list(trucks)).trucks())
        .extracting(Truck::minStay)
        .containsOnly(1);
  }

  @Test
  void aShortenedBookingIsTheOnlyAlarm() {
    Instance day =
        parse(
            "'inbound': [{'id': 'I', 'wish': [0, 2]}], 'outbound': [{'id': 'O', 'wish': [0, 4]}]");
    String slots =
        "{'trucks': [{'id': 'I', 'slot': [0, 2], 'door': 'IN-1'},"
            + " {'id': 'O', 'slot': [1, 2], 'door': 'OUT-1'}], 'moves': []}";
    Plan plan = PlanJson.parse(slots.replace('\'', '"')).toPlan(day);

    assertThat(Attention.of(plan)).isEmpty();
    assertThat(Warnings.about(plan))
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.kind()).isEqualTo(Warning.Kind.BOOKING_SHORTENED);
              assertThat(warning.trucks()).containsExactly("O");
            });
  }

  @Test
  void amongFreightATruckWithNoneIsStillWarnedOf() {
    Instance day =
        parse(
            "'initialStock': {'Lyon': 2}, 'inbound': [{'id': 'I', 'wish': [0, 2]}],"
                + " 'outbound': [{'id': 'O', 'wish': [0, 4]}]");

    assertThat(Warnings.about(day))
        .filteredOn(warning -> warning.kind() == Warning.Kind.TRUCK_WITHOUT_PALLETS)
        .flatExtracting(Warning::trucks)
        .containsExactly("O", "I");
  }

  @Test
  void halfOfTheFreightIsAFault() {
    OutboundTruck nowhere =
        OutboundTruck.builder("O").wish(0, 1).withoutFreight().capacity(9).build();

    assertThat(faults(() -> lists.site.toBuilder().add(nowhere).build()).toString())
        .contains("truck O: destination is missing");
    assertThat(
            faults(
                    () ->
                        parse(
                            "'inbound': [], 'outbound': [{'id': 'O', 'wish': [0, 4], 'minLoad': 1}]"))
                .toString())
        .contains("destination is missing", "capacity is missing");
    assertThat(faults(() -> lists.reader.readBookings(list(Lists.TRUCKS))).toString())
        .contains("there is no load list");
  }
}

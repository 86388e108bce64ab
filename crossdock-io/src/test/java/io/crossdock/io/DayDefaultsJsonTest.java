package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.SiteClock;
import io.crossdock.Weights;
import io.crossdock.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What depends on the day as a whole: its longest stay, its start and its period length. */
class DayDefaultsJsonTest {
  private static final String CLOCK =
      ", \"start\": \"2026-03-17T06:00\", \"zone\": \"Europe/Paris\", \"periodMinutes\": ";

  private static String day(String settings, String inbound) {
    return "{\"periods\": 12, \"doors\": {\"inbound\": 1, \"outbound\": 1}, \"outbound\": [],"
        + (" \"inbound\": [" + inbound + "], " + settings + "}").replace('\'', '"');
  }

  @Test
  void aSavedDayRemembersWhoseLongestStayIsItsOwn() {
    String trucks = "{'id': 'I1', 'wish': [0, 2]}, {'id': 'I2', 'wish': [0, 2], 'maxStay': 4}";
    Instance day = InstanceJson.parse(day("'maxStay': 4", trucks));
    Instance saved = InstanceJson.parse(InstanceJson.toJson(day));

    assertThat(saved).isEqualTo(day);
    assertThat(saved.toBuilder().maxStay(6).build().trucks())
        .map(truck -> truck.maxStay().orElseThrow())
        .containsExactly(6, 4);
  }

  @Test
  void aLongestStayThatWasEditedInTheFileIsTheTrucksOwn() {
    String truck = "{'id': 'I1', 'wish': [0, 2], 'maxStay': 3, 'maxStayFromDay': 4}";

    assertThat(InstanceJson.parse(day("'maxStay': 4", truck)).inbound().get(0).ownMaxStay())
        .hasValue(3);
  }

  @Test
  void aWishBeforeTheDayMeansTheSameInJava() {
    Instance day =
        InstanceJson.parse(
            day("'changeover': 0" + CLOCK + 30, "{'id': 'I1', 'wish': ['04:30', '05:30']}"),
            warning -> {});
    SiteClock clock = day.clock().orElseThrow();
    InboundTruck truck =
        InboundTruck.builder("I1").wish(clock, clock.timeOf(-3), clock.timeOf(-1)).build();

    assertThat(truck.wish()).isEqualTo(day.inbound().get(0).wish()).isEqualTo(new Window(0, 2));
  }

  @ParameterizedTest
  @CsvSource({"15, 10, 20, 1.5, 12, 3", "120, 80, 160, 12, 1.5, 24"})
  void pricesByTheHourFollowAClockThatComesAfterThem(
      int minutes, double inbound, double outbound, double overdue, double peak, double stay) {
    String weights =
        "'weights': {'inbound': {'perHour': 40}, 'outbound': {'perHour': 80}, 'storage': 2,"
            + " 'overdue': {'perHour': 6}, 'peak': {'perHour': 3}}";
    String truck = "{'id': 'I1', 'wish': [0, 2], 'stayCost': {'perHour': 12}}";
    Instance day = InstanceJson.parse(day(weights + CLOCK + minutes, truck));

    assertThat(day.weights())
        .isEqualTo(
            Weights.builder()
                .inbound(inbound)
                .outbound(outbound)
                .storage(2)
                .overdue(overdue)
                .peak(peak)
                .build());
    assertThat(day.inbound().get(0).stayCost()).isEqualTo(stay);
  }

  @Test
  void aPriceByTheHourNeedsAClockAndASoundNumber() {
    String unclocked = day("'weights': {'inbound': {'perHour': 40}}", "");
    String negative =
        day(
            "'changeover': 0" + CLOCK + 30,
            "{'id': 'I1', 'wish': [0, 2], 'stayCost': {'perHour': -1}}");

    assertThat(faults(() -> InstanceJson.parse(unclocked)))
        .singleElement()
        .asString()
        .contains("weights.inbound is 40.0 per hour", "start");
    assertThat(faults(() -> InstanceJson.parse(negative)))
        .singleElement()
        .asString()
        .contains("truck I1: stayCost.perHour is -1; give a number from 0 to");
  }
}

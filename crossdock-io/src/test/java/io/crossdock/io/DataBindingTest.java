package io.crossdock.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import io.crossdock.DoorPool;
import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Schedule;
import io.crossdock.Window;
import io.crossdock.io.jackson.CrossdockModule;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataBindingTest {
  private final ObjectMapper mapper =
      new ObjectMapper()
          .registerModule(new CrossdockModule())
          .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);

  record Request(String site, Instance day, SavedPlan plan, int now) {}

  record Response(String site, Instance day, Plan plan, int now) {}

  static Plan plan(String folder) throws IOException {
    try (InputStream day = DataBindingTest.class.getResourceAsStream("/" + folder + "/day.json");
        InputStream plan = DataBindingTest.class.getResourceAsStream("/" + folder + "/plan.json")) {
      return PlanJson.read(plan).toPlan(InstanceJson.read(day));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void daysAndPlansSurviveWithinAHostsTypes(String folder) throws IOException {
    Plan plan = plan(folder);
    Response sent = new Response("Lyon", plan.instance(), plan, 3);

    for (Request got :
        List.of(
            mapper.readValue(mapper.writeValueAsString(sent), Request.class),
            mapper.convertValue(sent, Request.class),
            mapper.treeToValue(mapper.valueToTree(sent), Request.class))) {
      assertThat(got.day()).isEqualTo(plan.instance());
      assertThat(PlanJson.toJson(got.plan().toPlan(got.day()))).isEqualTo(PlanJson.toJson(plan));
      assertThat(got.now()).isEqualTo(3);
    }
  }

  @Test
  void recordsSurviveAndOtherTypesAreRefused() throws IOException {
    Plan plan = plan("format-1");

    assertThat(mapper.readValue(mapper.writeValueAsString(plan.schedule()), Schedule.class))
        .isEqualTo(plan.schedule());
    for (Object part : List.of(plan.cost(), plan.visits().get(0), plan.routes().get(0))) {
      assertThatThrownBy(() -> mapper.writeValueAsString(part))
          .isInstanceOf(JsonMappingException.class)
          .hasMessageContaining(part.getClass().getName() + " has no JSON form");
    }
    assertThatThrownBy(() -> mapper.readValue(PlanJson.toJson(plan), Plan.class))
        .hasMessageContaining("a SavedPlan and call toPlan");
  }

  @Test
  void faultsKeepTheirLinesAndParts() throws IOException {
    String day =
        """
        {"periods": 6, "doorrate": 2,
         "doors": [{"id": "A", "palletLimit": "9"}, {"id": "A"}],
         "inbound": [{"id": "I1", "wish": [3, 1],
                      "shipments": [{"id": "S1", "destination": "Lyon", "pallets": 2.5}]}],
         "outbound": [{"id": "O1", "wish": [0, 2], "destination": "Lyon"}]}
        """;
    InvalidInputException refusal =
        catchThrowableOfType(
            InvalidInputException.class, () -> mapper.readValue(day, Instance.class));
    JsonNode json = mapper.valueToTree(refusal);

    assertThatThrownBy(() -> InstanceJson.parse(day)).hasMessage(refusal.getMessage());
    assertThat(json.get("error").asText()).isEqualTo("INVALID_INPUT");
    assertThat(json.get("faults").findValuesAsText("message")).isEqualTo(refusal.faults());
    assertThat(json.get("faults"))
        .map(
            fault ->
                Stream.of("kind", "line", "truck", "shipment", "door", "field", "value")
                    .filter(fault::has)
                    .map(part -> part + "=" + fault.get(part).asText())
                    .collect(Collectors.joining(" ")))
        .containsExactlyInAnyOrder(
            "kind=UNKNOWN line=1 field=doorrate",
            "kind=BAD_VALUE line=2 door=A field=palletLimit value=\"9\"",
            "kind=DUPLICATE line=2 door=A field=id",
            "kind=BAD_VALUE line=3 truck=I1 field=wish value=[3, 1]",
            "kind=BAD_VALUE line=4 truck=I1 shipment=S1 field=pallets value=2.5",
            "kind=MISSING line=5 truck=O1 field=capacity");
  }

  @Test
  void reasonsAndTheirRemedyAreWhole() throws IOException {
    Reason reason =
        Reason.builder(Reason.Kind.DOORS, new Window(2, 4), "too few doors")
            .trucks(List.of("I1", "I2"))
            .amounts(4, 2)
            .build();
    Remedy.Change change =
        Remedy.Change.builder(Remedy.Change.Kind.DOORS, "open a door")
            .pool(DoorPool.INBOUND)
            .periods(new Window(2, 4))
            .value(2)
            .build();
    InfeasibleException failure =
        new InfeasibleException(List.of(reason), Remedy.of(List.of(change), true));

    assertThat(FailureJson.toJson(failure))
        .containsIgnoringWhitespaces(
            """
            "reasons": [{"kind": "DOORS", "trucks": ["I1", "I2"], "periods": [2, 4],
                         "needed": 4, "available": 2, "message": "too few doors"}],
            "remedy": {"verified": true, "changes": [{"kind": "DOORS", "pool": "INBOUND",
                       "periods": [2, 4], "value": 2, "message": "open a door"}]}}
            """);
    assertThat(mapper.readTree(mapper.writeValueAsString(failure)).get("error").asText())
        .isEqualTo("INFEASIBLE");
  }

  @Test
  void aDiffHasBothSidesInClockTime() throws IOException {
    Instance day =
        InstanceJson.parse(
            """
            {"start": "2026-03-17T06:00", "zone": "Europe/Paris", "periodMinutes": 30, "periods": 6,
             "doors": [{"id": "A"}], "inbound": [{"id": "I1", "wish": [0, 2], "load": {"Lyon": 2}}],
             "outbound": []}
            """);

    assertThat(mapper.writeValueAsString(PlanDiff.between(unloading(day, 0), unloading(day, 2))))
        .containsIgnoringWhitespaces(
            """
            {"changes": [{"kind": "SLOT", "truck": "I1",
              "before": {"slot": [0, 2], "door": "A",
                         "arrival": "2026-03-17T06:00:00+01:00", "departure": "2026-03-17T07:00:00+01:00"},
              "after": {"slot": [2, 4], "door": "A",
                        "arrival": "2026-03-17T07:00:00+01:00", "departure": "2026-03-17T08:00:00+01:00"},
              "message": "I1 now docks from 07:00 to 08:00, not from 06:00 to 07:00."},
            """,
            """
            "addedMoves": [{"period": 2, "from": "I1", "to": null, "destination": "Lyon", "pallets": 2}]
            """);
  }

  private static Plan unloading(Instance day, int period) {
    String plan =
        """
        {"trucks": [{"id": "I1", "slot": [@, END], "door": "A"}],
         "moves": [{"period": @, "from": "I1", "to": null, "destination": "Lyon", "pallets": 2}],
         "routes": [{"destination": "Lyon", "pallets": 2, "from": "I1", "unloaded": @}]}
        """;
    return PlanJson.parse(plan.replace("@", "" + period).replace("END", "" + (period + 2)))
        .toPlan(day);
  }
}

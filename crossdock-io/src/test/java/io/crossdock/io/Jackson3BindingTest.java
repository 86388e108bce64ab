package io.crossdock.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.crossdock.Cost;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.Schedule;
import io.crossdock.io.DataBindingTest.Request;
import io.crossdock.io.DataBindingTest.Response;
import io.crossdock.io.jackson.CrossdockJackson3Module;
import io.crossdock.io.jackson.CrossdockModule;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;

class Jackson3BindingTest {
  private static final String WRONG_DAY =
      """
      {"periods": 6, "doors": {"inbound": 1, "outbound": 1},

       "inbound": [{"id": "I1", "wish": [0, 2], "load": {"Lyon": 2.00000000000000000001}}],
       "outbound": [{"id": "O1", "wish": [0, 2], "destination": "Lyon"}]}
      """;

  private final JsonMapper mapper =
      JsonMapper.builder().addModule(new CrossdockJackson3Module()).build();

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void daysAndPlansSurviveWithinAHostsTypes(String folder) throws IOException {
    Plan plan = DataBindingTest.plan(folder);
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
  void writesWhatJackson2Writes() throws IOException {
    ObjectMapper older = new ObjectMapper().registerModule(new CrossdockModule());
    Plan plan = DataBindingTest.plan("format-2");
    InvalidInputException failure = new InvalidInputException(List.of("a fault"));

    for (Object value :
        List.of(plan, plan.instance(), PlanDiff.between(plan, plan), failure, plan.schedule())) {
      assertThat(mapper.writeValueAsString(value)).isEqualTo(older.writeValueAsString(value));
    }
    assertThat(mapper.readValue(mapper.writeValueAsString(plan.schedule()), Schedule.class))
        .isEqualTo(plan.schedule());
  }

  @Test
  void isFoundWithoutBeingNamedAndIgnoresTheMappersNaming() throws IOException {
    Plan plan = DataBindingTest.plan("format-2");
    JsonMapper found =
        JsonMapper.builder()
            .findAndAddModules()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    assertThat(found.writeValueAsString(plan)).isEqualTo(mapper.writeValueAsString(plan));
  }

  @Test
  void otherTypesAreRefusedUnlessTheHostBindsThem() throws IOException {
    Plan plan = DataBindingTest.plan("format-1");
    SimpleModule own = new SimpleModule().addSerializer(Cost.class, ToStringSerializer.instance);

    for (Object part : List.of(plan.cost(), plan.visits().get(0), plan.routes().get(0))) {
      assertThatThrownBy(() -> mapper.writeValueAsString(part))
          .isInstanceOf(DatabindException.class)
          .hasMessageContaining(part.getClass().getName() + " has no JSON form");
    }
    assertThatThrownBy(() -> mapper.readValue(PlanJson.toJson(plan), Plan.class))
        .hasMessageContaining("a SavedPlan and call toPlan");
    assertThat(mapper.rebuild().addModule(own).build().convertValue(plan.cost(), String.class))
        .isEqualTo(plan.cost().toString());
  }

  @Test
  void faultsAreThoseOfTheReader() {
    InvalidInputException refusal =
        catchThrowableOfType(InvalidInputException.class, () -> InstanceJson.parse(WRONG_DAY));

    assertThat(refusal).hasMessageContaining("line 4: truck O1");
    assertThatThrownBy(() -> mapper.readValue(WRONG_DAY, Instance.class))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(refusal.getMessage());
    assertThatThrownBy(
            () -> mapper.readValue("{\"now\": 0, \"day\": " + WRONG_DAY + "}", Request.class))
        .cause()
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(refusal.getMessage());
  }
}

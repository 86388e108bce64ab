package io.crossdock.io.internal.json;

import static io.crossdock.io.Fixtures.faults;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.io.FactsJson;
import io.crossdock.io.Fixtures;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.JsonSchemas;
import io.crossdock.io.PlanJson;
import io.crossdock.io.internal.lists.Column;
import io.crossdock.io.internal.lists.ListKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class JsonSchemasTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Schema INSTANCE = schema(JsonSchemas.instance());
  private static final Schema SITE = schema(JsonSchemas.site());
  private static final Schema PLAN = schema(JsonSchemas.plan());

  private static Schema schema(String text) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(text, InputFormat.JSON);
  }

  @Test
  void acceptWhatIsWrittenAndTheSamples() throws IOException {
    for (String day :
        List.of(
            Fixtures.DAY,
            InstanceJson.toJson(Fixtures.day()),
            InstanceJson.toJson(SiteGenerator.builder().build().generate(1)),
            Files.readString(Path.of("../samples/day.json")))) {
      assertThat(INSTANCE.validate(day, InputFormat.JSON)).isEmpty();
    }
    assertThat(SITE.validate(Files.readString(Path.of("../samples/site.json")), InputFormat.JSON))
        .isEmpty();
    assertThat(PLAN.validate(PlanJson.toJson(Fixtures.plan()), InputFormat.JSON)).isEmpty();
  }

  @Test
  void nameTheFieldsThatTheReadersKnow() throws IOException {
    String day = JsonSchemas.instance();
    assertThat(fields(day, "")).hasSameElementsAs(InstanceReader.DAY);
    assertThat(fields(day, "/$defs/countedDoors")).hasSameElementsAs(InstanceReader.DOORS);
    assertThat(fields(day, "/properties/weights")).hasSameElementsAs(InstanceReader.WEIGHTS);
    assertThat(fields(day, "/$defs/inboundTruck")).hasSameElementsAs(TruckReader.INBOUND);
    assertThat(fields(day, "/$defs/outboundTruck")).hasSameElementsAs(TruckReader.OUTBOUND);
    String plan = JsonSchemas.plan();
    assertThat(fields(plan, "")).hasSameElementsAs(PlanReader.PLAN);
    assertThat(fields(plan, "/$defs/truck")).hasSameElementsAs(PlanReader.TRUCK);
    assertThat(fields(plan, "/$defs/move")).hasSameElementsAs(FlowReader.MOVE);
    assertThat(fields(plan, "/properties/firstStep")).hasSameElementsAs(PlanReader.FIRST_STEP);
    assertThat(fields(plan, "/properties/revision")).hasSameElementsAs(PlanReader.REVISION);
  }

  @Test
  void describeFormatTwo() throws IOException {
    Instance day = InstanceJson.parse(Fixtures.REAL_DAY);
    Plan plan = PlanJson.parse(Fixtures.REAL_PLAN).toPlan(day).toBuilder().fromFacts(1).build();
    String facts = JsonSchemas.facts();

    assertThat(INSTANCE.validate(Fixtures.REAL_DAY, InputFormat.JSON)).isEmpty();
    assertThat(INSTANCE.validate(InstanceJson.toJson(day), InputFormat.JSON)).isEmpty();
    assertThat(PLAN.validate(PlanJson.toJson(plan), InputFormat.JSON)).isEmpty();
    assertThat(schema(facts).validate(Fixtures.REAL_FACTS, InputFormat.JSON)).isEmpty();
    assertThat(fields(JsonSchemas.instance(), "/$defs/door")).hasSameElementsAs(DoorReader.DOOR);
    assertThat(fields(JsonSchemas.instance(), "/$defs/shipment"))
        .hasSameElementsAs(TruckReader.SHIPMENT);
    assertThat(fields(JsonSchemas.plan(), "/$defs/route")).hasSameElementsAs(FlowReader.ROUTE);
    assertThat(fields(facts, "")).hasSameElementsAs(FactsReader.FACTS);
    assertThat(fields(facts, "/$defs/truck")).hasSameElementsAs(FactsReader.TRUCK);
    for (String shared : List.of("/$defs/move", "/$defs/route")) {
      assertThat(JSON.readTree(facts).at(shared))
          .isEqualTo(JSON.readTree(JsonSchemas.plan()).at(shared));
    }
    for (String field : FlowReader.ROUTE) {
      agree(
          schema(facts),
          text -> FactsJson.parse(text, day),
          Fixtures.REAL_FACTS,
          "/routes/0",
          node -> node.remove(field));
    }
  }

  @Test
  void describeMappingsAndShifts() throws IOException {
    String mapping = JsonSchemas.mapping();
    assertThat(fields(mapping, "")).hasSameElementsAs(MappingReader.MAPPING);
    for (ListKind kind : ListKind.values()) {
      String list =
          JSON.readTree(mapping).at("/properties/" + kind.label() + "/$ref").asText().substring(1);
      assertThat(fields(mapping, list)).hasSameElementsAs(MappingReader.LIST);
      assertThat(fields(mapping, list + "/properties/columns")).hasSameSizeAs(kind.columns());
      for (Column column : kind.columns()) {
        String rule = list + "/properties/columns/properties/" + column.name() + "/$ref";
        assertThat(fields(mapping, JSON.readTree(mapping).at(rule).asText().substring(1)))
            .hasSameElementsAs(ColumnRuleReader.settings(column.holds()));
      }
    }
    assertThat(schema(mapping).validate(sample("export/mapping.json"), InputFormat.JSON)).isEmpty();
    assertThat(SITE.validate(sample("night-site.json"), InputFormat.JSON)).isEmpty();
    assertThat(SITE.validate(sample("real-site/site.json"), InputFormat.JSON)).isEmpty();
    String nulls = "{\"dates\": null, \"loads\": {\"skip\": null, \"columns\": {\"due\": null}}}";
    assertThat(schema(mapping).validate(nulls, InputFormat.JSON)).isEmpty();
  }

  private static String sample(String name) throws IOException {
    return Files.readString(Path.of("../samples", name));
  }

  @Test
  void aSiteIsAnInstanceWithoutTrucks() throws IOException {
    ObjectNode day = (ObjectNode) JSON.readTree(JsonSchemas.instance()).get("properties");

    assertThat(JSON.readTree(JsonSchemas.site()).get("properties"))
        .isEqualTo(day.remove(List.of("inbound", "outbound")));
    assertThat(JSON.readTree(JsonSchemas.site()).get("$defs"))
        .isEqualTo(
            ((ObjectNode) JSON.readTree(JsonSchemas.instance()).get("$defs"))
                .remove(List.of("inboundTruck", "outboundTruck")));
  }

  @Test
  void agreeWithTheInstanceReaderOnEachField() throws IOException {
    String day = InstanceJson.toJson(Fixtures.day());
    for (String object : List.of("", "/doors", "/weights", "/inbound/0", "/outbound/0")) {
      for (String field : names(JSON.readTree(day).at(object))) {
        agree(INSTANCE, InstanceJson::parse, day, object, node -> node.remove(field));
        agree(INSTANCE, InstanceJson::parse, day, object, node -> node.put(field, true));
        agree(INSTANCE, InstanceJson::parse, day, object, node -> node.putNull(field));
        for (double value : new double[] {-1, 1.5, 1e10}) {
          agree(INSTANCE, InstanceJson::parse, day, object, node -> node.put(field, value));
        }
      }
      agree(INSTANCE, InstanceJson::parse, day, object, node -> node.put("colour", 1));
    }
  }

  @Test
  void agreeOnBookingsAndOnAnEndThatIsNull() throws IOException {
    String day = InstanceJson.toJson(Fixtures.day());
    List<String> freight = List.of("destination", "capacity", "minLoad");

    agree(INSTANCE, InstanceJson::parse, day, "/outbound/0", node -> node.remove(freight));
    agree(INSTANCE, InstanceJson::parse, day, "/outbound/0", node -> node.putNull("destinations"));
    agree(INSTANCE, InstanceJson::parse, day, "", node -> node.putNull("end"));
  }

  @Test
  void agreeWithThePlanReaderOnWhatIsRequired() throws IOException {
    for (String object : List.of("", "/firstStep", "/revision", "/trucks/0", "/moves/0")) {
      for (String field : names(JSON.readTree(Fixtures.PLAN).at(object))) {
        agree(PLAN, PlanJson::parse, Fixtures.PLAN, object, node -> node.remove(field));
      }
      agree(PLAN, PlanJson::parse, Fixtures.PLAN, object, node -> node.put("colour", 1));
    }
  }

  @Test
  void agreeWithThePlanReaderOnEachNull() throws IOException {
    Instance day = InstanceJson.parse(Fixtures.REAL_DAY);
    Plan record = PlanJson.parse(Fixtures.REAL_PLAN).toPlan(day).toBuilder().fromFacts(1).build();
    for (String plan : List.of(Fixtures.PLAN, PlanJson.toJson(record))) {
      agreeOnNulls(
          JsonSchemas.plan(),
          PlanJson::parse,
          plan,
          Map.of(
              "",
              "",
              "/cost",
              "/properties/cost",
              "/firstStep",
              "/properties/firstStep",
              "/revision",
              "/properties/revision",
              "/trucks/0",
              "/$defs/truck",
              "/moves/0",
              "/$defs/move",
              "/routes/0",
              "/$defs/route",
              "/workload/0",
              "/$defs/workload"));
    }
  }

  @Test
  void agreeWithTheFactsReaderOnEachNull() throws IOException {
    Instance day = InstanceJson.parse(Fixtures.REAL_DAY);
    Consumer<String> reader = text -> FactsJson.parse(text, day);
    String facts = Fixtures.REAL_FACTS;

    agreeOnNulls(
        JsonSchemas.facts(),
        reader,
        facts,
        Map.of("", "", "/trucks/1", "/$defs/truck", "/routes/0", "/$defs/route"));
    agree(
        schema(JsonSchemas.facts()),
        reader,
        facts,
        "/routes/0",
        node -> node.putNull("to").putNull("loaded"));
  }

  @Test
  void agreeOnPricesByTheHour() throws IOException {
    String day = InstanceJson.toJson(InstanceJson.parse(Fixtures.REAL_DAY));
    for (String text :
        List.of("{\"perHour\": 4}", "{\"perHour\": -4}", "{\"perHour\": null}", "{}")) {
      JsonNode price = JSON.readTree(text);
      for (String field : InstanceReader.WEIGHTS) {
        agree(INSTANCE, InstanceJson::parse, day, "/weights", node -> node.set(field, price));
      }
      for (String truck : List.of("/inbound/0", "/outbound/0")) {
        agree(INSTANCE, InstanceJson::parse, day, truck, node -> node.set("stayCost", price));
      }
    }
  }

  /** Sets each field to null, in those of the objects that the file has. */
  private static void agreeOnNulls(
      String text, Consumer<String> reader, String file, Map<String, String> definitions)
      throws IOException {
    Schema schema = schema(text);
    for (Map.Entry<String, String> object : definitions.entrySet()) {
      if (JSON.readTree(file).at(object.getKey()).isObject()) {
        for (String field : fields(text, object.getValue())) {
          // A clock's fields depend on each other, which no schema here tries to say.
          if (!List.of("start", "zone").contains(field)) {
            agree(schema, reader, file, object.getKey(), node -> node.putNull(field));
          }
        }
      }
    }
  }

  private static void agree(
      Schema schema, Consumer<String> reader, String file, String object, Consumer<ObjectNode> edit)
      throws IOException {
    JsonNode root = JSON.readTree(file);
    edit.accept((ObjectNode) root.at(object));
    String edited = root.toString();

    assertThat(schema.validate(edited, InputFormat.JSON).isEmpty())
        .as(edited)
        .isEqualTo(faults(() -> reader.accept(edited)).isEmpty());
  }

  private static List<String> fields(String schema, String object) throws IOException {
    return names(JSON.readTree(schema).at(object + "/properties"));
  }

  private static List<String> names(JsonNode object) {
    List<String> names = new ArrayList<>();
    object.fieldNames().forEachRemaining(names::add);
    return names;
  }
}

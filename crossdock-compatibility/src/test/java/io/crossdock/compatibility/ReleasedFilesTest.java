package io.crossdock.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.crossdock.Docking;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.Strategy;
import io.crossdock.Window;
import io.crossdock.io.DoorCsv;
import io.crossdock.io.FactsJson;
import io.crossdock.io.InstanceCsv;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.ListMapping;
import io.crossdock.io.PlanCsv;
import io.crossdock.io.PlanJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens the files that releases saved, and writes them again: every value must come back. A folder
 * holds one {@code day.json}, with the lists that it was made from or the plans that were made of
 * it. Beside {@code facts.json}, {@code plan.json} revises {@code previous.json}.
 */
class ReleasedFilesTest {
  private static final Path RELEASES = Path.of("src/test/resources");
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<Path> days() throws IOException {
    return files("day\\.json");
  }

  static List<Path> sites() throws IOException {
    return files("site\\.json");
  }

  static List<Path> plans() throws IOException {
    return files("plan.*\\.json");
  }

  static List<Path> facts() throws IOException {
    return files("facts\\.json");
  }

  static List<Path> tables() throws IOException {
    return files("plan-.*\\.csv");
  }

  @ParameterizedTest
  @MethodSource("days")
  void aDayOpensWhole(Path file) throws IOException {
    assertHolds(file, InstanceJson.toJson(InstanceJson.read(file)));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void aSiteAndItsListsGiveTheSameDay(Path site) throws IOException {
    Path saved = site.resolveSibling("day.json");
    InstanceCsv reader = InstanceCsv.forSite(site(site, InstanceJson.read(saved)));
    Path mapping = site.resolveSibling("mapping.json");
    if (Files.exists(mapping)) {
      reader = reader.withMapping(ListMapping.read(mapping));
    }
    Instance day = reader.read(site.resolveSibling("trucks.csv"), site.resolveSibling("loads.csv"));
    assertHolds(saved, InstanceJson.toJson(day));
  }

  /** Which plan is found may change from version to version, but the past may not. */
  @ParameterizedTest
  @MethodSource("facts")
  void factsGiveTheSamePast(Path file) throws IOException {
    Plan saved = plan(file.resolveSibling("plan.json"));
    Instance day = saved.instance();
    int now = saved.revision().orElseThrow().now();
    Replanning replanning =
        PlanJson.read(file.resolveSibling("previous.json"))
            .replanning(day, now)
            .withFacts(FactsJson.read(file, day));
    PlanOptions options =
        PlanOptions.builder().replanning(replanning).workLimit(20).threads(1).build();
    assertThat(past(Planner.plan(day, Strategy.AUTO, options), now))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(past(saved, now));
  }

  @ParameterizedTest
  @MethodSource("plans")
  void aPlanOpensWhole(Path file) throws IOException {
    assertHolds(file, PlanJson.toJson(plan(file)));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void aTableKeepsItsColumnsInFront(Path file) throws IOException {
    String name = file.getFileName().toString().replaceAll("plan-|\\.csv", "");
    PlanCsv.Table table = PlanCsv.Table.valueOf(name.toUpperCase(Locale.ROOT));
    String written = PlanCsv.toCsv(plan(file.resolveSibling("plan.json")), table);
    List<String> saved = Files.readString(file).replace("\uFEFF", "").lines().toList();
    assertThat(written.replace("\uFEFF", "").lines().toList())
        .zipSatisfy(saved, (row, old) -> assertThat(row + ",").startsWith(old + ","));
  }

  /** A site file may leave its date to the caller, and its doors to a list. */
  private static Instance site(Path file, Instance day) throws IOException {
    if (day.clock().isEmpty()) {
      return InstanceJson.readSite(file);
    }
    LocalDate date = day.clock().get().start().toLocalDate();
    Path doors = file.resolveSibling("doors.csv");
    return Files.exists(doors)
        ? DoorCsv.reader().readSite(file, date, doors)
        : InstanceJson.readSite(file, date);
  }

  private static List<Object> past(Plan plan, int now) {
    List<Object> events = new ArrayList<>();
    plan.schedule().moves().stream().filter(move -> move.period() < now).forEach(events::add);
    for (Docking docking : plan.schedule().dockings()) {
      Window slot = docking.slot();
      if (slot.start() < now) {
        events.add(
            List.of(docking.truck(), docking.door(), slot.start(), Math.min(now, slot.end())));
      }
    }
    return events;
  }

  private static Plan plan(Path file) throws IOException {
    return PlanJson.read(file).toPlan(InstanceJson.read(file.resolveSibling("day.json")));
  }

  private static void assertHolds(Path saved, String written) throws IOException {
    assertHolds("", JSON.readTree(saved.toFile()), JSON.readTree(written));
  }

  /** A later version may write more fields, but no fewer, and no other values. */
  private static void assertHolds(String where, JsonNode saved, JsonNode written) {
    assertThat(written.getNodeType()).as(where).isEqualTo(saved.getNodeType());
    if (saved.isObject()) {
      saved
          .fieldNames()
          .forEachRemaining(
              key -> assertHolds(where + "/" + key, saved.get(key), written.path(key)));
    } else if (saved.isArray()) {
      assertThat(written.size()).as("the length of %s", where).isEqualTo(saved.size());
      for (int i = 0; i < saved.size(); i++) {
        assertHolds(where + "/" + i, saved.get(i), written.get(i));
      }
    } else {
      assertThat(written.asText()).as(where).isEqualTo(saved.asText());
    }
  }

  private static List<Path> files(String pattern) throws IOException {
    try (Stream<Path> paths = Files.walk(RELEASES)) {
      return paths.filter(path -> path.getFileName().toString().matches(pattern)).sorted().toList();
    }
  }
}

package io.crossdock.examples.cli;

import static io.crossdock.examples.cli.Run.crossdock;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.SolverException;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What follows a first plan, or the lack of one. */
class NextStepsTest {
  private static final String DAY =
      """
      {"periods": 6, "doors": {"inbound": 1, "outbound": 1}, "doorRate": 40,
       "inbound": [{"id": "A", "wish": [0, 2], "load": {"Lille": 27, "Metz": 12}}],
       "outbound": [{"id": "B", "wish": [1, 3], "destination": "Lille", "capacity": 33}]}
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void plansAndSavesTheRemediedDay() throws IOException {
    Path day = file("day.json", DAY);
    Path saved = folder.resolve("saved.json");
    Path plan = folder.resolve("plan.json");

    String said =
        crossdock("plan", day, "--apply-remedy", "--save-day", saved, "--out", plan).succeeded();
    Run piped = crossdock("plan", day, "--apply-remedy", "--out", "-");

    assertThat(said.lines().skip(1).findFirst().orElseThrow()).contains("B", "27");
    assertThat(InstanceJson.read(saved).outbound().get(0).minLoad()).isEqualTo(27);
    assertThat(crossdock("check", saved, plan).succeeded()).startsWith("valid");
    assertThat(crossdock("check", day, plan).status()).isEqualTo(1);
    assertThat(piped.succeeded()).startsWith("{").contains("after a remedy of 1 change");
    assertThat(piped.err()).contains("these changes were made");
    assertThat(crossdock("plan", saved, "--apply-remedy").succeeded()).doesNotContain("remedy");
  }

  @Test
  void carriesWhatIsLeftIntoTheNextDay() throws IOException {
    Path day = file("day.json", DAY.replace("33", "20"));
    Path next = file("next.json", DAY.replace("6,", "6, \"initialStock\": {\"Metz\": 1},"));
    Path plan = folder.resolve("plan.json");
    crossdock("plan", day, "--out", plan).succeeded();

    Run run = crossdock("carry", day, plan, next);

    assertThat(InstanceJson.parse(run.succeeded()).initialStock())
        .isEqualTo(Map.of("Lille", 7, "Metz", 13));
    assertThat(run.err()).contains("19 pallets");
    assertThat(crossdock("carry", day, plan).failedWith(2)).contains("the next day is missing");
    assertThat(crossdock("carry", day, plan, next, "--out", next).failedWith(2))
        .contains("also an input");
  }

  @Test
  void listsWhatChangedBetweenTwoPlans() throws IOException {
    String text = DAY.replace("33", "20");
    Path day = file("day.json", text);
    Path later = file("later.json", text.replace("[1, 3]", "[4, 6]"));
    Path first = folder.resolve("first.json");
    Path second = folder.resolve("second.json");
    crossdock("plan", day, "--out", first).succeeded();
    crossdock("plan", later, "--out", second).succeeded();

    assertThat(crossdock("diff", day, first, "--previous", first).succeeded())
        .startsWith("No change");
    assertThat(crossdock("diff", later, second, "--previous", first).succeeded())
        .contains("B")
        .doesNotContain("No change");
  }

  @Test
  void aSolverThatFailsIsOneLine() {
    assertThat(BriefLog.line("Planning goes on", new SolverException("HiGHS died\n\tat native")))
        .isEqualTo("crossdock: warning: Planning goes on: HiGHS died (--verbose shows more)");
  }
}

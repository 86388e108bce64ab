package io.crossdock.examples.cli;

import static io.crossdock.examples.cli.Run.DAY;
import static io.crossdock.examples.cli.Run.LOADS;
import static io.crossdock.examples.cli.Run.SITE;
import static io.crossdock.examples.cli.Run.TRUCKS;
import static io.crossdock.examples.cli.Run.UPDATED;
import static io.crossdock.examples.cli.Run.crossdock;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Plan;
import io.crossdock.Status;
import io.crossdock.Strategy;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.PlanJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
  /** One door a side and two trucks that cannot meet their wishes: the optimum is 2. */
  private static final String TINY =
      """
      {"periods": 6, "doors": {"inbound": 1, "outbound": 1},
       "inbound": [{"id": "A", "wish": [0, 2], "load": {"Lille": 18, "Metz": 12}}],
       "outbound": [{"id": "B", "wish": [1, 3], "destination": "Lille", "capacity": 18},
                    {"id": "C", "wish": [3, 5], "destination": "Metz", "capacity": 33, "minLoad": 10}]}
      """;

  @TempDir static Path folder;
  private static Path tiny;
  private static Path announced;
  private static String summary;

  @BeforeAll
  static void planTheSample() throws IOException {
    tiny = Files.writeString(folder.resolve("tiny.json"), TINY);
    announced = folder.resolve("plan.json");
    summary = crossdock("plan", DAY, "--out", announced, "--time-limit", 60).succeeded();
  }

  private static Plan read(Path day, Path plan) throws IOException {
    return PlanJson.read(plan).toPlan(InstanceJson.read(day));
  }

  @Test
  void startsFromAPlanAndEndsEarly() throws IOException {
    Path out = folder.resolve("started.json");
    String told =
        crossdock(
                "plan",
                DAY,
                "--start-from",
                announced,
                "--work-limit",
                1,
                "--no-improvement-work",
                1,
                "--target-gap",
                5,
                "--out",
                out)
            .succeeded();

    assertThat(read(DAY, out).objective()).isEqualTo(read(DAY, announced).objective());
    assertThat(told)
        .containsPattern("Ended +" + SearchFlags.describe(read(DAY, out).ending().orElseThrow()));
  }

  @Test
  void isolatesTheSolver() {
    assertThat(crossdock("plan", tiny, "--isolate").succeeded())
        .contains("OPTIMAL", "(bundled), isolated");
  }

  @Test
  void plansTheSampleToOptimalityAndSumsItUp() throws IOException {
    Plan plan = read(DAY, announced);
    long late = plan.visits().stream().filter(v -> v.earliness() + v.tardiness() > 0).count();

    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(summary)
        .containsPattern("Cost +" + Words.number(plan.objective()) + "\\R")
        .containsPattern("IN-1 +06:00 to \\d\\d:\\d0 +IN-10")
        .contains("OPTIMAL", "(gap 0%)", "AUTO with HiGHS", late + " carriers to call")
        .contains("Wrote " + announced)
        .doesNotContain("Planning,");
  }

  @Test
  void passesItsOptionsOn() throws IOException {
    String json =
        crossdock(
                "plan",
                tiny,
                "--strategy",
                "exact",
                "--solver",
                "SCIP",
                "--formulation",
                "compact",
                "--work-limit",
                5000,
                "--threads",
                1,
                "--seed",
                3,
                "--out",
                "-")
            .succeeded();
    Plan plan = PlanJson.parse(json).toPlan(InstanceJson.read(tiny));

    assertThat(plan.objective()).isEqualTo(2);
    assertThat(plan.strategy()).contains(Strategy.EXACT);
    assertThat(plan.solver().orElseThrow()).contains("SCIP");
    assertThat(crossdock("plan", tiny, "--strategy", "H2").succeeded()).contains("First step");
  }

  @Test
  void plansFromCsvToCsvAndHtml() throws IOException {
    Path doors = folder.resolve("doors.csv");
    Path moves = folder.resolve("moves.csv");
    Path workload = folder.resolve("workload.csv");
    Path report = folder.resolve("plan.html");

    crossdock(
            "plan",
            "--trucks",
            TRUCKS,
            "--loads",
            LOADS,
            "--site",
            SITE,
            "--doors-csv",
            doors,
            "--moves-csv",
            moves,
            "--workload-csv",
            workload,
            "--report",
            report)
        .succeeded();

    assertThat(Files.readAllLines(doors)).hasSize(1 + 12);
    assertThat(Files.readAllLines(workload)).hasSize(1 + 16);
    assertThat(Files.readString(moves)).contains(",direct,IN-101,");
    assertThat(Files.readString(report)).contains("<html", "Nîmes");
  }

  @Test
  void replansFromAClockTimeInPlaceOfThePreviousPlan() throws IOException {
    Path file = Files.copy(announced, folder.resolve("revised.json"));

    String text =
        crossdock(
                "plan",
                UPDATED,
                "--previous",
                file,
                "--now",
                "8:15",
                "--change-price",
                7,
                "--out",
                file)
            .succeeded();

    Plan revised = read(UPDATED, file);
    assertThat(revised.revision().orElseThrow())
        .satisfies(
            revision -> {
              assertThat(revision.now()).isEqualTo(5);
              assertThat(revision.changed()).contains("IN-105");
              assertThat(revision.changeCost()).isEqualTo(7 * revision.changed().size());
            });
    assertThat(revised.moves().stream().filter(move -> move.period() < 5).toList())
        .hasSameElementsAs(
            read(DAY, announced).moves().stream().filter(move -> move.period() < 5).toList());
    assertThat(text).contains("Replanned from 08:30", "Bound on that sum", "IN-105 now docks from");
  }

  @Test
  void refusesThePlanOfAnotherDay() throws IOException {
    Path next =
        Files.writeString(
            folder.resolve("next.json"), Files.readString(DAY).replace("-17T", "-18T"));

    assertThat(crossdock("plan", next, "--previous", announced, "--now", 2).failedWith(2))
        .contains("2026-03-17", "2026-03-18");
  }

  @Test
  void saysWhyNoPlanExists() throws IOException {
    Path day =
        Files.writeString(
            folder.resolve("short.json"), TINY.replace("\"Metz\": 12", "\"Metz\": 9"));
    Path out = folder.resolve("never.json");

    assertThat(crossdock("plan", day, "--out", out).failedWith(3)).contains("Metz");
    assertThat(out).doesNotExist();
  }

  @Test
  void saysWhenTimeRanOut() {
    Path day = folder.resolve("large.json");
    crossdock("generate", "--trucks", 1000, "--out", day).succeeded();

    crossdock("plan", day, "--strategy", "EXACT", "--time-limit", "1e-9").failedWith(4);
  }

  @Test
  void showsProgressOnATerminalAndClearsIt() {
    assertThat(Run.onTerminal("plan", tiny).succeeded())
        .containsPattern("\rPlanning, \\d+\\.\\d s: ")
        .containsPattern("\r +\rPlan for");
  }

  @Test
  void namesCannotSteerTheTerminal() throws IOException {
    String hostile =
        TINY.replace("Metz", "M\\u001b[2J\\u009b\\u202e\\nStatus")
            .replace("\"C\"", "\"C\\r\\u0007\"");
    Path day = Files.writeString(folder.resolve("hostile.json"), hostile);
    Path bad = Files.writeString(folder.resolve("bad.json"), hostile.replace(": 12", ": -12"));
    Path infeasible =
        Files.writeString(folder.resolve("none.json"), hostile.replace(": 12", ": 2"));

    for (String shown :
        new String[] {
          crossdock("plan", day).succeeded(),
          crossdock("plan", bad).failedWith(2),
          crossdock("plan", infeasible).failedWith(3)
        }) {
      assertThat(String.join("", shown.split(System.lineSeparator())))
          .contains("M\\u001B[2J\\u009B\\u202E\\u000AStatus")
          .doesNotContainPattern("[\\p{Cc}\\p{Cf}]");
    }
  }

  @Test
  void checkComparesTheClaims() throws IOException {
    String cost = Words.number(read(DAY, announced).objective());
    Path boasting =
        Files.writeString(
            folder.resolve("boasting.json"),
            Files.readString(announced).replace("\"objective\": " + cost, "\"objective\": 1"));

    assertThat(crossdock("check", DAY, announced).succeeded()).startsWith("valid, cost " + cost);
    assertThat(
            crossdock("check", "--trucks", TRUCKS, "--loads", LOADS, "--site", SITE, announced)
                .succeeded())
        .startsWith("valid");
    assertThat(crossdock("check", DAY, boasting))
        .returns(1, Run::status)
        .satisfies(
            run -> assertThat(run.out()).contains("objective is 1, but the plan costs " + cost));
    assertThat(crossdock("check", UPDATED, announced))
        .returns(1, Run::status)
        .satisfies(run -> assertThat(run.out()).contains("IN-105", "IN-106"));
    crossdock("check", DAY, DAY).failedWith(2);
  }

  @Test
  void simulateWithNoDisturbanceGivesThePlan() throws IOException {
    double cost = read(DAY, announced).objective();
    String calm =
        crossdock(
                "simulate",
                DAY,
                announced,
                "--runs",
                3,
                "--late-probability",
                0,
                "--load-difference-probability",
                0)
            .succeeded();

    assertThat(calm).contains("Played 3 days").containsPattern("Cost +" + Words.fixed(cost, 2));
    assertThat(crossdock("simulate", DAY, announced, "--runs", 50).succeeded())
        .contains("Trucks whose delay hurts most")
        .doesNotContain("Simulating")
        .doesNotContainPattern("Cost +" + Words.fixed(cost, 2));
    assertThat(Run.onTerminal("simulate", DAY, announced, "--runs", 50).succeeded())
        .contains("\rSimulating: 100%", "\rPlayed 50 days");
  }

  @Test
  void exportsTheModel() throws IOException {
    Path mps = folder.resolve("model.mps");

    crossdock("export", tiny, "--out", mps).succeeded();

    assertThat(Files.readString(mps)).contains("ROWS", "COLUMNS").endsWith("ENDATA\n");
  }
}

package io.crossdock.examples.cli;

import static io.crossdock.examples.cli.Run.DAY;
import static io.crossdock.examples.cli.Run.LOADS;
import static io.crossdock.examples.cli.Run.SITE;
import static io.crossdock.examples.cli.Run.TRUCKS;
import static io.crossdock.examples.cli.Run.crossdock;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Weights;
import io.crossdock.generate.DockShape;
import io.crossdock.generate.PaperGenerator;
import io.crossdock.generate.SiteGenerator;
import io.crossdock.generate.SiteRule;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.JsonSchemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
  @TempDir Path folder;

  private static Run line(String words) {
    return crossdock(
        Stream.of(words.replace("LISTS", "--trucks TRUCKS --loads LOADS").split(" "))
            .map(
                word ->
                    switch (word) {
                      case "DAY" -> DAY;
                      case "SITE" -> SITE;
                      case "TRUCKS" -> TRUCKS;
                      case "LOADS" -> LOADS;
                      default -> (Object) word;
                    })
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pla DAY                                | Did you mean plan
          plan                                   | the day is missing
          plan nowhere.json                      | cannot read nowhere.json: no such file
          plan .                                 | it is a folder
          plan TRUCKS                            | is CSV
          plan DAY --strategy H3                 | --strategy
          plan DAY --solver cplex                | highs, scip
          plan DAY --time-limit NaN              | positive number of seconds
          plan DAY --time-limit 1 --work-limit 1 | give one of them
          plan DAY --threads 0 --robustness -1   | 2 faults
          plan DAY --now 3                       | both --previous and --now
          plan DAY --previous DAY --now soon     | "soon"
          plan DAY --periods 3                   | is a whole day
          plan DAY --out nowhere/plan.json       | its folder does not exist
          plan DAY --report .                    | it is a folder
          plan --trucks TRUCKS --site SITE       | both --trucks and --loads
          plan LISTS                             | the site's settings are missing
          plan LISTS --site SITE --zone UTC      | do not go with --site
          check DAY                              | both DAY.json and PLAN.json
          generate --pair-limit 2                | generate paper
          generate --trucks -1                   | trucks is -1
          generate --with tours,turs             | "turs", which is no rule; choose from all,
          generate paper --dock L                | generate site
          """)
  void refusesBadUsage(String words, String message) {
    assertThat(line(words).failedWith(2)).contains(message);
  }

  @Test
  void listsEveryFaultOfAFile() throws IOException {
    String text = Files.readString(DAY).replace("doorRate", "doorrate").replace(": 19", ": 2.5");
    Path day = Files.writeString(folder.resolve("day.json"), text);

    assertThat(crossdock("plan", day).failedWith(2).lines())
        .satisfiesExactly(
            first -> assertThat(first).isEqualTo("crossdock: 2 faults:"),
            fault -> assertThat(fault).startsWith("- " + day + " line 8: unknown field"),
            fault -> assertThat(fault).startsWith("- " + day + " line 13: truck IN-102"));
  }

  @Test
  void anOutputNeverReplacesAnInputOrAnotherOutput() throws IOException {
    Path day = Files.copy(DAY, folder.resolve("day.json"));
    Path alias = Files.createLink(folder.resolve("alias.json"), day);
    Path out = folder.resolve("out");

    assertThat(
            crossdock(
                    "plan",
                    day,
                    "--out",
                    alias,
                    "--report",
                    out,
                    "--doors-csv",
                    folder.resolve("./out"))
                .failedWith(2))
        .contains("--out " + alias + ": it is also an input", "it is also another output");
    assertThat(day).hasSameBinaryContentAs(DAY);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("day.json", "alias.json");
  }

  @Test
  void theSiteComesFromAFileOrFromFlags() throws IOException {
    Instance day = InstanceJson.read(DAY);
    String flags =
        " --start 2026-03-17T06:00 --zone Europe/Paris --period-minutes 30 --periods 16"
            + " --inbound-doors 2 --outbound-doors 2 --door-rate 20 --storage-capacity 60";

    assertThat(converted("LISTS --site SITE")).isEqualTo(day);
    assertThat(converted("LISTS --site SITE --flexible-doors 1 --move-capacity 50"))
        .isEqualTo(day.toBuilder().doors(DoorPool.FLEXIBLE, 1).moveCapacity(50).build());
    assertThat(converted("LISTS" + flags))
        .isEqualTo(day.toBuilder().weights(Weights.builder().build()).build());
    assertThat(converted("LISTS --site SITE --date 2026-07-01").clock().orElseThrow().start())
        .hasToString("2026-07-01T06:00+02:00[Europe/Paris]");
  }

  private static Instance converted(String options) {
    return InstanceJson.parse(line("convert " + options).succeeded());
  }

  @Test
  void generatesBothKindsOfDay() {
    assertThat(
            InstanceJson.parse(line("generate --with freight,Pallet-Limits --dock l").succeeded()))
        .isEqualTo(
            SiteGenerator.builder()
                .with(SiteRule.freight())
                .with(SiteRule.PALLET_LIMITS)
                .dock(DockShape.L)
                .build()
                .generate(0));
    assertThat(InstanceJson.parse(line("generate --trucks 30 --doors 5 --seed 2").succeeded()))
        .isEqualTo(SiteGenerator.builder().trucks(30).doors(5).build().generate(2));
    assertThat(
            InstanceJson.parse(
                line("generate paper --trucks 11 --doors 3 --outbound-doors 2 --pair-limit 2")
                    .succeeded()))
        .isEqualTo(
            PaperGenerator.builder()
                .inboundTrucks(6)
                .outboundTrucks(5)
                .inboundDoors(3)
                .outboundDoors(2)
                .pairLimit(2)
                .build()
                .generate(0));
  }

  @Test
  void printsHelpAndSchemas() {
    assertThat(line("plan --help").succeeded()).contains("--time-limit", "--previous", "--site");
    assertThat(line("schema plan").succeeded()).isEqualTo(JsonSchemas.plan());
    assertThat(crossdock().status()).isEqualTo(2);
  }
}

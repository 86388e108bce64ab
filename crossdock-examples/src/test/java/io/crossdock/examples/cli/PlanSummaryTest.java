package io.crossdock.examples.cli;

import static io.crossdock.examples.cli.Run.crossdock;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanSummaryTest {
  private static final Path LATE = Path.of("src/test/resources/late-truck");

  @TempDir Path folder;

  @Test
  void aReplanOpensOnThePalletsThatMissTheirTruck() throws IOException {
    Path report = folder.resolve("plan.html");

    String summary =
        crossdock(
                "plan",
                LATE.resolve("day.json"),
                "--previous",
                LATE.resolve("previous.json"),
                "--now",
                "09:30",
                "--report",
                report,
                "--time-limit",
                60)
            .succeeded();
    String html = Files.readString(report);
    String page =
        html.substring(html.indexOf("<main>"), html.indexOf("</main>")).replaceAll("<.*?>", "");

    assertThat(summary.lines().skip(2).limit(2))
        .containsExactly("Needs attention:", "  7 pallets left behind");
    assertThat(summary)
        .contains("7 pallets for Nice from IN-106: it docks at 11:30", "OUT-202, leaves at 10:00")
        .containsPattern("Status of that sum +OPTIMAL")
        .containsOnlyOnce("gap")
        .contains("(gap 0%)");
    assertThat(page)
        .startsWith("Needs attention7 pallets left behind7 pallets for Nice from IN-106")
        .contains("no cheaper replan exists")
        .doesNotContain("could save");
  }
}

package io.crossdock.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanOptions;
import io.crossdock.Status;
import io.crossdock.generate.PaperGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
  private static final Pattern SAMPLE =
      Pattern.compile("// sample\n(.*?)\n *// end", Pattern.DOTALL);

  private static String outputOf(Consumer<String[]> main) {
    PrintStream out = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    try {
      main.accept(new String[0]);
    } finally {
      System.setOut(out);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "FirstPlan, 0, README.md",
    "NightShift, 0, docs/model.md",
    "NightShift, 1, docs/replanning.md",
    "PlanningService, 0, docs/embedding.md"
  })
  void theDocsShowTheCodeThatIsCompiled(String sample, int index, String page) throws IOException {
    String source =
        Files.readString(Path.of("src/main/java/io/crossdock/examples", sample + ".java"));
    List<String> parts = SAMPLE.matcher(source).results().map(part -> part.group(1)).toList();
    assertThat(Files.readString(Path.of("..", page))).contains(parts.get(index).stripIndent());
  }

  @Test
  void theFirstPlanIsOptimal() {
    assertThat(outputOf(FirstPlan::main))
        .contains("OPTIMAL, cost 2.0", "at OUT-1", "from=I1, to=O2");
  }

  @Test
  void theNightShiftEndsInWinterTime() {
    assertThat(outputOf(NightShift::main))
        .contains("O1 leaves at 2026-10-25T03:00+01:00", "I1", "03:30");
  }

  @Test
  void theServiceKeepsEachSitesPlan() {
    Instance day = PaperGenerator.builder().inboundTrucks(4).outboundTrucks(4).build().generate(1);
    try (PlanningService service =
        new PlanningService(PlanOptions.builder().workLimit(60_000).build())) {
      Plan plan = service.plan("Lyon", day).join();
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
      assertThat(service.best("Lyon")).containsSame(plan);
      assertThat(service.best("Nice")).isEmpty();
    }
  }
}

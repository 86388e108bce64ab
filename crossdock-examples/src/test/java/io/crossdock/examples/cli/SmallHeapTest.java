package io.crossdock.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SmallHeapTest {
  private static final int SIDE = 300;

  @TempDir Path folder;

  private static String each(IntFunction<String> item) {
    return IntStream.range(0, SIDE).mapToObj(item).collect(Collectors.joining(","));
  }

  @Test
  void aFileThatDoesNotFitIsRefusedWithAHeapThatWillDo() throws IOException, InterruptedException {
    String load = each(d -> "\"D" + d + "\":1");
    Path day =
        Files.writeString(
            folder.resolve("day.json"),
            "{\"periods\":1,\"doors\":{\"inbound\":300,\"outbound\":0},\"outbound\":[],\"inbound\":["
                + each(i -> "{\"id\":\"I" + i + "\",\"wish\":[0,1],\"load\":{" + load + "}}")
                + "]}");
    Path plan =
        Files.writeString(
            folder.resolve("plan.json"),
            "{\"trucks\":["
                + each(
                    i -> "{\"id\":\"I" + i + "\",\"slot\":[0,1],\"door\":\"IN-" + (i + 1) + "\"}")
                + "],\"moves\":["
                + each(i -> each(d -> move(i, d)))
                + "]}");

    String refusal = java(2, "-Xmx14m", "check", day, plan);
    Matcher advice = Pattern.compile("needs a heap of about .*(-Xmx\\d+m)").matcher(refusal);

    assertThat(advice.find()).as(refusal).isTrue();
    assertThat(java(0, advice.group(1), "check", day, plan)).startsWith("valid");
  }

  private static String move(int truck, int place) {
    return "{\"period\":0,\"from\":\"I"
        + truck
        + "\",\"destination\":\"D"
        + place
        + "\",\"pallets\":1}";
  }

  private static String java(int status, String heap, Object... args)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    List.of(args).forEach(arg -> command.add(arg.toString()));
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).as(output).isEqualTo(status);
    return output;
  }
}

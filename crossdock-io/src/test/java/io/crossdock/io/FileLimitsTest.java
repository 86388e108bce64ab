package io.crossdock.io;

import static io.crossdock.io.Fixtures.faults;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.function.IntFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileLimitsTest {
  private static final String TRUCK_HEADER = "id,direction,from,to\n";

  @Test
  void aFileOverTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    File file = folder.resolve("huge.json").toFile();
    try (RandomAccessFile sparse = new RandomAccessFile(file, "rw")) {
      sparse.setLength(FileLimits.MAX_INSTANCE_BYTES + 1);
    }

    assertThat(faults(() -> InstanceJson.read(file.toPath())))
        .singleElement()
        .asString()
        .contains("huge.json", "limit of 32 MiB");
  }

  @Test
  @Tag("slow")
  void endlessInputIsRefusedInASmallHeap() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                FileLimitsTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);

    assertThat(java.waitFor()).as(output).isZero();
  }

  /** Runs in the small heap, and fails by throwing. */
  public static void main(String[] args) {
    day("32 MiB", "{", k -> " ".repeat(1000));
    day("16 levels", "{\"x\": ", k -> "[");
    day("50000 characters", "{\"zone\": \"", k -> "z".repeat(1000));
    day("50000 characters", "{\"", k -> "z".repeat(1000));
    day("50000 characters", "{\"periods\": 1", k -> "0".repeat(1000));
    day("2500 periods", "{\"moveCapacity\": [", k -> "1,");
    day("1000 faults", "{\"inbound\": [", k -> "{},");
    day("50000 destinations", "{\"initialStock\": {", k -> "\"D" + k + "\": 1,");
    day("50000 trucks", "{\"inbound\": [", k -> truck(k, 2));
    day("500000 load entries", "{\"inbound\": [", k -> truck(k, 20));
    day("1000 entries in needs", "{\"inbound\": [{\"needs\": [", k -> "\"x\",");
    day("50000 doors", "{\"doors\": [", k -> "{\"id\":\"" + k + "\"},");
    day("1000 entries in distances", "{\"distances\": [", k -> "[0],");
    String move = "{\"period\":1,\"to\":\"O\",\"destination\":\"D\",\"pallets\":1},";
    refused("1000000 moves", () -> PlanJson.read(endless("{\"moves\": [", k -> move)));
    Instance site = Fixtures.day();
    String truck = TRUCK_HEADER + "A,in,7:00,8:00\n";
    csv("50000 trucks", site, endless(TRUCK_HEADER, k -> k + ",in,7:00,8:00\n"), text(""));
    csv("50000 characters", site, endless(truck + "\"", k -> "z".repeat(1000)), text(""));
    csv("250000 rows", site, text(truck), endless("truck,dest,sscc\n", k -> "A,D," + k + "\n"));
  }

  private static String truck(int number, int lots) {
    StringBuilder load = new StringBuilder("\"D0\":1");
    for (int k = 1; k < lots; k++) {
      load.append(",\"D").append(k).append("\":1");
    }
    return "{\"id\":\"I" + number + "\",\"wish\":[0,1],\"load\":{" + load + "}},";
  }

  private static void day(String limit, String head, IntFunction<String> piece) {
    refused(limit, () -> InstanceJson.read(endless(head, piece)));
  }

  private static void csv(String limit, Instance site, InputStream trucks, InputStream loads) {
    refused(limit, () -> InstanceCsv.forSite(site).read(trucks, loads));
  }

  private static void refused(String limit, ThrowingCallable reading) {
    assertThat(faults(reading)).last().asString().contains(limit);
  }

  private static InputStream text(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static InputStream endless(String head, IntFunction<String> piece) {
    return new SequenceInputStream(
        new Enumeration<InputStream>() {
          private int next = -1;

          @Override
          public boolean hasMoreElements() {
            return true;
          }

          @Override
          public InputStream nextElement() {
            return text(next++ < 0 ? head : piece.apply(next));
          }
        });
  }
}

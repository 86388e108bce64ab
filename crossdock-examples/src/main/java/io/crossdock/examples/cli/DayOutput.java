package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command puts the day that it made. */
final class DayOutput {
  @Option(
      names = "--out",
      paramLabel = "DAY.json",
      description = "Write the day here (default: standard output).")
  private @Nullable Path out;

  void write(Instance day, FileAccess files, Terminal terminal) throws IOException {
    if (out == null || FileAccess.isStandardOutput(out)) {
      terminal.raw().print(InstanceJson.toJson(day));
      return;
    }
    files.output("--out", out).checkOutputs();
    files.write("--out", file -> InstanceJson.write(day, file));
    terminal.print("Wrote " + out + ": " + day + ".");
  }
}

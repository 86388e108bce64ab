package io.crossdock.examples.cli;

import io.crossdock.Formulation;
import io.crossdock.Instance;
import io.crossdock.Planner;
import io.crossdock.io.MpsFile;
import io.crossdock.linear.LinearModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a day's integer program as MPS, for any solver.")
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "DAY.json", description = "The day.")
  private @Nullable Path json;

  @Option(
      names = "--formulation",
      paramLabel = "COMPACT|PAPER",
      description = "The model (default: COMPACT).")
  private Formulation formulation = Formulation.COMPACT;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL.mps",
      description = "Write the model here.")
  private @Nullable Path out;

  @Mixin private DayInput input = new DayInput();

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    FileAccess files = new FileAccess();
    Instance day = input.read(json, files, terminal::warn);
    files.output("--out", out).checkOutputs();
    LinearModel model = Planner.model(day, formulation);
    files.write("--out", file -> MpsFile.write(model, file));
    terminal.print("Wrote " + out + ": the " + formulation + " model of " + day + ".");
    return ExitStatus.DONE;
  }
}

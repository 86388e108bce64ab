package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a day as it was understood: JSON, in period numbers.")
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "DAY.json", description = "The day.")
  private @Nullable Path json;

  @Mixin private DayOutput output = new DayOutput();
  @Mixin private DayInput input = new DayInput();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    FileAccess files = new FileAccess();
    Instance day = input.read(json, files, terminal::warn);
    Warnings.about(day).forEach(terminal::warn);
    output.write(day, files, terminal);
    return ExitStatus.DONE;
  }
}

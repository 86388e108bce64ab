package io.crossdock.examples.cli;

import io.crossdock.io.JsonSchemas;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "schema", description = "Print the JSON Schema of a kind of file.")
final class SchemaCommand implements Callable<Integer> {
  private enum Kind {
    INSTANCE,
    SITE,
    PLAN,
    FACTS,
    MAPPING
  }

  private final Terminal terminal;

  @Parameters(paramLabel = "instance|site|plan|facts|mapping", description = "The kind of file.")
  private Kind kind = Kind.INSTANCE;

  SchemaCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    String schema =
        switch (kind) {
          case INSTANCE -> JsonSchemas.instance();
          case SITE -> JsonSchemas.site();
          case PLAN -> JsonSchemas.plan();
          case FACTS -> JsonSchemas.facts();
          case MAPPING -> JsonSchemas.mapping();
        };
    terminal.raw().print(schema);
    return ExitStatus.DONE;
  }
}

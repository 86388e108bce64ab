package io.crossdock.examples.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code crossdock} command. */
@Command(
    name = "crossdock",
    description = "Plans a cross-dock's day: truck slots, doors and pallet moves.",
    synopsisSubcommandLabel = "COMMAND",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:an unexpected failure, or check found faults",
      "2:bad usage or bad input",
      "3:proven that no plan exists",
      "4:no plan found in time"
    })
public final class Main {
  private static final String LOG_LEVEL = "org.slf4j.simpleLogger.defaultLogLevel";
  private static final String LOG_PROVIDER = "slf4j.provider";

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    if (System.getProperty(LOG_LEVEL) == null) {
      System.getProperties().putIfAbsent(LOG_PROVIDER, BriefLog.class.getName());
      System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
    }
    // The solvers load by full path, so JNA need not run ldconfig to list the system's folders.
    System.getProperties().putIfAbsent("jna.platform.library.path", "");
    Optional<Console> console = Optional.ofNullable(System.console()).filter(Main::isTerminal);
    Charset charset = console.map(Console::charset).filter(c -> !c.equals(US_ASCII)).orElse(UTF_8);
    Terminal terminal =
        new Terminal(
            new PrintWriter(new FileOutputStream(FileDescriptor.out), false, charset),
            new PrintWriter(new FileOutputStream(FileDescriptor.err), false, charset),
            console.isPresent());
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption::onShutdown, "crossdock-exit"));
    HeapWatch heap = new HeapWatch();
    Thread.setDefaultUncaughtExceptionHandler(heap::onThreadDeath);
    int status = ExitStatus.FAILURE;
    try {
      status = run(terminal, interruption, heap, args);
    } finally {
      interruption.finished(status);
    }
    System.exit(status);
  }

  /** From Java 22 there may be a console even when the output is redirected. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  static int run(Terminal terminal, Interruption interruption, HeapWatch heap, String... args) {
    CommandLine commands = new CommandLine(new Main());
    List.of(
            new PlanCommand(terminal, interruption, heap),
            new CheckCommand(terminal),
            new SimulateCommand(terminal),
            new DiffCommand(terminal),
            new CarryCommand(terminal),
            new SiteCommand(terminal),
            new GenerateCommand(terminal),
            new ConvertCommand(terminal),
            new ExportCommand(terminal),
            new SchemaCommand(terminal))
        .forEach(commands::addSubcommand);
    commands
        .setOut(terminal.raw())
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> ExitStatus.explain(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> ExitStatus.explain(e, terminal));
    int status;
    try {
      status = commands.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError e) {
      status = ExitStatus.say(heap.refusal(), ExitStatus.BAD_INPUT, terminal);
    }
    if (!terminal.flush() && status == ExitStatus.DONE) {
      terminal.error("crossdock: cannot write to standard output");
      return ExitStatus.FAILURE;
    }
    return args.length == 0 ? ExitStatus.BAD_INPUT : status;
  }

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Log the planner's and the solver's work to standard error.")
  void verbose(boolean on) {
    if (on) {
      System.getProperties().remove(LOG_PROVIDER, BriefLog.class.getName());
      System.setProperty(LOG_LEVEL, "debug");
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"crossdock " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}

package io.crossdock.examples.cli;

import io.crossdock.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "site",
    description = "Write a site file to start from, with settings that suit a real dock.")
final class SiteCommand implements Callable<Integer> {
  private static final int MINUTES_IN_A_DAY = 1440;

  /** One forklift empties a trailer of 33 pallets in about 50 minutes. */
  private static final int PALLETS_AN_HOUR = 40;

  /** In pallets stored: a trailer's load goes to storage before a truck waits an hour. */
  private static final int INBOUND_HOUR = 36;

  private static final int OUTBOUND_HOUR = 48;

  /** A truck is held for an hour to take its last pallet or two. */
  private static final int LEFT_BEHIND = 40;

  /** Any price allows part loads; this one fills a truck from storage if it can. */
  private static final int SHORT_LOAD = 10;

  private static final int LONGEST_STAY_MINUTES = 180;

  /** Rounded down to periods: a long period already holds the time to change trailers. */
  private static final int CHANGEOVER_MINUTES = 15;

  private final Terminal terminal;

  @Option(names = "--inbound-doors", paramLabel = "N", description = "Default: 4.")
  private int inbound = 4;

  @Option(names = "--outbound-doors", paramLabel = "N", description = "Default: 4.")
  private int outbound = 4;

  @Option(names = "--flexible-doors", paramLabel = "N", description = "Default: 0.")
  private int flexible;

  @Option(
      names = "--start",
      paramLabel = "HH:MM",
      description = "When a day starts (default: 06:00).")
  private LocalTime start = LocalTime.of(6, 0);

  @Option(names = "--end", paramLabel = "HH:MM", description = "When it ends (default: 22:00).")
  private LocalTime end = LocalTime.of(22, 0);

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "Like Europe/Paris (default: this computer's).")
  private ZoneId zone = ZoneId.systemDefault();

  @Option(names = "--period-minutes", paramLabel = "N", description = "Default: 15.")
  private int minutes = 15;

  @Option(
      names = "--out",
      paramLabel = "SITE.json",
      description = "Write the file here, if there is none yet (default: standard output).")
  private @Nullable Path out;

  SiteCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkRange("--inbound-doors", inbound, 0, Limits.MAX_DOORS);
    checkRange("--outbound-doors", outbound, 0, Limits.MAX_DOORS);
    checkRange("--flexible-doors", flexible, 0, Limits.MAX_DOORS);
    int length = Math.floorMod(Duration.between(start, end).toMinutes() - 1, MINUTES_IN_A_DAY) + 1;
    checkRange("--period-minutes", minutes, 1, length);
    if (out == null || FileAccess.isStandardOutput(out)) {
      terminal.raw().print(text());
      return ExitStatus.DONE;
    }
    if (Files.exists(out)) {
      throw ExitStatus.badUsage(out + " exists, and may hold your settings; choose another name");
    }
    FileAccess files = new FileAccess();
    files.output("--out", out).checkOutputs();
    files.write("--out", file -> Files.writeString(file, text(), StandardOpenOption.CREATE_NEW));
    terminal.print("Wrote " + out + ". Check its zone, doors and doorRate, then plan a day:");
    terminal.print(
        "  crossdock plan --site " + out + " --date YYYY-MM-DD --trucks FILE --loads FILE");
    return ExitStatus.DONE;
  }

  private static void checkRange(String option, int value, int min, int max) {
    if (value < min || value > max) {
      throw ExitStatus.badUsage(option + " is " + value + "; give " + min + " to " + max);
    }
  }

  private String text() {
    return String.format(
        Locale.ROOT,
        """
        {
          "format": 2,
          "start": "%s",
          "end": "%s",
          "zone": "%s",
          "periodMinutes": %d,
          "doors": {"inbound": %d, "outbound": %d, "flexible": %d},
          "doorRate": %d,
          "changeover": "%d min",
          "maxStay": "%d min",
          "weights": {"inbound": %s, "outbound": %s, "storage": 1, "leftBehind": %d, "shortLoad": %d}
        }
        """,
        start,
        end,
        zone.getId(),
        minutes,
        inbound,
        outbound,
        flexible,
        Math.max(1, Math.round(perPeriod(PALLETS_AN_HOUR))),
        CHANGEOVER_MINUTES / minutes * minutes,
        Math.max(1, LONGEST_STAY_MINUTES / minutes) * minutes,
        Words.number(perPeriod(INBOUND_HOUR)),
        Words.number(perPeriod(OUTBOUND_HOUR)),
        LEFT_BEHIND,
        SHORT_LOAD);
  }

  private double perPeriod(int perHour) {
    return perHour * minutes / 60.0;
  }
}

package io.crossdock.examples.cli;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.SiteClock;
import io.crossdock.Warning;
import io.crossdock.io.ClockTimes;
import io.crossdock.io.DoorCsv;
import io.crossdock.io.InstanceJson;
import io.crossdock.io.ListMapping;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The site's settings for CSV lists: a file, flags, or a file with flags that override it. */
final class SiteFlags {
  private static final int DEFAULT_PERIOD_MINUTES = 30;

  @Option(names = "--site", paramLabel = "SITE.json", description = "The site's settings.")
  private @Nullable Path file;

  @Option(
      names = "--door-list",
      paramLabel = "FILE",
      description = "The site's named doors, as CSV or .xlsx, in place of its own.")
  private @Nullable Path doorList;

  @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "Use --site for this date.")
  private @Nullable LocalDate date;

  @Option(
      names = "--start",
      paramLabel = "TIME",
      description = "Without --site: when the day starts, like 2026-03-17T06:00.")
  private @Nullable String start;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "With --start: the site's zone, like Europe/Paris.")
  private @Nullable ZoneId zone;

  @Option(
      names = "--period-minutes",
      paramLabel = "N",
      description = "With --start: the length of a period (default: 30).")
  private @Nullable Integer periodMinutes;

  @Option(names = "--periods", paramLabel = "N", description = "The length of the horizon.")
  private @Nullable Integer periods;

  @Option(names = "--inbound-doors", paramLabel = "N", description = "Doors for inbound trucks.")
  private @Nullable Integer inboundDoors;

  @Option(names = "--outbound-doors", paramLabel = "N", description = "Doors for outbound trucks.")
  private @Nullable Integer outboundDoors;

  @Option(names = "--flexible-doors", paramLabel = "N", description = "Doors for either side.")
  private @Nullable Integer flexibleDoors;

  @Option(names = "--door-rate", paramLabel = "N", description = "Pallets per truck and period.")
  private @Nullable Integer doorRate;

  @Option(
      names = "--move-capacity",
      paramLabel = "N",
      description = "Pallets moved on the site per period.")
  private @Nullable Integer moveCapacity;

  @Option(
      names = "--storage-capacity",
      paramLabel = "N",
      description = "Pallets that storage holds.")
  private @Nullable Integer storageCapacity;

  Instance read(FileAccess files, ListMapping mapping, Consumer<Warning> warnings) {
    Path list = doorList;
    if (list != null && (inboundDoors != null || outboundDoors != null || flexibleDoors != null)) {
      throw ExitStatus.badUsage("--door-list names the doors; give no numbers of doors beside it");
    }
    DoorCsv doors = DoorCsv.reader().withMapping(mapping).withWarnings(warnings);
    Instance.Builder site =
        file == null ? fromFlags() : fromFile(files, file, doors, warnings).toBuilder();
    Optional.ofNullable(periods).ifPresent(site::periods);
    Optional.ofNullable(inboundDoors).ifPresent(count -> site.doors(DoorPool.INBOUND, count));
    Optional.ofNullable(outboundDoors).ifPresent(count -> site.doors(DoorPool.OUTBOUND, count));
    Optional.ofNullable(flexibleDoors).ifPresent(count -> site.doors(DoorPool.FLEXIBLE, count));
    Optional.ofNullable(doorRate).ifPresent(site::doorRate);
    Optional.ofNullable(moveCapacity).ifPresent(site::moveCapacity);
    Optional.ofNullable(storageCapacity).ifPresent(site::storageCapacity);
    Instance settings = site.build();
    return list == null || file != null
        ? settings
        : files.read(() -> doors.read(settings, list), list);
  }

  private Instance fromFile(
      FileAccess files, Path settings, DoorCsv doors, Consumer<Warning> warnings) {
    if (start != null || zone != null || periodMinutes != null) {
      throw ExitStatus.badUsage(
          "--start, --zone and --period-minutes do not go with --site;"
              + " set the clock in that file, and choose the day with --date");
    }
    Path list = doorList;
    return list == null
        ? files.read(() -> InstanceJson.readSite(settings, date, warnings), settings)
        : files.read(() -> doors.readSite(settings, date, list), settings, list);
  }

  private Instance.Builder fromFlags() {
    if (periods == null || (doorList == null && (inboundDoors == null || outboundDoors == null))) {
      throw ExitStatus.badUsage(
          "the site's settings are missing;"
              + " give --site, or --periods with --inbound-doors and --outbound-doors or --door-list");
    }
    if (date != null) {
      throw ExitStatus.badUsage("--date needs --site; without it, put the date in --start");
    }
    Instance.Builder site =
        Instance.builder().doors(DoorPool.INBOUND, 0).doors(DoorPool.OUTBOUND, 0);
    if (start == null) {
      if (zone != null || periodMinutes != null) {
        throw ExitStatus.badUsage("--zone and --period-minutes need --start; add it");
      }
      return site;
    }
    Duration period =
        Duration.ofMinutes(Objects.requireNonNullElse(periodMinutes, DEFAULT_PERIOD_MINUTES));
    return site.clock(SiteClock.of(ClockTimes.parseStart(start, zone), period));
  }
}

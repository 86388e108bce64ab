package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.Warning;
import io.crossdock.io.InstanceJson;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;

/** The day of a command: a JSON file, or lists with the site's settings. */
final class DayInput {
  @ArgGroup(validate = false, order = 10, heading = "%nThe day as lists, in place of DAY.json:%n")
  private @Nullable CsvFlags lists;

  @ArgGroup(
      validate = false,
      order = 11,
      heading = "%nThe site, for lists (flags override the file):%n")
  private @Nullable SiteFlags site;

  boolean isCsv() {
    return lists != null;
  }

  Instance read(@Nullable Path json, FileAccess files, Consumer<Warning> warnings) {
    if (json == null) {
      if (lists == null) {
        throw ExitStatus.badUsage("the day is missing; give DAY.json, or --trucks and --loads");
      }
      return lists.read(site == null ? new SiteFlags() : site, files, warnings);
    }
    String name = json.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv") || name.endsWith(".xlsx")) {
      throw ExitStatus.badUsage(
          json + " is CSV or a workbook; give it with --trucks, --loads and --site");
    }
    if (lists != null || site != null) {
      throw ExitStatus.badUsage(
          json + " is a whole day; give either that, or the options for CSV and the site");
    }
    return files.read(() -> InstanceJson.read(json, warnings), json);
  }
}

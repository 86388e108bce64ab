package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.Warning;
import io.crossdock.io.DateOrder;
import io.crossdock.io.InstanceCsv;
import io.crossdock.io.ListMapping;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A day given as lists, in CSV files or workbooks. */
final class CsvFlags {
  @Option(names = "--trucks", paramLabel = "FILE", description = "The truck list, as CSV or .xlsx.")
  private @Nullable Path trucks;

  @Option(
      names = "--inbound",
      paramLabel = "FILE",
      description = "With --outbound, in place of --trucks: the inbound trucks.")
  private @Nullable Path inbound;

  @Option(names = "--outbound", paramLabel = "FILE", description = "The outbound trucks.")
  private @Nullable Path outbound;

  @Option(
      names = "--loads",
      paramLabel = "FILE",
      description = "The load list. Without one, only doors and times are planned.")
  private @Nullable Path loads;

  @Option(
      names = "--mapping",
      paramLabel = "MAPPING.json",
      description = "The site's own headings, words and units, and the rows to leave out.")
  private @Nullable Path mapping;

  @Option(
      names = "--date-order",
      paramLabel = "DMY|MDY",
      description = "How to read a date like 03/04/2026.")
  private @Nullable DateOrder dateOrder;

  Instance read(SiteFlags site, FileAccess files, Consumer<Warning> warnings) {
    Path both = trucks;
    Path in = inbound;
    Path out = outbound;
    Path loadList = loads;
    if (both != null && in == null && out == null) {
      InstanceCsv reader = reader(site, files, warnings);
      return loadList == null
          ? files.read(() -> reader.readBookings(both), both)
          : files.read(() -> reader.read(both, loadList), both, loadList);
    }
    if (both == null && in != null && out != null) {
      InstanceCsv reader = reader(site, files, warnings);
      return loadList == null
          ? files.read(() -> reader.readBookings(in, out), in, out)
          : files.read(() -> reader.read(in, out, loadList), in, out, loadList);
    }
    throw ExitStatus.badUsage(
        "a day as lists needs --trucks, or else both --inbound and --outbound");
  }

  private InstanceCsv reader(SiteFlags site, FileAccess files, Consumer<Warning> warnings) {
    Path saved = mapping;
    ListMapping rules =
        saved == null ? ListMapping.parse("{}") : files.read(() -> ListMapping.read(saved), saved);
    InstanceCsv reader =
        InstanceCsv.forSite(site.read(files, rules, warnings))
            .withWarnings(warnings)
            .withMapping(rules);
    return dateOrder == null ? reader : reader.withDateOrder(dateOrder);
  }
}

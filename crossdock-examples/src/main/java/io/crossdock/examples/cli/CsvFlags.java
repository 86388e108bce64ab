package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.io.DateOrder;
import io.crossdock.io.InstanceCsv;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A day given as CSV lists. */
final class CsvFlags {
  @Option(names = "--trucks", paramLabel = "TRUCKS.csv", description = "The truck list.")
  private @Nullable Path trucks;

  @Option(names = "--loads", paramLabel = "LOADS.csv", description = "The load list.")
  private @Nullable Path loads;

  @Option(
      names = "--date-order",
      paramLabel = "DMY|MDY",
      description = "How to read a date like 03/04/2026.")
  private @Nullable DateOrder dateOrder;

  Instance read(SiteFlags site, FileAccess files) {
    Path truckList = trucks;
    Path loadList = loads;
    if (truckList == null || loadList == null) {
      throw ExitStatus.badUsage("a day as CSV needs both --trucks and --loads");
    }
    InstanceCsv plain = InstanceCsv.forSite(site.read(files));
    InstanceCsv reader = dateOrder == null ? plain : plain.withDateOrder(dateOrder);
    return files.read(() -> reader.read(truckList, loadList), truckList, loadList);
  }
}

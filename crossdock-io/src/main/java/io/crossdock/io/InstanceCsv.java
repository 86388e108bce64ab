package io.crossdock.io;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.csv.DayLists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads a day's trucks from two CSV files, as a WMS or a spreadsheet exports them. Immutable and
 * thread-safe.
 *
 * <p>The truck list has the columns {@code id, direction, wish_from, wish_to} and, for outbound
 * trucks, {@code destination, capacity}. The load list has {@code truck, destination, pallets}, or
 * one row for each pallet. The encoding, the separator and the header row are detected.
 */
public final class InstanceCsv {
  private final Instance site;
  private final @Nullable DateOrder dateOrder;

  private InstanceCsv(Instance site, @Nullable DateOrder dateOrder) {
    this.site = site;
    this.dateOrder = dateOrder;
  }

  /**
   * Returns a reader that adds trucks to a site, such as one from {@link InstanceJson#readSite}.
   * The lists give clock times if the site has a clock, and period numbers if not.
   */
  public static InstanceCsv forSite(Instance site) {
    return new InstanceCsv(site, null);
  }

  /** Returns a copy that reads a date like 03/04/2026 in this order, and does not refuse it. */
  public InstanceCsv withDateOrder(DateOrder order) {
    return new InstanceCsv(site, order);
  }

  /**
   * Reads both files.
   *
   * @throws InvalidInputException with every fault found, each with its file and line
   */
  public Instance read(Path trucks, Path loads) throws IOException {
    int max = FileLimits.MAX_INSTANCE_BYTES;
    return DayLists.read(site, dateOrder, Source.of(trucks, max), Source.of(loads, max));
  }

  /**
   * Reads both streams, and leaves them open.
   *
   * @throws InvalidInputException with every fault found, each with its list and line
   */
  public Instance read(InputStream trucks, InputStream loads) throws IOException {
    int max = FileLimits.MAX_INSTANCE_BYTES;
    return DayLists.read(
        site, dateOrder, Source.of("truck list", trucks, max), Source.of("load list", loads, max));
  }
}

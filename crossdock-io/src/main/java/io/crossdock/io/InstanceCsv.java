package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Warning;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.Notes;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.lists.DayLists;
import io.crossdock.io.internal.lists.Mapping;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a day's trucks from lists, as a WMS or a spreadsheet exports them: CSV files, or .xlsx
 * workbooks if {@code org.apache.commons:commons-compress} is present. Immutable and thread-safe.
 *
 * <p>The truck list has the columns {@code id, direction, wish_from, wish_to} and, for outbound
 * trucks, {@code destination, capacity}. The load list has {@code truck, destination, pallets}, or
 * one row for each pallet; its rows may be shipments, and stock. A {@link ListMapping} gives other
 * headings. The encoding, the separator, the sheet and the header row are detected.
 */
public final class InstanceCsv {
  private final Instance site;
  private final Mapping mapping;
  private final @Nullable DateOrder dateOrder;
  private final Consumer<? super Warning> warnings;

  private InstanceCsv(
      Instance site,
      Mapping mapping,
      @Nullable DateOrder dateOrder,
      Consumer<? super Warning> warnings) {
    this.site = site;
    this.mapping = mapping;
    this.dateOrder = dateOrder;
    this.warnings = warnings;
  }

  /**
   * Returns a reader that adds trucks to a site, such as one from {@link InstanceJson#readSite}.
   * The lists give clock times if the site has a clock, and period numbers if not.
   */
  public static InstanceCsv forSite(Instance site) {
    given(site, "site");
    return new InstanceCsv(site, Mapping.NONE, null, Notes.LOG);
  }

  /**
   * Returns a copy that reads a date like 03/04/2026 in this order, whatever a mapping says, and
   * does not refuse it.
   */
  public InstanceCsv withDateOrder(DateOrder order) {
    given(order, "order");
    return new InstanceCsv(site, mapping, order, warnings);
  }

  /** Returns a copy that reads a site's own headings, words and units. */
  public InstanceCsv withMapping(ListMapping saved) {
    given(saved, "saved");
    return new InstanceCsv(site, saved.rules(), dateOrder, warnings);
  }

  /**
   * Returns a copy that gives its warnings to a listener, in place of the log. The listener is
   * called on the reading thread, just before a day is returned.
   */
  public InstanceCsv withWarnings(Consumer<? super Warning> listener) {
    given(listener, "listener");
    return new InstanceCsv(site, mapping, dateOrder, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Reads a truck list and a load list, which may be one workbook. If the mapping describes {@code
   * inbound} and {@code outbound} lists, both are taken from {@code trucks}.
   *
   * @throws InvalidInputException with every fault found, each with its file and line
   */
  public Instance read(Path trucks, Path loads) throws IOException {
    given(trucks, "trucks");
    given(loads, "loads");
    return read(list(trucks), null, list(loads));
  }

  /**
   * Reads a list of trucks for each side, and a load list.
   *
   * @throws InvalidInputException with every fault found, each with its file and line
   */
  public Instance read(Path inbound, Path outbound, Path loads) throws IOException {
    given(inbound, "inbound");
    given(outbound, "outbound");
    given(loads, "loads");
    return read(list(inbound), list(outbound), list(loads));
  }

  /**
   * Reads a truck list and a load list from streams, and leaves them open.
   *
   * @throws InvalidInputException with every fault found, each with its list and line
   */
  public Instance read(InputStream trucks, InputStream loads) throws IOException {
    given(trucks, "trucks");
    given(loads, "loads");
    return read(list("truck list", trucks), null, list("load list", loads));
  }

  /**
   * Reads a list of trucks for each side and a load list from streams, and leaves them open.
   *
   * @throws InvalidInputException with every fault found, each with its list and line
   */
  public Instance read(InputStream inbound, InputStream outbound, InputStream loads)
      throws IOException {
    given(inbound, "inbound");
    given(outbound, "outbound");
    given(loads, "loads");
    return read(
        list("inbound list", inbound), list("outbound list", outbound), list("load list", loads));
  }

  /**
   * Reads a truck list that has no load list, to plan only doors and times. It needs no destination
   * or capacity, unless the site has stock. Each truck stays as long as it booked, unless it has a
   * {@code min_stay} or the mapping turns {@code keepLength} off.
   *
   * @throws InvalidInputException with every fault found, each with its file and line
   */
  public Instance readBookings(Path trucks) throws IOException {
    given(trucks, "trucks");
    return read(list(trucks), null, null);
  }

  /**
   * Reads a list for each side, as {@link #readBookings(Path)} reads one.
   *
   * @throws InvalidInputException with every fault found, each with its file and line
   */
  public Instance readBookings(Path inbound, Path outbound) throws IOException {
    given(inbound, "inbound");
    given(outbound, "outbound");
    return read(list(inbound), list(outbound), null);
  }

  /**
   * Reads a stream as {@link #readBookings(Path)} reads a file, and leaves it open.
   *
   * @throws InvalidInputException with every fault found, each with its list and line
   */
  public Instance readBookings(InputStream trucks) throws IOException {
    given(trucks, "trucks");
    return read(list("truck list", trucks), null, null);
  }

  /**
   * Reads a stream for each side as {@link #readBookings(Path)} reads a file, and leaves them open.
   *
   * @throws InvalidInputException with every fault found, each with its list and line
   */
  public Instance readBookings(InputStream inbound, InputStream outbound) throws IOException {
    given(inbound, "inbound");
    given(outbound, "outbound");
    return read(list("inbound list", inbound), list("outbound list", outbound), null);
  }

  private Instance read(Source trucks, @Nullable Source outbound, @Nullable Source loads)
      throws IOException {
    Mapping rules = dateOrder == null ? mapping : mapping.with(dateOrder);
    return Heap.guard(
        "reading the lists",
        () ->
            Heap.forDay(trucks)
                + (outbound == null ? 0 : Heap.forDay(outbound))
                + (loads == null ? 0 : Heap.forDay(loads)),
        () -> DayLists.read(site, rules, trucks, outbound, loads, warnings));
  }

  private static Source list(Path file) {
    return Source.of(file, FileLimits.MAX_INSTANCE_BYTES);
  }

  private static Source list(String name, InputStream in) {
    return Source.of(name, in, FileLimits.MAX_INSTANCE_BYTES);
  }
}

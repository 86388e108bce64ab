package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Warning;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Heap;
import io.crossdock.io.internal.Notes;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.json.InstanceReader;
import io.crossdock.io.internal.lists.DoorRows;
import io.crossdock.io.internal.lists.Mapping;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a site's named doors from a list, in CSV or .xlsx, with the columns {@code id} and
 * optionally {@code serves, features, closed, pallet_limit, area, x, y}. Immutable and thread-safe.
 */
public final class DoorCsv {
  private final Mapping mapping;
  private final Consumer<? super Warning> warnings;

  private DoorCsv(Mapping mapping, Consumer<? super Warning> warnings) {
    this.mapping = mapping;
    this.warnings = warnings;
  }

  /** Returns a reader that knows the usual headings and logs its warnings. */
  public static DoorCsv reader() {
    return new DoorCsv(Mapping.NONE, Notes.LOG);
  }

  /** Returns a copy that reads a site's own headings and words, from the mapping's "doors". */
  public DoorCsv withMapping(ListMapping saved) {
    given(saved, "saved");
    return new DoorCsv(saved.rules(), warnings);
  }

  /** Returns a copy that gives its warnings to a listener, in place of the log. */
  public DoorCsv withWarnings(Consumer<? super Warning> listener) {
    given(listener, "listener");
    return new DoorCsv(mapping, Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Returns a site with the list's doors in place of its own.
   *
   * @throws InvalidInputException with every fault found, each with its file and line
   */
  public Instance read(Instance site, Path doors) throws IOException {
    given(site, "site");
    given(doors, "doors");
    return read(site, Source.of(doors, FileLimits.MAX_INSTANCE_BYTES));
  }

  /**
   * Returns a site with a stream's doors in place of its own, and leaves the stream open.
   *
   * @throws InvalidInputException with every fault found, each with its line
   */
  public Instance read(Instance site, InputStream doors) throws IOException {
    given(site, "site");
    given(doors, "doors");
    return read(site, Source.of("door list", doors, FileLimits.MAX_INSTANCE_BYTES));
  }

  private Instance read(Instance site, Source doors) throws IOException {
    return Heap.guard(
        "reading the doors",
        () -> Heap.forDay(doors),
        () -> {
          Faults faults = new Faults();
          DayDraft day = new DayDraft(doors.at(0), faults);
          day.horizon(site.clock().orElse(null), site.periods());
          new DoorRows(doors, mapping)
              .addTo(day, site.clock().orElse(null), site.periods(), faults);
          Instance.Builder settings = site.toBuilder().clearDoors();
          site.areaCapacity().forEach(settings::areaCapacity);
          site.storageAt().ifPresent(settings::storageAt);
          site.distances().ifPresent(settings::distances);
          Instance named = day.build(settings);
          faults.notes().deliver(warnings);
          return named;
        });
  }

  /**
   * Reads a site's settings together with its doors, so that the settings may refer to them, as
   * {@code areaCapacity} and {@code weights.travel} do. The list replaces the file's {@code doors},
   * which may be left out.
   *
   * @param date the date to use the settings for; null for the one in their {@code start}
   * @throws InvalidInputException with every fault found, each with its file and line
   */
  public Instance readSite(Path settings, @Nullable LocalDate date, Path doors) throws IOException {
    given(settings, "settings");
    given(doors, "doors");
    return InstanceReader.site(
        Source.of(settings, FileLimits.MAX_INSTANCE_BYTES),
        date,
        new DoorRows(Source.of(doors, FileLimits.MAX_INSTANCE_BYTES), mapping),
        warnings);
  }
}

package io.crossdock.io.internal.lists;

import io.crossdock.Instance;
import io.crossdock.Window;
import io.crossdock.io.internal.WindowDraft;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which a list gives one window: two ends, a start with a duration, or a range.
 *
 * @param from the column of its start
 * @param to the column of its end
 * @param range the column that holds both
 * @param duration the column of its length, if it can have one
 * @param openEnded whether a missing end is the day's own
 */
record WindowColumns(
    Column from, Column to, Column range, @Nullable Column duration, boolean openEnded) {
  /** Returns the columns that a header needs in order to give this window. */
  List<Column> required(Header header) {
    if (usesRange(header)) {
      return List.of(range);
    }
    return List.of(
        from, duration != null && header.has(duration) && !header.has(to) ? duration : to);
  }

  /** A range stands in for ends that are missing, or that the mapping does not name as it. */
  private boolean usesRange(Header header) {
    boolean hasEnd = header.has(to) || (duration != null && header.has(duration));
    boolean hasEnds = openEnded ? header.has(from) || hasEnd : header.has(from) && hasEnd;
    return header.has(range) && (!hasEnds || header.rules().of(range).heading() != null);
  }

  /** Returns a window that a row may leave out; null if it does, or if it is refused. */
  @Nullable WindowDraft optional(Row row, Instance site, TimeCells cells) {
    if (usesRange(row.header()) && row.isEmpty(from) && row.isEmpty(to)) {
      return row.optional(range, cells::range);
    }
    return row.isEmpty(from) && row.isEmpty(to) ? null : ends(row, site, cells);
  }

  /** Returns a window that a row must give; null if it is refused. */
  @Nullable WindowDraft required(Row row, Instance site, TimeCells cells) {
    return usesRange(row.header()) ? row.required(range, cells::range) : ends(row, site, cells);
  }

  /** Returns the window between a row's two ends; null if it is refused. */
  @Nullable WindowDraft ends(Row row, Instance site, TimeCells cells) {
    Column length =
        duration != null && row.isEmpty(to) && givesLength(row, duration) ? duration : null;
    if (site.clock().isEmpty()) {
      return periods(row, length, site.periods(), cells);
    }
    Moment start = end(row, from, cell -> cells.moment(row, from, cell));
    if (length != null) {
      Duration span = row.required(length, cell -> cells.duration(row, length, cell));
      SiteTimes day = new SiteTimes(site.clock().get(), site.periods());
      if (start != null && span != null && start.date() == null && span.toDays() > 0) {
        row.fault("a duration of 24 hours or more needs a date in its start; add it");
        return null;
      }
      return start == null || span == null
          ? null
          : new WindowDraft.Times(start, day.after(start, span));
    }
    Moment stop = end(row, to, cell -> cells.moment(row, to, cell));
    return isRefused(row, from, start) || isRefused(row, to, stop)
        ? null
        : new WindowDraft.Times(start, stop);
  }

  private boolean givesLength(Row row, Column length) {
    return !row.isEmpty(length) || !row.header().has(to);
  }

  private @Nullable WindowDraft periods(
      Row row, @Nullable Column length, int periods, TimeCells cells) {
    Integer start = end(row, from, cell -> cells.period(row, from, cell));
    if (length != null) {
      Integer span = row.required(length, cell -> cells.periods(row, length, cell));
      return start == null || span == null
          ? null
          : new WindowDraft.Periods(new Window(start, start + span));
    }
    Integer stop = end(row, to, cell -> cells.period(row, to, cell));
    return isRefused(row, from, start) || isRefused(row, to, stop)
        ? null
        : new WindowDraft.Periods(
            new Window(start == null ? 0 : start, stop == null ? periods : stop));
  }

  private <T> @Nullable T end(Row row, Column column, Row.Parser<T> parser) {
    return openEnded ? row.optional(column, parser) : row.required(column, parser);
  }

  private boolean isRefused(Row row, Column column, @Nullable Object value) {
    return value == null && (!openEnded || !row.isEmpty(column));
  }
}

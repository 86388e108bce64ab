package io.crossdock.io.internal.lists;

import io.crossdock.Instance;
import io.crossdock.Window;
import io.crossdock.io.internal.WindowDraft;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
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
  List<Column> required(Predicate<Column> has) {
    boolean hasLength = duration != null && has.test(duration);
    if (has.test(range) && !(has.test(from) && (has.test(to) || hasLength))) {
      return List.of(range);
    }
    return List.of(from, duration != null && hasLength && !has.test(to) ? duration : to);
  }

  /** Returns a hard limit, which a row may leave out; null if it does, or if it is refused. */
  @Nullable WindowDraft limit(Row row, Instance site, TimeCells cells) {
    WindowDraft.Times whole = row.vital(range, cell -> cells.range(row, range, cell));
    if (row.isEmpty(from) && row.isEmpty(to)) {
      return whole;
    }
    WindowDraft parts = ends(row, site, cells);
    if (whole != null
        && parts instanceof WindowDraft.Times times
        && !(agree(whole.from(), times.from()) && agree(whole.to(), times.to()))) {
      row.fault(range.name() + " differs from " + from.name() + " or " + to.name() + "; keep one");
    }
    return whole != null && (row.isEmpty(from) || row.isEmpty(to)) ? whole : parts;
  }

  private static boolean agree(@Nullable Moment one, @Nullable Moment other) {
    return one == null || other == null || one.time().equals(other.time());
  }

  /** Returns a window that a row must give; null if it is refused. */
  @Nullable WindowDraft required(Row row, Instance site, TimeCells cells) {
    Header header = row.header();
    boolean hasEnds = !header.required().contains(range);
    boolean usesRange =
        hasEnds
            ? header.rules().states(range) && !row.isEmpty(range)
            : !header.rules().states(from) || header.rules().states(range);
    return usesRange
        ? row.required(range, cell -> cells.range(row, range, cell))
        : ends(row, site, cells);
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
          : new WindowDraft.Times(start, day.after(start, span), span);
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
    return openEnded ? row.vital(column, parser) : row.required(column, parser);
  }

  private boolean isRefused(Row row, Column column, @Nullable Object value) {
    return value == null && (!openEnded || !row.isEmpty(column));
  }
}

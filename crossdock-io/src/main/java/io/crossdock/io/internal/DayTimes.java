package io.crossdock.io.internal;

import io.crossdock.Fault;
import io.crossdock.Limits;
import io.crossdock.NamedDoor;
import io.crossdock.Shipment;
import io.crossdock.SiteClock;
import io.crossdock.Warning.Kind;
import io.crossdock.Window;
import io.crossdock.io.FileLimits;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.Shifts;
import io.crossdock.io.internal.time.SiteTimes;
import io.crossdock.io.internal.time.SiteTimes.Span;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Turns a day's clock times and durations into periods. Hard limits round to the safe side. */
final class DayTimes {
  private static final Topic WAITING =
      Topic.of(
          Kind.TIME_MOVED,
          "trucks wished just before the day are taken to be waiting at its start",
          "remove those that have left",
          "wish");
  private static final Topic ALREADY_DUE =
      Topic.of(
          Kind.TIME_MOVED,
          "shipments due before the day are taken to be due at its start",
          "add the date if a later day is meant",
          "due");

  /** The clock of a day whose length is known too. */
  private record Grid(SiteClock clock, int periods, SiteTimes times, Rounding rounding) {}

  private final Faults faults;
  private final Map<WindowDraft.Times, List<Span>> closures = new HashMap<>();
  private @Nullable Grid grid;
  private @Nullable Shifts minutes;
  private boolean hasClock;
  private boolean clockReported;

  DayTimes(Faults faults) {
    this.faults = faults;
  }

  void horizon(@Nullable SiteClock clock, int periods) {
    hasClock = clock != null;
    grid =
        clock == null || periods == 0
            ? null
            : new Grid(clock, periods, new SiteTimes(clock, periods), new Rounding(clock, periods));
  }

  void clockRefused() {
    clockReported = true;
  }

  void requireClock() throws BadValue {
    if (!hasClock && !clockReported) {
      clockReported = true;
      throw SiteTimes.noClock();
    }
  }

  Optional<Rounding> rounding() {
    return Optional.ofNullable(grid).map(Grid::rounding);
  }

  Optional<Window> window(Subject truck, String field, @Nullable WindowDraft draft, boolean hard) {
    if (draft instanceof WindowDraft.Periods given) {
      return Optional.of(given.window());
    }
    return draft instanceof WindowDraft.Times times
        ? convert(truck, field, times.toString(), day -> round(day, truck, field, times, hard))
        : Optional.empty();
  }

  private Window round(Grid day, Subject truck, String field, WindowDraft.Times times, boolean hard)
      throws BadValue {
    SiteClock clock = day.clock();
    Optional<Duration> waiting =
        hard ? Optional.empty() : day.times().waiting(times.from(), times.to());
    if (waiting.isPresent()) {
      faults.notes().add(WAITING, truck.place(), truck.shows(times.toString()), truck.id(), null);
      return new Window(0, Math.min(day.periods(), clock.periodsFor(waiting.get())));
    }
    Span span = day.times().place(times.from(), times.to());
    Window window =
        hard ? clock.within(span.from(), span.to()) : clock.covering(span.from(), span.to());
    if (window.length() < 1) {
      throw noWholePeriod(clock, "widen it");
    }
    day.rounding().window(truck, field, span, window);
    return window;
  }

  /** Returns the periods that a wish's length takes, which may be fewer than the wish touches. */
  Optional<Integer> booked(@Nullable WindowDraft wish) {
    if (grid == null || !(wish instanceof WindowDraft.Times times)) {
      return Optional.empty();
    }
    try {
      Span span = grid.times().place(times.from(), times.to());
      return Optional.of(grid.clock().periodsFor(Duration.between(span.from(), span.to())));
    } catch (BadValue waitingOrRefused) {
      return Optional.empty();
    }
  }

  /** Rounds a shortest length up, to no less than {@code least}. */
  Optional<Integer> shortest(Subject of, String field, @Nullable LengthDraft draft, int least) {
    return length(of, field, draft, (clock, length) -> Math.max(least, clock.periodsFor(length)));
  }

  /** Rounds a longest length down. */
  Optional<Integer> longest(Subject of, String field, @Nullable LengthDraft draft) {
    return length(
        of,
        field,
        draft,
        (clock, length) -> {
          if (clock.periodsWithin(length) < 1) {
            throw noWholePeriod(clock, "lengthen it");
          }
          return Math.min(clock.periodsWithin(length), Limits.MAX_PERIODS);
        });
  }

  private interface LengthRule {
    int periods(SiteClock clock, Duration length) throws BadValue;
  }

  private Optional<Integer> length(
      Subject of, String field, @Nullable LengthDraft draft, LengthRule rule) {
    if (draft instanceof LengthDraft.Periods given) {
      return Optional.of(given.count());
    }
    if (!(draft instanceof LengthDraft.Time time)) {
      return Optional.empty();
    }
    return convert(
        of,
        field,
        time.duration().toMinutes() + " min",
        day -> {
          int count = rule.periods(day.clock(), time.duration());
          day.rounding().length(of, field, time.duration(), count);
          return count;
        });
  }

  void price(
      Subject of,
      String field,
      @Nullable PriceDraft draft,
      DoubleConsumer perPeriod,
      ObjDoubleConsumer<SiteClock> perHour) {
    if (draft != null && !draft.isPerHour()) {
      perPeriod.accept(draft.amount());
    } else if (draft != null) {
      convert(
          of,
          field,
          draft.amount() + " per hour",
          day -> {
            perHour.accept(day.clock(), draft.amount());
            return draft;
          });
    }
  }

  void due(Subject of, @Nullable TimeDraft draft, Shipment.Builder shipment) {
    if (draft instanceof TimeDraft.Period given) {
      shipment.due(given.number());
    } else if (draft instanceof TimeDraft.Time typed) {
      Moment moment = typed.moment();
      convert(
          of,
          "due",
          Spelling.quote(moment.text()),
          day -> {
            ZonedDateTime time = day.times().place(moment, true);
            if (time.isBefore(day.clock().start())) {
              faults.notes().add(ALREADY_DUE, of.place(), of.shows(Spelling.quote(moment.text())));
            }
            day.rounding().deadline(of, "due", time);
            return shipment.due(day.clock(), time);
          });
    }
  }

  /** A closure in clock time holds as a shift does: on every date, or once if it has one. */
  void close(Subject of, WindowDraft draft, NamedDoor.Builder door) {
    if (draft instanceof WindowDraft.Periods given) {
      door.closed(given.window().start(), given.window().end());
    } else if (draft instanceof WindowDraft.Times times) {
      convert(
          of,
          "closed",
          times.toString(),
          day -> {
            for (Span span : spans(day, times, of.place())) {
              door.closed(day.clock(), span.from(), span.to());
              day.rounding()
                  .window(of, "closed", span, day.clock().covering(span.from(), span.to()));
            }
            return door;
          });
    }
  }

  private List<Span> spans(Grid day, WindowDraft.Times times, Place place) throws BadValue {
    List<Span> spans = closures.get(times);
    if (spans != null) {
      return spans;
    }
    if (closures.size() == FileLimits.MAX_CLOCK_CLOSURES) {
      throw faults.fatal(
          place,
          Fault.Kind.TOO_LARGE,
          "the day is over the limit of "
              + FileLimits.MAX_CLOCK_CLOSURES
              + " different closures in clock time; remove past ones");
    }
    if (minutes == null) {
      minutes = new Shifts(day.clock(), day.periods(), 0);
    }
    spans = minutes.alone(Objects.requireNonNull(times.from()), Objects.requireNonNull(times.to()));
    closures.put(times, spans);
    return spans;
  }

  private interface Conversion<T> {
    T apply(Grid day) throws BadValue;
  }

  private <T> Optional<T> convert(
      Subject of, String field, String typed, Conversion<T> conversion) {
    try {
      requireClock();
      return grid == null ? Optional.empty() : Optional.of(conversion.apply(grid));
    } catch (BadValue e) {
      faults.add(of.place(), of.refuses(field, typed, e));
      return Optional.empty();
    }
  }

  private static BadValue noWholePeriod(SiteClock clock, String remedy) {
    return BadValue.which(
        "holds no whole period of " + clock.periodLength().toMinutes() + " minutes",
        remedy + ", or shorten the periods");
  }
}

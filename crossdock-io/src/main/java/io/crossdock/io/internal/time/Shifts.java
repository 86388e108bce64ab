package io.crossdock.io.internal.time;

import io.crossdock.PerPeriod;
import io.crossdock.SiteClock;
import io.crossdock.io.internal.BadValue;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lays shifts, breaks and closures over one day, minute by minute as the wall clock shows it. So an
 * hour that a daylight-saving change repeats has its value twice, and one that it skips has none.
 */
public final class Shifts {
  private final SiteClock clock;
  private final int periodMinutes;
  private final int[] byMinute;
  private final int[] wallMinute;

  /** Starts with the usual value all day. */
  public Shifts(SiteClock clock, int periods, int usual) {
    this.clock = clock;
    periodMinutes = (int) clock.periodLength().toMinutes();
    byMinute = new int[periods * periodMinutes];
    Arrays.fill(byMinute, usual);
    wallMinute = new int[byMinute.length];
    Arrays.setAll(wallMinute, k -> minuteOfDay(clock.start().plusMinutes(k).toLocalTime()));
  }

  private static int minuteOfDay(LocalTime time) {
    return time.toSecondOfDay() / 60;
  }

  /** Sets the value between two times: on every date, or once if the first has a date. */
  public void set(Moment from, Moment to, int value) throws BadValue {
    LocalDate date = from.date();
    if (date != null) {
      setOnce(from, date, to, value);
      return;
    }
    if (to.date() != null || from.zone() != null || to.zone() != null) {
      throw BadValue.remedy("give two times alone for every day, or give the first its date");
    }
    int first = minuteOfDay(from.time());
    int last = minuteOfDay(to.time());
    if (first == last && first != 0) {
      throw SiteTimes.reversed();
    }
    for (int k = 0; k < byMinute.length; k++) {
      int wall = wallMinute[k];
      if (first < last ? first <= wall && wall < last : first <= wall || wall < last) {
        byMinute[k] = value;
      }
    }
  }

  /** Forgets all values, and returns the parts of the day that {@link #set} would cover. */
  public List<SiteTimes.Span> alone(Moment from, Moment to) throws BadValue {
    Arrays.fill(byMinute, 0);
    set(from, to, 1);
    List<ZonedDateTime> edges = new ArrayList<>(changes());
    if (byMinute[0] == 1) {
      edges.add(0, clock.start());
    }
    edges.add(clock.start().plusMinutes(byMinute.length));
    List<SiteTimes.Span> spans = new ArrayList<>();
    for (int k = 1; k < edges.size(); k += 2) {
      spans.add(new SiteTimes.Span(edges.get(k - 1), edges.get(k)));
    }
    return spans;
  }

  private void setOnce(Moment from, LocalDate date, Moment to, int value) throws BadValue {
    LocalDate lastDate = to.date();
    if (lastDate == null) {
      lastDate = to.time().isAfter(from.time()) ? date : date.plusDays(1);
    }
    ZonedDateTime start = from.exactly(date, clock.start().getZone());
    ZonedDateTime end = to.exactly(lastDate, clock.start().getZone());
    if (!end.isAfter(start)) {
      throw SiteTimes.reversed();
    }
    Arrays.fill(byMinute, minuteAt(start), minuteAt(end), value);
  }

  private int minuteAt(ZonedDateTime time) {
    long minutes = (time.toEpochSecond() - clock.start().toEpochSecond()) / 60;
    return (int) Math.max(0, Math.min(byMinute.length, minutes));
  }

  /** Returns each period's lowest value: a door counts only if it is open throughout. */
  public PerPeriod lowest() {
    List<Integer> values = new ArrayList<>();
    for (int k = 0; k < byMinute.length; k += periodMinutes) {
      values.add(Arrays.stream(byMinute, k, k + periodMinutes).min().orElseThrow());
    }
    return PerPeriod.of(values);
  }

  /** Returns each period's mean, rounded down: a short break takes only its share of the work. */
  public PerPeriod mean() {
    List<Integer> values = new ArrayList<>();
    for (int k = 0; k < byMinute.length; k += periodMinutes) {
      long sum = Arrays.stream(byMinute, k, k + periodMinutes).asLongStream().sum();
      values.add((int) (sum / periodMinutes));
    }
    return PerPeriod.of(values);
  }

  /** Returns the times at which the value changes. */
  public List<ZonedDateTime> changes() {
    List<ZonedDateTime> times = new ArrayList<>();
    for (int k = 1; k < byMinute.length; k++) {
      if (byMinute[k] != byMinute[k - 1]) {
        times.add(clock.start().plusMinutes(k));
      }
    }
    return times;
  }
}

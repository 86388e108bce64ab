package io.crossdock.internal.text;

import io.crossdock.Instance;
import io.crossdock.SiteClock;
import io.crossdock.Window;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Phrases for times, figures and lists: by the clock if the day has one, else in periods. */
public final class Words {
  private static final int NAMES_IN_A_SENTENCE = 6;

  private final @Nullable SiteClock clock;

  private final int horizon;

  /** Speaks of a day. */
  public Words(Instance instance) {
    horizon = instance.periods();
    clock = instance.clock().orElse(null);
  }

  /** Returns "at 08:30" or "from 08:30 to 10:00"; "in period 5" or "in periods 5 to 7". */
  public String during(Window periods) {
    if (clock != null) {
      return periods.length() == 1
          ? "at " + ClockText.time(clock, periods.start())
          : "from " + ClockText.window(clock, periods, " to ");
    }
    return periods.length() == 1
        ? "in period " + periods.start()
        : "in periods " + periods.start() + " to " + (periods.end() - 1);
  }

  /** Returns "by 10:00" or "by the end of period 7", given the next period. */
  public String before(int period) {
    return clock == null
        ? "by the end of period " + (period - 1)
        : "by " + ClockText.time(clock, period);
  }

  /** Returns the same, or "by the end of the day". */
  public String deadline(int period) {
    return period == horizon ? "by the end of the day" : before(period);
  }

  /** Returns "08:30" or "period 5". */
  public String time(int period) {
    return clock == null ? "period " + period : ClockText.time(clock, period);
  }

  /** Returns a truck's window as it was given: "08:30-10:00" or "[5, 8]". */
  public String window(Window window) {
    return clock == null ? window.toString() : ClockText.window(clock, window, "-");
  }

  /** Returns "90 minutes", "4 hours", "4 hours 30 minutes" or "3 periods". */
  public String length(long periods) {
    if (clock == null) {
      return count(periods, "period");
    }
    long minutes = periods * clock.periodLength().toMinutes();
    if (minutes < 120) {
      return count(minutes, "minute");
    }
    return count(minutes / 60, "hour")
        + (minutes % 60 == 0 ? "" : " " + count(minutes % 60, "minute"));
  }

  /** Returns "4 inbound doors are open". */
  public static String open(long doors, String door) {
    return (doors == 0 ? "no " + door : count(doors, door))
        + (doors > 1 ? " are open" : " is open");
  }

  /** Returns "only 90 minutes" or "none". */
  public String only(long periods) {
    return periods == 0 ? "none" : "only " + length(periods);
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns " (I3, I7)", with a long list cut short, or nothing for an empty one. */
  public static String aside(List<String> names) {
    int shown = Math.min(names.size(), NAMES_IN_A_SENTENCE);
    String more = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return names.isEmpty() ? "" : " (" + String.join(", ", names.subList(0, shown)) + more + ")";
  }
}

package io.crossdock.examples.cli;

import io.crossdock.Instance;
import io.crossdock.SiteClock;
import io.crossdock.Window;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Locale;

/** Numbers and times for people to read, the same in every locale. */
final class Words {
  private static final MathContext SIGNIFICANT = new MathContext(10);

  private Words() {}

  static String number(double value) {
    return BigDecimal.valueOf(value).round(SIGNIFICANT).stripTrailingZeros().toPlainString();
  }

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns the share of a cost that its bound leaves unproven, rounded up so that 0 means 0. */
  static String gap(double cost, double bound) {
    double share = cost > bound ? (cost - bound) / cost : 0;
    return number(Math.max(0, Math.ceil(1000 * share - 1e-6)) / 10) + "%";
  }

  /** Returns when a period starts: with its date if the time alone could mean two periods. */
  static String time(Instance day, int period) {
    SiteClock clock = day.clock().orElse(null);
    if (clock == null) {
      return "period " + period;
    }
    ZonedDateTime time = clock.timeOf(period);
    Duration length = clock.periodLength().multipliedBy(day.periods());
    boolean twice = time.getZone().getRules().getValidOffsets(time.toLocalDateTime()).size() > 1;
    return (length.compareTo(Duration.ofDays(1)) > 0 ? time.toLocalDate() + " " : "")
        + time.toLocalTime()
        + (twice ? time.getOffset() : "");
  }

  static String window(Instance day, Window window) {
    return day.clock().isEmpty()
        ? window.toString()
        : time(day, window.start()) + " to " + time(day, window.end());
  }
}

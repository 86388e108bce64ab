package io.crossdock.io.internal.time;

import io.crossdock.io.internal.Spelling;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time that states its unit. */
public final class Durations {
  /** The forms, for a remedy. */
  public static final String EXAMPLES = "a time like 90 min, 2 h or 1:30";

  private static final Pattern WITH_UNITS =
      Pattern.compile(
          "(?=.)(?:(\\d{1,6}(?:[.,]\\d\\d?)?) ?(?:h|hrs?|hours?) ?)?(?:(\\d{1,6}) ?(?:m|mins?|minutes?))?");
  private static final Pattern HOURS_AND_MINUTES =
      Pattern.compile("(\\d{1,4})[:h]([0-5]\\d)(?::00)?");

  private Durations() {}

  /** Reads 90 min, 1.5 h, 1 h 30 min or 1:30. */
  public static Optional<Duration> parse(String text) {
    Matcher m = WITH_UNITS.matcher(Spelling.fold(text));
    if (!m.matches() && !m.usePattern(HOURS_AND_MINUTES).matches()) {
      return Optional.empty();
    }
    double hours = m.group(1) == null ? 0 : Double.parseDouble(m.group(1).replace(',', '.'));
    long minutes = m.group(2) == null ? 0 : Long.parseLong(m.group(2));
    return Optional.of(Duration.ofMinutes(Math.round(60 * hours) + minutes));
  }
}

package io.crossdock.io.internal.lists;

import io.crossdock.io.internal.Spelling;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a bare number counts in a column of times or lengths. */
public enum Unit {
  SECONDS,
  MINUTES,
  HOURS,
  PERIODS,
  /** A spreadsheet's days. */
  SERIAL,
  /** Hours and minutes with nothing between them: 630 is 06:30. */
  HHMM;

  private static final Pattern ENDS_HEADING =
      Pattern.compile("(.+?)(?:[ _]in)?[ _(\\[]+(min|mins|minutes|h|hrs?|hours|periods)[.)\\] ]*");

  /** Returns the unit with which a heading ends, as "Duration (min)" does. */
  static Optional<Unit> inHeading(String heading) {
    Matcher m = ENDS_HEADING.matcher(Spelling.fold(Spelling.shorten(heading)));
    if (!m.matches()) {
      return Optional.empty();
    }
    String word = m.group(2);
    return Optional.of(word.startsWith("m") ? MINUTES : word.startsWith("h") ? HOURS : PERIODS);
  }

  /** Returns a heading without such a unit. */
  static String stripped(String heading) {
    Matcher m = ENDS_HEADING.matcher(Spelling.fold(Spelling.shorten(heading)));
    return m.matches() ? m.group(1) : heading;
  }

  /** Returns so many of this unit, to the second. */
  Duration times(double count, Duration period) {
    double seconds =
        switch (this) {
          case SECONDS -> count;
          case MINUTES -> count * 60;
          case HOURS -> count * 3600;
          case PERIODS -> count * period.toSeconds();
          case SERIAL -> count * 86_400;
          case HHMM -> Math.floor(count / 100) * 3600 + count % 100 * 60;
        };
    return Duration.ofSeconds(Math.round(seconds));
  }
}

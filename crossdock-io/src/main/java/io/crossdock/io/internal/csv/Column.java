package io.crossdock.io.internal.csv;

import io.crossdock.io.internal.Spelling;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column that a list may have.
 *
 * @param name what the documentation and messages call it
 * @param required whether the header must have it
 * @param keys its name and then its other names, as {@link #key} gives them
 */
record Column(String name, boolean required, List<String> keys) {
  private static final Pattern NOISE =
      Pattern.compile("[(\\[](pallets|periods|hh:mm|optional)[)\\]]|[^\\p{L}\\p{N}]");

  static Column required(String name, String... otherNames) {
    return new Column(name, true, keys(name, otherNames));
  }

  static Column optional(String name, String... otherNames) {
    return new Column(name, false, keys(name, otherNames));
  }

  private static List<String> keys(String name, String... otherNames) {
    return Stream.concat(Stream.of(name), Stream.of(otherNames)).map(Column::key).toList();
  }

  /** Returns a heading or a keyword without its case, spaces and punctuation. */
  static String key(String text) {
    return NOISE.matcher(Spelling.fold(text)).replaceAll("");
  }

  /** Tells whether a heading that names no column looks meant for this one. */
  boolean resembles(String key) {
    String own = keys.get(0);
    return own.length() > 4
        && (key.contains(own) || Spelling.nearest(key, List.of(own)).isPresent());
  }
}

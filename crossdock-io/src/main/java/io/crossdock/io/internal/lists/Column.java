package io.crossdock.io.internal.lists;

import io.crossdock.io.internal.Spelling;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column that a list may have. Headings are compared as {@link #key} gives them.
 *
 * @param name what the documentation, messages and mappings call it
 * @param holds the kind of its values
 * @param keys the headings that surely mean it, its own name first
 * @param guesses headings that usually mean it; a cell under one that cannot be read is no fault
 * @param hints parts of headings that may mean it, the likeliest first, to start a mapping from
 */
public record Column(
    String name, Holds holds, List<String> keys, List<String> guesses, List<String> hints) {
  private static final Pattern NOISE =
      Pattern.compile("[(\\[](pallets|periods|hh:mm|optional)[)\\]]|[^\\p{L}\\p{N}]");

  /** The kinds of value, which decide the settings that a mapping may give a column. */
  public enum Holds {
    TEXT,
    TIME,
    LENGTH,
    PALLETS
  }

  /** Returns a column that its name and these other headings surely mean. */
  static Column of(String name, Holds holds, String... otherNames) {
    return new Column(name, holds, keys(name, otherNames), List.of(), List.of());
  }

  /** Returns a column whose very name some exports use for something else. */
  static Column likely(String name, Holds holds, String... otherNames) {
    return new Column(name, holds, List.of(), keys(name, otherNames), List.of());
  }

  Column guess(String heading, String... more) {
    return new Column(name, holds, keys, keys(heading, more), hints);
  }

  Column hint(String... parts) {
    return hint(List.of(parts));
  }

  Column hint(List<String> parts) {
    return new Column(name, holds, keys, guesses, parts);
  }

  private static List<String> keys(String name, String... otherNames) {
    return Stream.concat(Stream.of(name), Stream.of(otherNames)).map(Column::key).toList();
  }

  /** Returns a heading or a keyword without its case, spaces and punctuation. */
  public static String key(String text) {
    return NOISE.matcher(Spelling.fold(text)).replaceAll("");
  }

  /** Tells whether a heading that names no column looks meant for this one. */
  boolean resembles(String key) {
    String own = keys.isEmpty() ? "" : keys.get(0);
    // "Pallet type" and "pallet weight" misspell nothing.
    return own.length() > 4
        && ((key.contains(own) && !own.equals("pallet"))
            || Spelling.nearest(key, List.of(own)).isPresent());
  }
}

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
 * @param guesses headings that usually mean it
 * @param rivals the columns that can say the same in another way, and win if a mapping names them
 */
public record Column(
    String name, Holds holds, List<String> keys, List<String> guesses, List<String> rivals) {
  private static final Pattern NOISE =
      Pattern.compile("[(\\[](pallets|periods|hh:mm|optional)[)\\]]|[^\\p{L}\\p{N}]");

  /** The kinds of value, which decide the settings that a mapping may give a column. */
  public enum Holds {
    TEXT,
    /** The id of a row. */
    ID,
    /** Several names. */
    NAMES,
    NUMBER,
    TIME,
    LENGTH,
    PALLETS;

    /** Tells whether a value is a name or a code, even if it is all digits. */
    public boolean isText() {
      return this == TEXT || this == ID || this == NAMES;
    }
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
    return new Column(name, holds, keys, keys(heading, more), rivals);
  }

  Column yieldsTo(String... names) {
    return new Column(name, holds, keys, guesses, List.of(names));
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

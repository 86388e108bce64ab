package io.crossdock.io.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares and shows what users typed. */
public final class Spelling {
  private static final int LONGEST_SHOWN = 60;
  private static final Pattern UNSEEN = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]+");

  private Spelling() {}

  /** Returns a name without its letter case, spacing and invisible characters. */
  public static String fold(String name) {
    if (name.chars().allMatch(c -> c > ' ' && c <= '~')) {
      return name.toLowerCase(Locale.ROOT);
    }
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return UNSEEN.matcher(plain).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** Returns text short enough for a message. */
  public static String shorten(String text) {
    return text.length() <= LONGEST_SHOWN
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN / 2)) + "...";
  }

  /** Returns text in quotes, short enough for a message. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** Returns the known word that {@code typed} most likely misspells. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = fold(typed);
    String best = null;
    int fewest = word.length() < 6 ? 2 : 3;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - word.length()) < fewest) {
        int edits = edits(word, candidate.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}

package io.crossdock;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds names that may be one name written twice, without comparing every pair. */
final class SimilarNames {
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");

  /** Shorter words and numbers are codes, in which one sign makes another place. */
  private static final Pattern WORD = Pattern.compile("\\p{L}{4,}");

  private static final int LONGEST_WITH_SLIPS = 60;
  private static final int MOST_SUSPECTS = 1_000;

  private SimilarNames() {}

  /**
   * Returns pairs that differ only in letter case, accents, punctuation or leading zeros, and pairs
   * that differ by one slip of the pen if one of the two is suspect.
   */
  static List<List<String>> among(List<String> names, Predicate<String> isSuspect) {
    Set<List<String>> pairs = new LinkedHashSet<>();
    Map<String, String> bySkeleton = new HashMap<>();
    for (String name : names) {
      String first = bySkeleton.putIfAbsent(skeleton(plain(name)), name);
      if (first != null) {
        pairs.add(pair(first, name));
      }
    }
    Map<String, String> suspectByForm = new HashMap<>();
    for (String suspect : names.stream().filter(isSuspect).limit(MOST_SUSPECTS).toList()) {
      forms(suspect).forEach(form -> suspectByForm.putIfAbsent(form, suspect));
    }
    for (String name : suspectByForm.isEmpty() ? List.<String>of() : names) {
      for (String form : forms(name)) {
        String suspect = suspectByForm.getOrDefault(form, name);
        if (!suspect.equals(name)) {
          pairs.add(pair(suspect, name));
        }
      }
    }
    return List.copyOf(pairs);
  }

  private static List<String> pair(String a, String b) {
    return a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a);
  }

  /** Two names a slip apart become equal when each loses at most one letter. */
  private static List<String> forms(String name) {
    String plain = plain(name);
    List<String> forms = new ArrayList<>(List.of(skeleton(plain)));
    Matcher word = WORD.matcher(plain);
    while (plain.length() <= LONGEST_WITH_SLIPS && word.find()) {
      for (int k = word.start() + 1; k < word.end(); k++) {
        forms.add(skeleton(plain.substring(0, k) + plain.substring(k + 1)));
      }
    }
    return forms;
  }

  private static String plain(String name) {
    String split = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return LEADING_ZEROS.matcher(ACCENTS.matcher(split).replaceAll("")).replaceAll("");
  }

  private static String skeleton(String plain) {
    return PUNCTUATION.matcher(plain).replaceAll("");
  }
}

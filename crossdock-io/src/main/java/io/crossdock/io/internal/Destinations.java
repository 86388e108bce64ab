package io.crossdock.io.internal;

import io.crossdock.io.FileLimits;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The destinations of one day. It refuses two that look like one place spelled twice. */
public final class Destinations {
  private static final Pattern INCIDENTAL =
      Pattern.compile("\\p{InCombiningDiacriticalMarks}|[.,;]$");

  private record Use(String name, Place place) {}

  private final Faults faults;
  private final Map<String, String> known = new HashMap<>();
  private final Map<String, Use> firstByFolded = new HashMap<>();

  /** Starts with none. */
  public Destinations(Faults faults) {
    this.faults = faults;
  }

  /** Notes a use of a destination, and returns the one copy of its name that is kept. */
  public String use(String name, Place place) {
    // An accent is the same letter whether it is stored as one character or as two.
    String kept = known.putIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), name);
    if (kept != null) {
      return kept;
    }
    if (known.size() > FileLimits.MAX_DESTINATIONS) {
      throw faults.fatal(
          place,
          "the day is over the limit of "
              + FileLimits.MAX_DESTINATIONS
              + " destinations; split the day");
    }
    Use first = firstByFolded.putIfAbsent(skeleton(name), new Use(name, place));
    if (first != null) {
      faults.add(
          place,
          "destination "
              + Spelling.quote(name)
              + " is ambiguous beside "
              + Spelling.quote(first.name())
              + " ("
              + first.place()
              + "): they differ only in letter case, accents, spacing or a last full stop;"
              + " spell one place one way");
    }
    return name;
  }

  private static String skeleton(String name) {
    String split = Normalizer.normalize(Spelling.fold(name), Normalizer.Form.NFD);
    return INCIDENTAL.matcher(split).replaceAll("");
  }
}

package io.crossdock.io.internal;

import io.crossdock.Fault;
import io.crossdock.io.FileLimits;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The destinations of one day. It refuses two that look like one place spelled twice. */
public final class Destinations {
  private static final Pattern INCIDENTAL =
      Pattern.compile("\\p{InCombiningDiacriticalMarks}|[.,;]$");

  private record Use(String name, Place place) {}

  private final Faults faults;
  private final Map<String, String> known = new HashMap<>();
  private final Map<String, Use> firstByFolded = new HashMap<>();
  private final Set<String> distinct = new HashSet<>();

  /** Starts with none. */
  public Destinations(Faults faults) {
    this.faults = faults;
  }

  /**
   * Returns those of a day's destinations that a file must declare, or they would be merged or
   * refused.
   */
  public static List<String> toDeclare(List<String> names) {
    if (names.size() > FileLimits.MAX_DESTINATIONS) {
      return names;
    }
    Map<String, List<String>> alike = new LinkedHashMap<>();
    names.forEach(
        name -> alike.computeIfAbsent(skeleton(name), key -> new ArrayList<>(1)).add(name));
    return alike.values().stream().filter(group -> group.size() > 1).flatMap(List::stream).toList();
  }

  /** Takes these names from now on for places of their own, whatever they look like. */
  public void keepApart(List<String> names, Place place) {
    if (!known.isEmpty()) {
      faults.add(place, "distinctDestinations comes too late; move it above the stock and trucks");
    }
    distinct.addAll(names);
    names.forEach(name -> firstByFolded.putIfAbsent(skeleton(name), new Use(name, place)));
  }

  /** Notes a use of a destination, and returns the one copy of its name that is kept. */
  public String use(String name, Place place) {
    if (distinct.contains(name)) {
      return name;
    }
    // An accent is the same letter whether it is stored as one character or as two.
    String kept = known.putIfAbsent(Normalizer.normalize(name, Normalizer.Form.NFC), name);
    if (kept != null) {
      return kept;
    }
    if (known.size() > FileLimits.MAX_DESTINATIONS) {
      throw faults.fatal(
          place,
          Fault.Kind.TOO_LARGE,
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

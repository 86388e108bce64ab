package io.crossdock;

import io.crossdock.Remedy.Change;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Puts reasons and changes in few lines: a handful stand as they are, and more of a kind as one.
 */
final class Summaries {
  private static final int MOST_ALIKE = 3;

  private Summaries() {}

  static List<String> ofReasons(List<Reason> reasons) {
    List<String> lines = new ArrayList<>();
    byKind(reasons, Reason::kind)
        .forEach(
            (kind, alike) -> {
              if (alike.size() <= MOST_ALIKE) {
                alike.forEach(reason -> lines.add(reason.toString()));
              } else {
                // Shortages add up only where each is of another destination.
                boolean apart = kind == Reason.Kind.SUPPLY && places(alike).size() == alike.size();
                lines.add(apart ? shortOfPallets(alike) : worstOf(alike));
              }
            });
    return lines;
  }

  private static String shortOfPallets(List<Reason> alike) {
    long needed = alike.stream().mapToLong(Reason::needed).sum();
    long available = alike.stream().mapToLong(Reason::available).sum();
    List<String> places = places(alike);
    return ("the day is " + Words.count(needed - available, "pallet") + " short: the trucks for ")
        + (Words.count(places.size(), "destination") + Words.aside(places) + " need " + needed)
        + (" but only " + available + " can have arrived");
  }

  private static List<String> places(List<Reason> reasons) {
    return reasons.stream().flatMap(reason -> reason.destination().stream()).distinct().toList();
  }

  private static String worstOf(List<Reason> alike) {
    Reason worst =
        Collections.max(
            alike, Comparator.comparingLong(reason -> reason.needed() - reason.available()));
    List<String> others =
        alike.stream()
            .flatMap(reason -> reason.trucks().stream())
            .distinct()
            .filter(id -> !worst.trucks().contains(id))
            .toList();
    return worst + "; and " + (alike.size() - 1) + " more like it" + Words.aside(others);
  }

  static List<String> ofChanges(List<Change> changes) {
    List<String> lines = new ArrayList<>();
    byKind(changes, Change::kind)
        .forEach(
            (kind, alike) -> {
              List<String> trucks =
                  alike.stream().flatMap(change -> change.truck().stream()).toList();
              String which = Words.count(trucks.size(), "truck") + Words.aside(trucks);
              if (kind == Change.Kind.MIN_LOAD) {
                String what =
                    alike.size() == 1
                        ? alike.get(0).toString()
                        : "lower the minimum load of " + which;
                lines.add(
                    "allow part loads: "
                        + what
                        + ", or set weights.shortLoad and let the planner choose");
              } else if (alike.size() <= MOST_ALIKE) {
                alike.forEach(change -> lines.add(change.toString()));
              } else if (kind == Change.Kind.REMOVE_TRUCK) {
                lines.add(
                    "rebook "
                        + which
                        + " for another day, or give trucks a skipCost and let the planner choose");
              } else if (kind == Change.Kind.ALLOWED || kind == Change.Kind.PINNED) {
                lines.add("rebook " + which + " for other times today; for one, " + alike.get(0));
              } else {
                lines.add(
                    alike.get(0)
                        + "; and "
                        + (alike.size() - 1)
                        + " more like it"
                        + Words.aside(trucks.stream().skip(1).toList()));
              }
            });
    return lines;
  }

  private static <K, T> Map<K, List<T>> byKind(List<T> items, Function<T, K> kind) {
    return items.stream()
        .collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.toList()));
  }
}

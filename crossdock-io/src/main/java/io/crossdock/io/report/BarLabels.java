package io.crossdock.io.report;

import io.crossdock.InboundTruck;
import io.crossdock.OutboundTruck;
import io.crossdock.Truck;
import io.crossdock.Visit;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What stands on a truck's bar: its id, and below it where its pallets go and how many. */
final class BarLabels {
  /** The most characters of an id that never give way in a narrow bar. */
  private static final int KEPT = 7;

  /** For each id, the first character at which it differs from every other id. */
  private final Map<String, Integer> firstDifference = new HashMap<>();

  BarLabels(List<Visit> visits) {
    List<String> ids = visits.stream().map(visit -> visit.truck().id()).sorted().toList();
    for (int k = 1; k < ids.size(); k++) {
      int at = Arrays.mismatch(characters(ids.get(k - 1)), characters(ids.get(k)));
      firstDifference.merge(ids.get(k - 1), at, Math::max);
      firstDifference.put(ids.get(k), at);
    }
  }

  /** Returns about how many characters wide the label is. */
  static int width(Visit visit) {
    int caption = destination(visit.truck()).length() + fill(visit).length();
    return Math.max(visit.truck().id().length(), caption + 1);
  }

  /** Writes the id in three parts. The style shortens the outer two when the bar is narrow. */
  void write(Visit visit, Html html) {
    String id = visit.truck().id();
    int[] text = characters(id);
    int from = 0;
    int to = text.length;
    if (text.length > KEPT) {
      from = Math.min(firstDifference.getOrDefault(id, to), to - 1);
      to = from + 1;
      while (to < text.length && to - from < KEPT / 2 && isAlike(text[to - 1], text[to])) {
        to++;
      }
      while (from > 0 && to - from < KEPT && isAlike(text[from - 1], text[from])) {
        from--;
      }
    }
    html.open("bdi").element("span", new String(text, 0, from));
    html.element("b", new String(text, from, to - from));
    html.element("span", new String(text, to, text.length - to)).close();
    html.open("small").element("span", destination(visit.truck()), "dir", "auto");
    html.element("b", fill(visit)).close();
  }

  private static int[] characters(String text) {
    return text.codePoints().toArray();
  }

  private static boolean isAlike(int one, int other) {
    return (Character.isDigit(one) && Character.isDigit(other))
        || (Character.isLetter(one) && Character.isLetter(other));
  }

  /** Returns the first stop, or where most of a load goes, with a count of the others. */
  private static String destination(Truck truck) {
    if (truck instanceof OutboundTruck out) {
      return out.destination() + others(out.destinations().size());
    }
    InboundTruck in = (InboundTruck) truck;
    Map<String, Integer> pallets = new LinkedHashMap<>(in.load());
    in.shipments().forEach(s -> pallets.merge(s.destination(), s.pallets(), Integer::sum));
    pallets.values().removeIf(count -> count == 0);
    return pallets.isEmpty()
        ? ""
        : Collections.max(pallets.entrySet(), Map.Entry.comparingByValue()).getKey()
            + others(pallets.size());
  }

  private static String others(int destinations) {
    return destinations <= 1 ? "" : "+" + (destinations - 1);
  }

  private static String fill(Visit visit) {
    if (visit.truck() instanceof OutboundTruck out && !out.destinations().isEmpty()) {
      return visit.pallets() + "/" + out.capacity();
    }
    return visit.pallets() == 0 ? "" : String.valueOf(visit.pallets());
  }
}

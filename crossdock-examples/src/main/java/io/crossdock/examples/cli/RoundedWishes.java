package io.crossdock.examples.cli;

import io.crossdock.Visit;
import io.crossdock.Warning;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The wishes that were rounded, as they were typed: the times that their carriers know. */
final class RoundedWishes {
  private record Wish(OffsetDateTime from, OffsetDateTime to) {}

  private final Map<String, Wish> byTruck = new HashMap<>();

  RoundedWishes(List<Warning> warnings) {
    for (Warning warning : warnings) {
      if (warning.kind() == Warning.Kind.TIME_ROUNDED && warning.fields().contains("wish")) {
        for (int k = 0; k < warning.trucks().size(); k++) {
          String[] ends = warning.values().get(k).split("/", 2);
          byTruck.put(
              warning.trucks().get(k),
              new Wish(OffsetDateTime.parse(ends[0]), OffsetDateTime.parse(ends[1])));
        }
      }
    }
  }

  /** Tells whether a slot reaches beyond its truck's wish as that was typed. */
  boolean isMissed(Visit visit) {
    Wish wish = byTruck.get(visit.truck().id());
    return wish != null
        && (at(visit.arrival()).isBefore(wish.from()) || at(visit.departure()).isAfter(wish.to()));
  }

  private static OffsetDateTime at(Optional<ZonedDateTime> time) {
    return time.orElseThrow().toOffsetDateTime();
  }

  Optional<String> words(Visit visit) {
    return Optional.ofNullable(byTruck.get(visit.truck().id()))
        .map(wish -> minute(wish.from()) + " to " + minute(wish.to()));
  }

  private static String minute(OffsetDateTime time) {
    return time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString();
  }
}

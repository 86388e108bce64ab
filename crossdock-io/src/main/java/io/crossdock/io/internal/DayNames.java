package io.crossdock.io.internal;

import io.crossdock.Docking;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A day's own spelling of names whose accents another file may store as separate characters. */
public final class DayNames {
  private final Map<String, String> spelling = new HashMap<>();

  private DayNames(List<String> names) {
    names.forEach(name -> spelling.put(name, name));
    names.forEach(name -> spelling.putIfAbsent(composed(name), name));
  }

  /** Returns a schedule with the day's spelling. */
  public static Schedule respell(Schedule schedule, Instance day) {
    DayNames ids = new DayNames(day.trucks().stream().map(Truck::id).toList());
    DayNames places = new DayNames(day.destinations());
    return new Schedule(
        schedule.dockings().stream()
            .map(docking -> new Docking(ids.of(docking.truck()), docking.slot(), docking.door()))
            .toList(),
        schedule.moves().stream().map(move -> respell(move, ids, places)).toList());
  }

  private static Move respell(Move move, DayNames ids, DayNames places) {
    Move respelled =
        new Move(
            move.period(),
            ids.orStorage(move.from()),
            ids.orStorage(move.to()),
            places.of(move.destination()),
            move.pallets());
    // A plan may have a million moves, so no copy is kept that changes nothing.
    return respelled.equals(move) ? move : respelled;
  }

  private @Nullable String orStorage(@Nullable String id) {
    return id == null ? null : of(id);
  }

  private String of(String name) {
    String known = spelling.get(name);
    return known != null ? known : spelling.getOrDefault(composed(name), name);
  }

  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}

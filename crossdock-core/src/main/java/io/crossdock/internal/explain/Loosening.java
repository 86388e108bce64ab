package io.crossdock.internal.explain;

import io.crossdock.Instance;
import io.crossdock.Remedy;
import io.crossdock.Remedy.Change;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import java.util.ArrayList;
import java.util.List;

/** Collects changes that loosen a day. They have no sentences, since nobody is shown them. */
final class Loosening {
  private final Day day;
  private final List<Change> changes = new ArrayList<>();

  Loosening(Day day) {
    this.day = day;
  }

  void add(Change change) {
    changes.add(change);
  }

  /** Changes a window of a truck. */
  void set(Change.Kind kind, int truck, Window periods) {
    add(of(kind, truck).periods(periods).build());
  }

  /** Changes a figure of a truck. */
  void set(Change.Kind kind, int truck, int value) {
    add(of(kind, truck).value(value).build());
  }

  /** Makes a change that names nothing but its truck. */
  void set(Change.Kind kind, int truck) {
    add(of(kind, truck).build());
  }

  private Change.Builder of(Change.Kind kind, int truck) {
    return Change.builder(kind, "").truck(day.truck(truck).id());
  }

  /** Raises a row of a limit to at least a value. */
  void raise(Limit limit, int row, Window periods, int value) {
    int allowed = Math.min(value, limit.ceiling(row));
    if (allowed > 0 && periods.length() > 0) {
      add(limit.change(row, periods, allowed, "").build());
    }
  }

  Instance toInstance() {
    return Remedy.of(changes, false).applyTo(day.instance());
  }
}

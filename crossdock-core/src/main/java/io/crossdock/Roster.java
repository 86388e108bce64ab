package io.crossdock;

import io.crossdock.internal.text.Arguments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A builder's trucks or doors in the order given. Repeated ids are kept, for the validator. */
final class Roster<T> {
  private final String kind;

  /** A removed item leaves a gap, so that positions hold. */
  private final List<@Nullable T> items = new ArrayList<>();

  private final Map<String, Integer> positions = new HashMap<>();

  Roster(String kind) {
    this.kind = kind;
  }

  void add(String id, T item) {
    positions.put(id, items.size());
    items.add(item);
  }

  void replace(String id, T item) {
    items.set(indexOf(id), item);
  }

  void remove(String id) {
    items.set(indexOf(id), null);
    positions.remove(id);
  }

  List<T> toList() {
    List<T> present = new ArrayList<>();
    for (T item : items) {
      if (item != null) {
        present.add(item);
      }
    }
    return List.copyOf(present);
  }

  private int indexOf(String id) {
    Integer position = positions.get(id);
    if (position == null) {
      throw Arguments.refusal(
          kind + " " + id + " is not part of the day; check the id, or add the " + kind);
    }
    return position;
  }
}

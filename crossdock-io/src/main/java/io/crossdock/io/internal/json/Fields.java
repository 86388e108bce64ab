package io.crossdock.io.internal.json;

import io.crossdock.Fault;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks the known fields of one object. It refuses the unknown and the repeated; null is absent.
 */
final class Fields {
  private final JsonCursor json;
  private final String prefix;
  private final List<String> known;
  private final Place place;
  private final boolean[] seen;
  private final boolean[] given;
  private String name = "";

  /** The cursor is at the start of an object whose fields are called {@code prefix + name}. */
  Fields(JsonCursor json, String prefix, List<String> known) {
    this.json = json;
    this.prefix = prefix;
    this.known = known;
    place = json.place();
    seen = new boolean[known.size()];
    given = new boolean[known.size()];
  }

  static List<String> with(List<String> names, String... more) {
    List<String> all = new ArrayList<>(names);
    all.addAll(List.of(more));
    return List.copyOf(all);
  }

  /** Moves to the next field's value, which the caller must read or skip. */
  boolean next() throws IOException {
    for (String next = json.nextName(); next != null; next = json.nextName()) {
      int index = known.indexOf(next);
      if (index < 0) {
        json.fault(
            json.place(),
            Fault.Kind.UNKNOWN,
            prefix + next,
            "unknown field " + Spelling.quote(prefix + next) + "; " + advice(next));
      } else if (seen[index]) {
        json.fault(
            json.place(),
            Fault.Kind.DUPLICATE,
            prefix + next,
            prefix + next + " is a duplicate field; keep one");
      } else {
        seen[index] = true;
        if (!json.isNull()) {
          given[index] = true;
          name = next;
          return true;
        }
      }
      json.skip();
    }
    return false;
  }

  private String advice(String unknown) {
    return Spelling.nearest(unknown, known)
        .map(near -> "did you mean \"" + prefix + near + "\"?")
        .orElse("remove it, or use one of " + String.join(", ", known));
  }

  String name() {
    return name;
  }

  /** Returns the field's name as messages give it. */
  String path() {
    return prefix + name;
  }

  Place place() {
    return place;
  }

  boolean has(String field) {
    return given[known.indexOf(field)];
  }

  /** Tells whether a field was written as null. */
  boolean isNull(String field) {
    return seen[known.indexOf(field)] && !has(field);
  }

  /** Records a fault if the object has one of two fields and lacks the other. */
  void requireTogether(String first, String second) {
    if (has(first) || has(second)) {
      require(first, second);
    }
  }

  /** Records a fault for each of these fields that the object lacks. */
  void require(String... names) {
    for (String required : names) {
      if (!has(required)) {
        json.fault(
            place,
            Fault.Kind.MISSING,
            prefix + required,
            prefix + required + " is missing; add it");
      }
    }
  }
}

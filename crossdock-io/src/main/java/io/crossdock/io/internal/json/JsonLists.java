package io.crossdock.io.internal.json;

import io.crossdock.Fault;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks the lists of one document, and ends the reading at one that is too long. */
final class JsonLists {
  /** Reads one entry of a list. */
  interface Entry<T> {
    /** Returns null if the entry is refused. */
    @Nullable T read(String path) throws IOException;
  }

  /** Reads one object of a list. */
  interface Item {
    /** Returns its id, or null if it has none. */
    @Nullable String read() throws IOException;
  }

  private final Faults faults;
  private final String document;

  /** {@code document} is what messages call the whole, such as "the plan". */
  JsonLists(Faults faults, String document) {
    this.faults = faults;
    this.document = document;
  }

  /** Faults in an object are put down to its kind and id, or else to its place in the list. */
  void objects(JsonCursor json, String field, String kind, int max, Item item) throws IOException {
    if (!json.list(field)) {
      return;
    }
    for (int k = 0; json.nextItem(); k++) {
      checkLimit(json.place(), k, max, kind + "s");
      String path = field + "[" + k + "]";
      if (json.object(path)) {
        int firstFault = faults.count();
        String id = item.read();
        if (id == null) {
          faults.attribute(firstFault, path);
        } else if (faults.count() > firstFault) {
          faults.attribute(firstFault, kind, id);
        }
      }
    }
  }

  <T> List<T> values(JsonCursor json, String field, int max, Entry<T> entry) throws IOException {
    List<T> values = new ArrayList<>();
    if (json.list(field)) {
      for (int k = 0; json.nextItem(); k++) {
        checkLimit(json.place(), k, max, "entries in " + field);
        T value = entry.read(field + "[" + k + "]");
        if (value != null) {
          values.add(value);
        }
      }
    }
    return values;
  }

  List<String> texts(JsonCursor json, String field, int max) throws IOException {
    return values(json, field, max, json::text);
  }

  /** Ends the reading if there is no room for one more beside {@code count}. */
  void checkLimit(Place place, int count, int max, String what) {
    if (count >= max) {
      throw faults.fatal(
          place,
          Fault.Kind.TOO_LARGE,
          document + " is over the limit of " + max + " " + what + "; split the day");
    }
  }
}

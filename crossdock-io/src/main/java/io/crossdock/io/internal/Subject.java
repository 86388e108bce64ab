package io.crossdock.io.internal;

import io.crossdock.Fault;
import org.jspecify.annotations.Nullable;

/**
 * The truck, shipment or door whose field is being turned into periods.
 *
 * @param place where it was read
 * @param kind what messages call it before its id; empty for the site itself
 * @param id its id; empty for the site itself
 */
record Subject(Place place, String kind, String id) {
  static final String TRUCK = "truck";

  /** Returns the fault of a value in one of this subject's fields. */
  Fault refuses(String field, String value, BadValue why) {
    Fault.Builder fault = why.fault(field, value).toBuilder();
    if (!kind.isEmpty()) {
      name(fault, kind, id);
      fault.description(kind + " " + Spelling.shorten(id) + ": " + why.about(field, value));
    }
    return fault.build();
  }

  /** Gives a fault its subject's id. A shipment's kind has its holder before it. */
  static void name(Fault.Builder fault, String kind, String id) {
    if (kind.equals(TRUCK)) {
      fault.truck(id);
    } else if (kind.equals("door")) {
      fault.door(id);
    } else if (kind.endsWith("shipment")) {
      fault.shipment(id);
      if (kind.startsWith(TRUCK + " ")) {
        fault.truck(kind.substring(TRUCK.length() + 1, kind.lastIndexOf(": ")));
      }
    }
  }

  /** Returns an example for a warning with this subject's id before it. */
  String shows(String words) {
    return id.isEmpty() ? words : id + " " + words;
  }

  @Nullable String truck() {
    return kind.equals(TRUCK) ? id : null;
  }
}

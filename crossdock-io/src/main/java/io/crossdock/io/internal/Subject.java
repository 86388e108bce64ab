package io.crossdock.io.internal;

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

  /** Returns a fault with this subject before it. */
  String says(String fault) {
    return kind.isEmpty() ? fault : kind + " " + Spelling.shorten(id) + ": " + fault;
  }

  /** Returns an example for a warning with this subject's id before it. */
  String shows(String words) {
    return id.isEmpty() ? words : id + " " + words;
  }

  @Nullable String truck() {
    return kind.equals(TRUCK) ? id : null;
  }
}

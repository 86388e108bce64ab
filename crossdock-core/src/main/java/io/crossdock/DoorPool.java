package io.crossdock;

import java.util.Locale;

/** The kinds of door. */
public enum DoorPool {
  /** Serves inbound trucks only. */
  INBOUND("IN"),
  /** Serves outbound trucks only. */
  OUTBOUND("OUT"),
  /** Serves either side, and may change role between trucks. */
  FLEXIBLE("FLEX");

  private final String prefix;

  DoorPool(String prefix) {
    this.prefix = prefix;
  }

  String prefix() {
    return prefix;
  }

  /** Returns the pool's name as it stands in a sentence or a file: {@code inbound}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

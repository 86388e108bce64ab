package io.crossdock.internal.rules;

import io.crossdock.internal.text.Words;

/** What a plan can use of a site. Each engine measures these; a {@link Limit} caps one of them. */
public enum Usage {
  /** Trucks at doors. */
  DOCKED("docks", "truck"),
  /** Trucks at doors, and those that left within the changeover. */
  OCCUPIED("takes", "door"),
  /** Pallets that enter or leave trucks. A direct move counts at both of its ends. */
  HANDLED("handles", "pallet"),
  /** A truck's largest direct move plus its largest move with storage. */
  LARGEST_MOVES("needs", "pallet"),
  /** Pallets moved. A direct move counts once. */
  MOVED("moves", "pallet"),
  /** Pallets in storage at the end of a period. */
  STORED("stores", "pallet");

  private final String verb;
  private final String unit;

  Usage(String verb, String unit) {
    this.verb = verb;
    this.unit = unit;
  }

  /** Returns "docks 3 trucks". */
  public String phrase(long amount) {
    return verb + " " + Words.count(amount, unit);
  }
}

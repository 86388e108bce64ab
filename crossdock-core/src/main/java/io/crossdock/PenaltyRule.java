package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

/** How a slot's distance from the wished window is counted. */
public enum PenaltyRule {
  /** Periods from arrival to the wished start, and from the wished end to departure. */
  DEVIATION,
  /** Periods of the slot that lie outside the wish: the rule of the paper's experiments. */
  PERIODS_OUTSIDE;

  /** Returns the periods by which a slot is early. */
  public int earliness(Window slot, Window wish) {
    given(slot, "slot");
    given(wish, "wish");
    int until = this == DEVIATION ? wish.start() : Math.min(slot.end(), wish.start());
    return Math.max(0, until - slot.start());
  }

  /** Returns the periods by which a slot is late. */
  public int tardiness(Window slot, Window wish) {
    given(slot, "slot");
    given(wish, "wish");
    int since = this == DEVIATION ? wish.end() : Math.max(slot.start(), wish.end());
    return Math.max(0, slot.end() - since);
  }
}

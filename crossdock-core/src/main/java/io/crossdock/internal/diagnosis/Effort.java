package io.crossdock.internal.diagnosis;

/** The scale on which remedies are compared. It favours few changes, and those to single trucks. */
final class Effort {
  /** For changing a truck's rule, or one of the site's all-day limits, at all. */
  static final int CHANGE = 4;

  /** For each period by which a window, a pinned slot or a shortest stay changes. */
  static final int TRUCK_PERIOD = 4;

  static final int MIN_LOAD_PALLET = 2;
  static final int DOOR_PERIOD = 10;
  static final int MOVED_PALLET = 2;
  static final int STORED_PALLET = 1;

  /** For each pallet of door rate or pair limit, which concern every truck. */
  static final int RATE_PALLET = 20;

  static final int REMOVED_TRUCK = 100;

  private Effort() {}
}

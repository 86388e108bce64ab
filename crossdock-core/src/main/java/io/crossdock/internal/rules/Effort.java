package io.crossdock.internal.rules;

/** The scale on which remedies are compared. It favours few changes, and those to single trucks. */
public final class Effort {
  /** For changing a truck's rule, or one of the site's all-day limits, at all. */
  public static final int CHANGE = 4;

  /** For each period by which a window, a pinned slot or a longest stay changes. */
  public static final int TRUCK_PERIOD = 4;

  /** Unloading takes the time that it takes, so a shorter stay is dearer than another day. */
  public static final int SHORTER_STAY_PERIOD = 120;

  public static final int MIN_LOAD_PALLET = 2;

  /** For a period of a door that is closed, and of one that the site does not have. */
  public static final int DOOR_PERIOD = 10;

  public static final int NEW_DOOR_PERIOD = 60;

  /** For letting a truck use a door that does not suit it. */
  public static final int ANY_DOOR = 40;

  public static final int MOVED_PALLET = 2;
  public static final int STORED_PALLET = 1;

  /** For each pallet of door rate or pair limit, which concern every truck. */
  public static final int RATE_PALLET = 20;

  public static final int REMOVED_TRUCK = 100;

  private Effort() {}
}

package io.crossdock;

/** The largest instance that is accepted. Each limit lies well above real use. */
public final class Limits {
  /** The most periods in a horizon: more than a week of five-minute periods. */
  public static final int MAX_PERIODS = 2_500;

  /** The most trucks, both sides together. */
  public static final int MAX_TRUCKS = 50_000;

  /** The most doors in one pool. */
  public static final int MAX_DOORS = 50_000;

  /** The most pallets: in any one figure, in all loads and stock, and in all capacities. */
  public static final int MAX_PALLETS = 100_000_000;

  /** The most entries in all loads together. */
  public static final int MAX_LOAD_ENTRIES = 500_000;

  /** The most that periods times (trucks + load entries + destinations) may come to. */
  public static final int MAX_CELLS = 20_000_000;

  /** The largest weight or price. */
  public static final double MAX_WEIGHT = 1e9;

  /** The most characters in a truck id or a destination. */
  public static final int MAX_NAME_LENGTH = 500;

  private Limits() {}
}

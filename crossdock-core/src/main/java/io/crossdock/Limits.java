package io.crossdock;

/** The largest instance that is accepted. Each limit lies well above real use. */
public final class Limits {
  /** The most periods in a horizon: more than a week of five-minute periods. */
  public static final int MAX_PERIODS = 2_500;

  /** The most trucks, both sides together. */
  public static final int MAX_TRUCKS = 50_000;

  /** The most doors in one pool, and the most named doors. */
  public static final int MAX_DOORS = 50_000;

  /** The most pallets: in any one figure, in all loads and stock, and in all capacities. */
  public static final int MAX_PALLETS = 100_000_000;

  /** The most entries in all loads together; each shipment on a truck is one. */
  public static final int MAX_LOAD_ENTRIES = 500_000;

  /** The most entries in all loads, the initial stock and the shipments in stock together. */
  public static final int MAX_FREIGHT_ENTRIES = 999_999;

  /**
   * The most entries in one truck's destinations, needs or doors, or a door's features or closures.
   */
  public static final int MAX_LIST_LENGTH = 1_000;

  /** The most entries in all the lists that {@link #MAX_LIST_LENGTH} limits, together. */
  public static final int MAX_LIST_ENTRIES = 500_000;

  /** The most doors for which distances may be given as a matrix. */
  public static final int MAX_MATRIX_DOORS = 1_000;

  /** The largest distance in a matrix, and the largest coordinate on either side of 0. */
  public static final double MAX_DISTANCE = 1e7;

  /** The latest period at which a shipment may be due. */
  public static final int MAX_DUE = 1_000_000;

  /**
   * The most that periods times (trucks + load entries + destinations + named doors) may come to.
   * The shipments of one truck, or of the stock, that agree in destination, due time and assigned
   * truck count as one entry.
   */
  public static final int MAX_CELLS = 20_000_000;

  /** The most hours before the day at which a wish may end, for a truck that is waiting. */
  public static final int MAX_WAIT_HOURS = 4;

  /** The largest weight or price. */
  public static final double MAX_WEIGHT = 1e9;

  /** The most characters in an id, a destination, a feature or an area. */
  public static final int MAX_NAME_LENGTH = 500;

  private Limits() {}
}

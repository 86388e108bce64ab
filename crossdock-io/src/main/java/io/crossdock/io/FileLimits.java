package io.crossdock.io;

/** The largest files that are read. {@link io.crossdock.Limits} applies as well. */
public final class FileLimits {
  /**
   * The most bytes in a day's JSON file, or in one CSV file, or in an unpacked workbook: 32 MiB.
   */
  public static final int MAX_INSTANCE_BYTES = 32 << 20;

  /** The most bytes in a plan file or a facts file: 128 MiB. */
  public static final int MAX_PLAN_BYTES = 128 << 20;

  /** The most bytes in a mapping: 1 MiB. */
  public static final int MAX_MAPPING_BYTES = 1 << 20;

  /** The deepest nesting of JSON objects and lists. The formats need six levels. */
  public static final int MAX_NESTING = 16;

  /** The most characters in one JSON value or field name, or in one CSV row. */
  public static final int MAX_TEXT_LENGTH = 50_000;

  /** The most rows below the header of one CSV file or sheet. */
  public static final int MAX_CSV_ROWS = 250_000;

  /** The most destinations in a day, beside those that it lists in distinctDestinations. */
  public static final int MAX_DESTINATIONS = 50_000;

  /** The most different closures in clock time, over all named doors. */
  public static final int MAX_CLOCK_CLOSURES = 2_000;

  /** The most moves in a plan. */
  public static final int MAX_MOVES = 1_000_000;

  /** The most routes in a plan. */
  public static final int MAX_ROUTES = 1_000_000;

  /** The number of faults after which reading stops. */
  public static final int MAX_FAULTS = 1_000;

  private FileLimits() {}
}

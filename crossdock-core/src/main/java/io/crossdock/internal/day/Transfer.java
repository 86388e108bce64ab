package io.crossdock.internal.day;

/** A move between two lots, either of which may be {@link #STORAGE}. */
public record Transfer(int period, int fromLot, int toLot, int pallets) {
  /** Stands for storage in place of a lot. */
  public static final int STORAGE = -1;
}

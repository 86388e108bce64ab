package io.crossdock.io;

/** How to read a date such as 03/04/2026. */
public enum DateOrder {
  /** Day, month, year: the 3rd of April. */
  DMY,
  /** Month, day, year: the 4th of March. */
  MDY
}

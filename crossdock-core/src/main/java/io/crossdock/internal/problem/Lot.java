package io.crossdock.internal.problem;

/**
 * Pallets that start from one place and are alike in every rule and price.
 *
 * @param truck the inbound truck that holds them, or {@link Day#NONE} if they are in storage
 */
public record Lot(int truck, int commodity, int pallets) {

  /** Tells whether the pallets are in storage already, so that they need no unloading. */
  public boolean inStock() {
    return truck == Day.NONE;
  }
}

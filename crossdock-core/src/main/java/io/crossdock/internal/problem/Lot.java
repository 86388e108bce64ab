package io.crossdock.internal.problem;

/**
 * Pallets that start from one place and are alike in every rule and price.
 *
 * @param truck the inbound truck that holds them, or {@link Day#NONE} if they are in storage
 * @param origin the truck whose door they travel from, or {@link Day#NONE}
 */
public record Lot(int truck, int commodity, int pallets, int origin) {

  /** Tells whether the pallets are in storage already, so that they need no unloading. */
  public boolean inStock() {
    return truck == Day.NONE;
  }
}

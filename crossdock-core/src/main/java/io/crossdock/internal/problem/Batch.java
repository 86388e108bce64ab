package io.crossdock.internal.problem;

/**
 * The pallets that one truck gives to a pool or takes from it. Treating both sides alike lets the
 * compact model and the counts state each rule once.
 *
 * @param lot one of its inbound lots, or {@link Day#NONE} on the outbound side
 * @param min the fewest pallets to move if the truck comes; {@code max} on an inbound truck
 */
public record Batch(int truck, int pool, int lot, int min, int max) {

  public boolean inbound() {
    return lot != Day.NONE;
  }
}

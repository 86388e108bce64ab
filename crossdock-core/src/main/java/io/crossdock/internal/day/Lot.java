package io.crossdock.internal.day;

/**
 * The pallets of one destination that one truck brings or takes. Treating both sides alike lets the
 * search and the compact model state each rule once.
 *
 * @param min the fewest pallets to move; equal to {@code max} on an inbound truck
 */
public record Lot(int truck, int destination, boolean inbound, int min, int max) {}

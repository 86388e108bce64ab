package io.crossdock.internal.explain;

/**
 * One truck's part in a shortfall.
 *
 * @param amount what the truck adds to the need
 * @param total all that it has to do, in the same unit
 * @param rate the most that it does in a period
 */
record Share(int truck, long amount, int total, int rate) {}

package io.crossdock.internal.problem;

/**
 * What pallets must share to stand in for each other.
 *
 * @param due the day's length if nothing is lost by leaving late
 * @param truck the only hold that may take them, or {@link Day#NONE}
 */
public record Commodity(int destination, int due, int truck) {}

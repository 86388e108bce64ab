package io.crossdock.internal.problem;

/**
 * Pallets of one lot that travel together. Unless direct, they are in storage at the end of each
 * period from {@code unloaded} to {@code loaded - 1}.
 *
 * @param hold the outbound truck that takes them, or {@link Day#NONE} if they are left behind
 * @param unloaded the day's {@code now} for a lot in stock
 * @param loaded the length of the horizon for pallets left behind
 */
public record Leg(int lot, int hold, int unloaded, int loaded, boolean direct, int pallets) {}

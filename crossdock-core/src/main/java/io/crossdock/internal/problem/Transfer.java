package io.crossdock.internal.problem;

/**
 * One move of a pool's pallets, out of a lot or storage and into a hold or storage. {@link
 * Day#NONE} stands for storage.
 */
public record Transfer(int period, int lot, int hold, int pool, int pallets) {}

package io.crossdock.linear;

/**
 * A variable of one {@link LinearModel}.
 *
 * @param index its column, from 0; also its place in every array of values
 */
public record Variable(int index) {}

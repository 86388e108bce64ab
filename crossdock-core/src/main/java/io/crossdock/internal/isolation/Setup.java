package io.crossdock.internal.isolation;

import java.util.OptionalInt;

/**
 * What a solver process is started for. Processes with equal setups can stand in for each other.
 *
 * @param megabytes the most memory that it may hold
 */
record Setup(Class<?> solver, String name, OptionalInt megabytes) {}

/**
 * Runs a solver in a child JVM, which a crash or a kill can end without harm to the host.
 *
 * <p>The child starts from {@code Bootstrap} alone, and asks the host's class loader for every
 * other class and resource, so it does not matter how the host is packaged. {@code SolverServer}
 * and {@code RelayedLogging} run there too; {@code Wire} and {@code Report} on both sides.
 */
@NullMarked
package io.crossdock.internal.isolation;

import org.jspecify.annotations.NullMarked;

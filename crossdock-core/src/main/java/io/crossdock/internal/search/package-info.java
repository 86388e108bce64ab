/** Simulated annealing over slots, with every pallet move kept explicit. */
@NullMarked
package io.crossdock.internal.search;

import org.jspecify.annotations.NullMarked;

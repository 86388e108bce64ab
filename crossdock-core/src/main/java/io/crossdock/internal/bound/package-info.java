/** Proven lower bounds. */
@NullMarked
package io.crossdock.internal.bound;

import org.jspecify.annotations.NullMarked;

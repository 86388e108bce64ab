/** Writes a plan's tables. */
@NullMarked
package io.crossdock.io.internal.csv;

import org.jspecify.annotations.NullMarked;

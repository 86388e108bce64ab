/** A day as a Timefold model: the peer that a Java team would build instead. */
@NullMarked
package io.crossdock.benchmarks.timefold;

import org.jspecify.annotations.NullMarked;

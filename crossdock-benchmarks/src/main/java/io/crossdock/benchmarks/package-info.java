/** Benchmarks, which use the public API only. */
@NullMarked
package io.crossdock.benchmarks;

import org.jspecify.annotations.NullMarked;

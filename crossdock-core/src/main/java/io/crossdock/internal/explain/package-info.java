/** Proves by counting that a day has no plan, says why, and looks for the smallest remedy. */
@NullMarked
package io.crossdock.internal.explain;

import org.jspecify.annotations.NullMarked;

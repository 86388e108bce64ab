/** The strategies, and the run that they share. */
@NullMarked
package io.crossdock.internal.strategy;

import org.jspecify.annotations.NullMarked;

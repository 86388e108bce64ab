/** What a solver back end implements. */
@NullMarked
package io.crossdock.spi;

import org.jspecify.annotations.NullMarked;

/** Data-binding with Jackson 2, for a host that brings {@code jackson-databind}. */
@NullMarked
package io.crossdock.io.jackson;

import org.jspecify.annotations.NullMarked;

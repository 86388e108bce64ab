/**
 * Data-binding for a host that brings {@code jackson-databind}: {@link
 * io.crossdock.io.jackson.CrossdockModule} for Jackson 2, and {@link
 * io.crossdock.io.jackson.CrossdockJackson3Module} for Jackson 3. Neither needs the other's
 * Jackson.
 */
@NullMarked
package io.crossdock.io.jackson;

import org.jspecify.annotations.NullMarked;

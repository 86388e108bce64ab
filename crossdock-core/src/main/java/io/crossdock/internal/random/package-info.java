/** Random numbers that are the same on every JVM. */
@NullMarked
package io.crossdock.internal.random;

import org.jspecify.annotations.NullMarked;

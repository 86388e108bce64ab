/**
 * What the bundled back ends share: finding their native libraries, and following a native solve.
 */
@NullMarked
package io.crossdock.internal.natives;

import org.jspecify.annotations.NullMarked;

/** Plays a plan out on the dock floor when trucks are late and loads differ. */
@NullMarked
package io.crossdock.internal.simulate;

import org.jspecify.annotations.NullMarked;

/** Tests how a plan fares when trucks are late and loads differ. Start at {@code StressTest}. */
@NullMarked
package io.crossdock.simulate;

import org.jspecify.annotations.NullMarked;

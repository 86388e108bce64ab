/** Buys slack against late trucks for a finished plan. Start at {@code Buffers}. */
@NullMarked
package io.crossdock.internal.robust;

import org.jspecify.annotations.NullMarked;

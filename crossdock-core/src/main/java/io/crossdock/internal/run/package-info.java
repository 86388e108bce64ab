/** One planning call: its strategies, threads and deadline, and the best plan so far. */
@NullMarked
package io.crossdock.internal.run;

import org.jspecify.annotations.NullMarked;

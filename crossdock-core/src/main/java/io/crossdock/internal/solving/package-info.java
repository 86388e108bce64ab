/** Chooses a solver, and guards every call to it. */
@NullMarked
package io.crossdock.internal.solving;

import org.jspecify.annotations.NullMarked;

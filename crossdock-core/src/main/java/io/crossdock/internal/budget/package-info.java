/** Time, or counted work in its place. */
@NullMarked
package io.crossdock.internal.budget;

import org.jspecify.annotations.NullMarked;

/** The one indexed day that every engine works on, and a solution of it. */
@NullMarked
package io.crossdock.internal.problem;

import org.jspecify.annotations.NullMarked;

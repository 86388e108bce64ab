/** The compact integer program of a day, and a run's use of the solver. */
@NullMarked
package io.crossdock.internal.mip;

import org.jspecify.annotations.NullMarked;

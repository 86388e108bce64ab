/** The HiGHS back end. */
@NullMarked
package io.crossdock.highs;

import org.jspecify.annotations.NullMarked;

/** Dates and times as people write them. Not API. */
@NullMarked
package io.crossdock.io.internal.time;

import org.jspecify.annotations.NullMarked;

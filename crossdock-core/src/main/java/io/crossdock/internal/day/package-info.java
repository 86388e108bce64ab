/** The day as the algorithms see it: indexed trucks and lots, and drafts of a plan. */
@NullMarked
package io.crossdock.internal.day;

import org.jspecify.annotations.NullMarked;

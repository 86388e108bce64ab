/** Turns the rows of truck and load lists into a day. */
@NullMarked
package io.crossdock.io.internal.lists;

import org.jspecify.annotations.NullMarked;

/** Wording that messages and reports share. Not API. */
@NullMarked
package io.crossdock.internal.text;

import org.jspecify.annotations.NullMarked;

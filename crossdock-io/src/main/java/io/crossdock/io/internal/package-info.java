/** What the file formats share. Not API. */
@NullMarked
package io.crossdock.io.internal;

import org.jspecify.annotations.NullMarked;

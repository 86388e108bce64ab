/** The JSON readers and writers. Not API. */
@NullMarked
package io.crossdock.io.internal.json;

import org.jspecify.annotations.NullMarked;

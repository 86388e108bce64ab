/** The CSV readers and writers. Not API. */
@NullMarked
package io.crossdock.io.internal.csv;

import org.jspecify.annotations.NullMarked;

/** Days and plans as JSON and CSV files. */
@NullMarked
package io.crossdock.io;

import org.jspecify.annotations.NullMarked;

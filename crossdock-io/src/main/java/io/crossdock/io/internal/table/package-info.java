/** Rows of text from a CSV file or a workbook. */
@NullMarked
package io.crossdock.io.internal.table;

import org.jspecify.annotations.NullMarked;

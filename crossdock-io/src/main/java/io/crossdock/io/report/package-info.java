/** A plan as one self-contained HTML page. Start at {@link io.crossdock.io.report.HtmlReport}. */
@NullMarked
package io.crossdock.io.report;

import org.jspecify.annotations.NullMarked;

/** The paper's programs as printed: IP*, IP1 and IP2. */
@NullMarked
package io.crossdock.internal.paper;

import org.jspecify.annotations.NullMarked;

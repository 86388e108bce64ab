/** The integer programs: the compact one, and the paper's IP*, IP1 and IP2. */
@NullMarked
package io.crossdock.internal.formulation;

import org.jspecify.annotations.NullMarked;

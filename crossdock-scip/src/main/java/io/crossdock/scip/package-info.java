/** The SCIP back end. */
@NullMarked
package io.crossdock.scip;

import org.jspecify.annotations.NullMarked;

/** Mixed-integer linear models, independent of any solver and of trucks. */
@NullMarked
package io.crossdock.linear;

import org.jspecify.annotations.NullMarked;

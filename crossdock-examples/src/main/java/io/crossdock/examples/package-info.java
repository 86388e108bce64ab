/** Short samples, which the build runs and compares with the docs. */
@NullMarked
package io.crossdock.examples;

import org.jspecify.annotations.NullMarked;

/** The command line. It uses only the public API. */
@NullMarked
package io.crossdock.examples.cli;

import org.jspecify.annotations.NullMarked;

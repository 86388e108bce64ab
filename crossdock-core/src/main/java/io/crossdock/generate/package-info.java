/** Seeded generators of days to plan: the paper's instances and realistic site days. */
@NullMarked
package io.crossdock.generate;

import org.jspecify.annotations.NullMarked;

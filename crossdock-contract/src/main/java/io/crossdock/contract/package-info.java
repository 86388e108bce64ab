/** What the planner expects of a solver back end, as tests. */
@NullMarked
package io.crossdock.contract;

import org.jspecify.annotations.NullMarked;

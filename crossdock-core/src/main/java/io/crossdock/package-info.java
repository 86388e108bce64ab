/** The day to plan, the planner, the plan and its checker. */
@NullMarked
package io.crossdock;

import org.jspecify.annotations.NullMarked;

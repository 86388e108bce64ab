package io.crossdock.internal.diagnosis;

import io.crossdock.Reason.Kind;
import io.crossdock.Window;

/**
 * A count that proves that a day has no plan.
 *
 * @param subject the truck for WINDOW, DOOR_RATE and CLOSURE, the lot for PAIR_LIMIT, the
 *     destination for SUPPLY, the set of pools for DOORS, and the side for MOVE_CAPACITY
 */
record Shortfall(Kind kind, int subject, Window periods, long needed, long available) {
  long missing() {
    return needed - available;
  }
}

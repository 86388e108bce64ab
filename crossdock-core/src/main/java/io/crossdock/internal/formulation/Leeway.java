package io.crossdock.internal.formulation;

import io.crossdock.DoorPool;
import io.crossdock.linear.Expression;

/**
 * How far each of the site's limits may be exceeded. Planning allows none; the elastic model that
 * explains a day with no plan answers with variables of its own.
 */
public interface Leeway {
  /** Every limit holds as given. */
  Leeway NONE = new Leeway() {};

  /** Returns the extra doors of a pool in a period. */
  default Expression doors(DoorPool pool, int period) {
    return new Expression();
  }

  /** Returns the extra pallets that one truck may handle in a period. */
  default Expression doorRate() {
    return new Expression();
  }

  /** Returns the rise in the pair limit. */
  default Expression pairLimit() {
    return new Expression();
  }

  /** Returns the extra pallets that the site may move in a period. */
  default Expression moveCapacity(int period) {
    return new Expression();
  }

  /** Returns the extra room in storage. */
  default Expression storageCapacity() {
    return new Expression();
  }
}

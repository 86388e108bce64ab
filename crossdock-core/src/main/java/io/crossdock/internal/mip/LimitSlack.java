package io.crossdock.internal.mip;

import io.crossdock.internal.rules.Limit;
import io.crossdock.linear.Expression;

/**
 * How far each limit may be exceeded. Planning allows nothing; the elastic model that explains a
 * day with no plan answers with variables of its own.
 */
public interface LimitSlack {
  /** Every limit holds as given. */
  LimitSlack NONE = new LimitSlack() {};

  /** Returns the rise in one cell of a limit. */
  default Expression of(Limit limit, int row, int period) {
    return new Expression();
  }
}

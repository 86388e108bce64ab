package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.util.List;

/**
 * What replanning minimised: the plan's objective plus {@code changeCost}, among the plans that
 * keep the past. The status and bound here refer to that sum; the plan's own refer to the whole
 * instance, as if nothing had happened yet.
 *
 * @param now the first period that could still be planned
 * @param changed the trucks whose announced slot changed
 * @param changeCost the price of those changes, which is no part of the plan's objective
 * @param status whether no plan that keeps the past has a lower sum
 * @param bound a proven lower bound on the sum
 */
public record Revision(
    int now, List<String> changed, double changeCost, Status status, double bound) {
  /** Copies the list. */
  public Revision {
    given(status, "status");
    changed = allGiven(changed, "changed");
  }
}

package io.crossdock;

import io.crossdock.internal.text.Arguments;
import java.util.List;

/**
 * The bare decisions of a plan, tied to no instance and not yet checked. This is what a saved plan
 * holds, what {@link PlanChecker} judges and what replanning starts from.
 *
 * @param dockings each truck's slot and door; a skipped truck has none
 * @param moves every pallet move
 */
public record Schedule(List<Docking> dockings, List<Move> moves) {
  /** Copies both lists. */
  public Schedule {
    dockings = Arguments.allGiven(dockings, "dockings");
    moves = Arguments.allGiven(moves, "moves");
  }

  /**
   * Returns the schedule whose moves are the sums of these routes, in the order of their periods.
   *
   * @throws InvalidInputException if the pallets of one move add up to more than an {@code int}
   */
  public static Schedule fromRoutes(List<Docking> dockings, List<Route> routes) {
    return new Schedule(dockings, RouteSums.of(Arguments.allGiven(routes, "routes")));
  }
}

package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.util.List;

/**
 * A schedule for planning to start from, such as a dispatcher's own or an earlier call's. Unlike a
 * {@link Replanning}, it fixes nothing and prices no change. Immutable.
 *
 * <p>If it is a plan of the day, the result costs no more, but for slack that {@code robustness}
 * buys. If it breaks a rule or lacks trucks or moves, the search starts from what fits, and a note
 * says so.
 */
public final class Start {
  private final Schedule schedule;
  private final List<Route> routes;

  private Start(Schedule schedule, List<Route> routes) {
    this.schedule = given(schedule, "schedule");
    this.routes = allGiven(routes, "routes");
  }

  /** Starts from a schedule. */
  public static Start of(Schedule schedule) {
    return new Start(schedule, List.of());
  }

  /** Starts from a schedule and its routes. */
  public static Start of(Schedule schedule, List<Route> routes) {
    return new Start(schedule, routes);
  }

  /** Starts from a plan's schedule and routes. */
  public static Start of(Plan plan) {
    return new Start(given(plan, "plan").schedule(), plan.routes());
  }

  /** Returns the schedule. */
  public Schedule schedule() {
    return schedule;
  }

  /** Returns the routes; empty if none were given. */
  public List<Route> routes() {
    return routes;
  }
}

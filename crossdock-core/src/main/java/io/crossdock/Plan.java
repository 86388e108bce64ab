package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.internal.text.Arguments;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A schedule that has passed {@link PlanChecker}, with its cost and its origin. Immutable. */
public final class Plan {
  private final Instance instance;
  private final Schedule schedule;
  private final List<Route> givenRoutes;
  private final OptionalInt factsBefore;
  private final PlanCheck check;
  private final Cost cost;
  private final Map<String, Visit> visitById = new HashMap<>();
  private final Status status;
  private final OptionalDouble bound;
  private final Duration elapsed;
  private final @Nullable Strategy strategy;
  private final @Nullable String solver;
  private final @Nullable Ending ending;
  private final @Nullable FirstStep firstStep;
  private final @Nullable Revision revision;
  private final List<String> notes;
  private volatile @Nullable List<Route> tracedRoutes;

  private Plan(Builder builder, PlanCheck check) {
    instance = builder.instance;
    schedule = builder.schedule;
    givenRoutes = builder.routes;
    factsBefore = builder.factsBefore;
    this.check = check;
    cost = check.cost().orElseThrow();
    for (Visit visit : check.visits()) {
      visitById.put(visit.truck().id(), visit);
    }
    status = builder.status;
    bound =
        builder.bound.isEmpty()
            ? builder.bound
            : OptionalDouble.of(Math.min(Cost.tidy(builder.bound.getAsDouble()), cost.total()));
    elapsed = builder.elapsed;
    strategy = builder.strategy;
    solver = builder.solver;
    ending = builder.ending;
    firstStep = builder.firstStep;
    revision = builder.revision;
    notes = List.copyOf(builder.notes);
  }

  /**
   * Starts a plan from a schedule, such as one that was saved or edited by hand.
   *
   * @throws InvalidInputException if the day has {@link Instance#format2Fields()}, and so needs
   *     routes
   */
  public static Builder builder(Instance instance, Schedule schedule) {
    PlanChecker.requireNoRoutes(instance, "Plan.builder");
    return builder(instance, schedule, List.of());
  }

  /** Starts a plan from a schedule and its routes, which may be empty on a day of format 1. */
  public static Builder builder(Instance instance, Schedule schedule, List<Route> routes) {
    return new Builder(
        given(instance, "instance"), given(schedule, "schedule"), allGiven(routes, "routes"));
  }

  /**
   * Returns a checked plan from its dockings and routes alone, as for a test. Its moves are the
   * sums of the routes.
   *
   * @throws InvalidInputException with every broken rule
   */
  public static Plan fromRoutes(Instance instance, List<Docking> dockings, List<Route> routes) {
    return builder(instance, Schedule.fromRoutes(dockings, routes), routes).build();
  }

  /** Returns a builder that holds this plan. */
  public Builder toBuilder() {
    Builder builder = builder(instance, schedule, givenRoutes).status(status).elapsed(elapsed);
    builder.factsBefore = factsBefore;
    builder.check = check;
    builder.bound = bound;
    builder.strategy = strategy;
    builder.solver = solver;
    builder.ending = ending;
    builder.firstStep = firstStep;
    builder.revision = revision;
    builder.notes.addAll(notes);
    return builder;
  }

  /** Returns the day that this plan is for. */
  public Instance instance() {
    return instance;
  }

  /** Returns the bare decisions. */
  public Schedule schedule() {
    return schedule;
  }

  /**
   * Returns a visit for each truck that is not skipped, in the order of {@link Instance#trucks()}.
   */
  public List<Visit> visits() {
    return check.visits();
  }

  /**
   * Returns one truck's visit.
   *
   * @throws InvalidInputException if the day has no such truck, or it is skipped
   */
  public Visit visit(String truckId) {
    given(truckId, "truckId");
    Visit visit = visitById.get(truckId);
    if (visit == null) {
      throw Arguments.refusal(
          "truck "
              + truckId
              + (instance.truck(truckId).isPresent()
                  ? " is skipped and has no visit; see skipped()"
                  : " is not part of the day; check the id"));
    }
    return visit;
  }

  /** Returns the trucks that are left out of the day, in the order of {@link Instance#trucks()}. */
  public List<Truck> skipped() {
    return instance.trucks().stream().filter(truck -> !visitById.containsKey(truck.id())).toList();
  }

  /** Returns every pallet move. */
  public List<Move> moves() {
    return schedule.moves();
  }

  /**
   * Returns where every pallet goes. A plan of format 1 that was given none traces them from its
   * moves, first in, first out; pallets that pass through storage within one period then look
   * direct.
   */
  public List<Route> routes() {
    if (!givenRoutes.isEmpty()) {
      return givenRoutes;
    }
    List<Route> routes = tracedRoutes;
    if (routes == null) {
      routes = RouteTracer.trace(instance, moves());
      tracedRoutes = routes;
    }
    return routes;
  }

  /** Returns the routes of the pallets that no truck takes. */
  public List<Route> leftBehind() {
    return routes().stream().filter(route -> route.to().isEmpty()).toList();
  }

  /** Returns the routes of the pallets that are overdue, whether they leave or not. */
  public List<Route> overdue() {
    return givenRoutes.stream().filter(route -> overdueBy(route) > 0).toList();
  }

  /** Returns the periods by which the pallets of one of this plan's routes are overdue, or 0. */
  public int overdueBy(Route route) {
    given(route, "route");
    int leaves = route.to().map(truck -> visit(truck).slot().end()).orElse(instance.periods());
    Shipment shipment = route.shipment().flatMap(instance::shipment).orElse(null);
    return shipment == null ? 0 : Math.max(0, leaves - shipment.due().orElse(leaves));
  }

  /** Returns the visits of the trucks that leave below their minimum load. */
  public List<Visit> shortLoads() {
    return visits().stream().filter(visit -> visit.shortBy() > 0).toList();
  }

  /** Returns how far all pallets travel together, priced or not, if the day has distances. */
  public OptionalDouble travelDistance() {
    return instance.hasDistances()
        ? OptionalDouble.of(Cost.tidy(check.distance()))
        : OptionalDouble.empty();
  }

  /**
   * Returns the next day with what this plan leaves behind added to its stock, and logs the
   * warnings of {@link #carryOver(Instance, Consumer)}.
   *
   * @throws InvalidInputException if the next day already has one of the shipments
   */
  public Instance carryOver(Instance nextDay) {
    return carryOver(
        nextDay,
        warning ->
            LoggerFactory.getLogger(Plan.class)
                .warn("{}", warning.toString().replaceAll("\\p{Cc}", " ")));
  }

  /**
   * Returns the next day with what this plan leaves behind added to its stock. Shipments keep their
   * ids, and other pallets join the initial stock. Due times shift by the clocks if both days have
   * one, else by this day's length, and never below 0. A shipment keeps its truck if the next day
   * has that truck for its destination. A lost assignment, and the freight of a skipped truck that
   * the next day lacks, each give a warning.
   *
   * @throws InvalidInputException if the next day already has one of the shipments
   */
  public Instance carryOver(Instance nextDay, Consumer<? super Warning> warnings) {
    return CarryOver.into(given(nextDay, "the next day"), this, given(warnings, "warnings"));
  }

  /** Returns the pallets moved and in stock, for each period. */
  public List<Workload> workload() {
    return check.workload();
  }

  /** Returns the cost, term by term. */
  public Cost cost() {
    return cost;
  }

  /** Returns the total cost. */
  public double objective() {
    return cost.total();
  }

  /** Tells whether it is proven that no plan of the whole instance is cheaper. */
  public Status status() {
    return status;
  }

  /** Returns a proven lower bound for the whole instance. {@link Planner} always gives one. */
  public OptionalDouble bound() {
    return bound;
  }

  /** Returns the time spent inside the planning call. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns the strategy that made the plan. */
  public Optional<Strategy> strategy() {
    return Optional.ofNullable(strategy);
  }

  /** Returns the solver's description: product, version and binding. */
  public Optional<String> solver() {
    return Optional.ofNullable(solver);
  }

  /** Returns why planning ended. {@link Planner} gives it with every final plan. */
  public Optional<Ending> ending() {
    return Optional.ofNullable(ending);
  }

  /** Returns what the first step gave, for H1 and H2. */
  public Optional<FirstStep> firstStep() {
    return Optional.ofNullable(firstStep);
  }

  /** Returns the changes and their price, for a plan that revises an earlier one. */
  public Optional<Revision> revision() {
    return Optional.ofNullable(revision);
  }

  /** Tells whether the plan's past records what really happened, and so may break limits. */
  public boolean isFromFacts() {
    return factsBefore.isPresent();
  }

  /** Returns the period from which limits apply, if the plan {@link #isFromFacts()}. */
  public OptionalInt factsBefore() {
    return factsBefore;
  }

  /** Returns remarks on how the plan came about, for people to read. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return status + " plan of cost " + objective() + " for " + instance;
  }

  /** Builds a {@link Plan}. Not thread-safe. */
  public static final class Builder {
    private final Instance instance;
    private final Schedule schedule;
    private final List<Route> routes;
    private OptionalInt factsBefore = OptionalInt.empty();
    private @Nullable PlanCheck check;
    private Status status = Status.FEASIBLE;
    private OptionalDouble bound = OptionalDouble.empty();
    private Duration elapsed = Duration.ZERO;
    private @Nullable Strategy strategy;
    private @Nullable String solver;
    private @Nullable Ending ending;
    private @Nullable FirstStep firstStep;
    private @Nullable Revision revision;
    private final List<String> notes = new ArrayList<>();

    private Builder(Instance instance, Schedule schedule, List<Route> routes) {
      this.instance = instance;
      this.schedule = schedule;
      this.routes = routes;
    }

    /** Sets the status; {@link Status#FEASIBLE} by default. */
    public Builder status(Status value) {
      status = given(value, "status");
      return this;
    }

    /** Sets the proven lower bound. */
    public Builder bound(double value) {
      bound = OptionalDouble.of(value);
      return this;
    }

    /** Sets the time spent planning. */
    public Builder elapsed(Duration value) {
      elapsed = given(value, "elapsed");
      return this;
    }

    /** Sets the strategy. */
    public Builder strategy(Strategy value) {
      strategy = given(value, "strategy");
      return this;
    }

    /** Sets the solver's description. */
    public Builder solver(String description) {
      solver = given(description, "solver");
      return this;
    }

    /** Sets why planning ended. */
    public Builder ending(Ending value) {
      ending = given(value, "ending");
      return this;
    }

    /** Sets what the first step of H1 or H2 gave. */
    public Builder firstStep(FirstStep value) {
      firstStep = given(value, "firstStep");
      return this;
    }

    /** Sets what replanning changed. */
    public Builder revision(Revision value) {
      revision = given(value, "revision");
      return this;
    }

    /**
     * Says that the periods before {@code now} record what really happened, so that limits apply
     * only from then on; see {@link PlanChecker#check(Instance, Schedule, List, int)}.
     */
    public Builder fromFacts(int now) {
      if (!factsBefore.equals(OptionalInt.of(now))) {
        factsBefore = OptionalInt.of(now);
        check = null;
      }
      return this;
    }

    /** Adds a remark. */
    public Builder note(String text) {
      notes.add(given(text, "a note"));
      return this;
    }

    /**
     * Checks the schedule and returns the plan.
     *
     * @throws InvalidInputException with every broken rule, or if the bound contradicts the cost
     */
    public Plan build() {
      PlanCheck result =
          check != null
              ? check
              : PlanChecker.check(instance, schedule, routes, factsBefore.orElse(0));
      List<String> faults = new ArrayList<>(result.faults());
      if (result.isValid() && bound.isPresent()) {
        double total = result.cost().orElseThrow().total();
        double value = bound.getAsDouble();
        if (!Double.isFinite(value) || value > total + 1e-6 * Math.max(1, total)) {
          faults.add("bound is " + value + "; give a number up to the plan's cost of " + total);
        }
      }
      if (revision != null && factsBefore.orElse(0) > revision.now()) {
        faults.add(
            "fromFacts is "
                + factsBefore.getAsInt()
                + "; give the revision's now, which is "
                + revision.now());
      }
      if (!faults.isEmpty()) {
        throw new InvalidInputException(faults);
      }
      return new Plan(this, result);
    }
  }
}

package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.internal.run.Models;
import io.crossdock.internal.run.Run;
import io.crossdock.internal.solving.Solvers;
import io.crossdock.linear.LinearModel;

/**
 * Plans a day. Any number of threads may plan at once; calls share only a budget for the heap.
 *
 * <pre>{@code
 * Plan plan = Planner.plan(instance, Strategy.AUTO);
 * }</pre>
 */
public final class Planner {
  private Planner() {}

  /** Plans for up to 10 s with the solver on the classpath. */
  public static Plan plan(Instance instance, Strategy strategy) {
    return plan(instance, strategy, PlanOptions.builder().build());
  }

  /**
   * Returns the best plan found, as soon as it is proven optimal or within half a second of the
   * time limit. Interrupting the calling thread ends the call the same way, and the interrupt stays
   * set.
   *
   * @throws InfeasibleException if it is proven that no plan exists
   * @throws NoPlanFoundException if none was found in time
   * @throws InvalidInputException if the options do not fit the instance
   * @throws ModelTooLargeException if the strategy needs a model too large to build
   * @throws SolverException if no back end loads, or it fails and no plan is found without it
   */
  public static Plan plan(Instance instance, Strategy strategy, PlanOptions options) {
    given(instance, "instance");
    given(strategy, "strategy");
    given(options, "options");
    return new Run(instance, strategy, KnownPlan.addTo(options, instance), () -> {}).execute();
  }

  /** Starts planning for up to 10 s with the solver on the classpath. */
  public static PlanJob start(Instance instance, Strategy strategy) {
    return start(instance, strategy, PlanOptions.builder().build());
  }

  /**
   * Starts planning in the background. The job ends as {@link #plan} would.
   *
   * @throws InvalidInputException if the options do not fit the instance
   * @throws ModelTooLargeException if the strategy needs a model too large to build
   */
  public static PlanJob start(Instance instance, Strategy strategy, PlanOptions options) {
    given(instance, "instance");
    given(strategy, "strategy");
    given(options, "options");
    return PlanJob.start(instance, strategy, options);
  }

  /**
   * Loads the solver that these options choose, and returns its description. Planning does this by
   * itself; a call at start-up shows a missing back end early and spares the first plan the wait.
   *
   * @throws InvalidInputException if no solver has the name asked for
   * @throws SolverException if no back end loads
   */
  public static String loadSolver(PlanOptions options) {
    given(options, "options");
    return Solvers.choose(options).load();
  }

  /**
   * Returns the integer program that {@link Strategy#EXACT} solves, for study or for export with
   * {@link io.crossdock.linear.Mps}. Its objective is the plan's cost.
   *
   * @throws InvalidInputException if the formulation lacks a rule, or a truck has no slot
   * @throws ModelTooLargeException if the model is too large to build
   */
  public static LinearModel model(Instance instance, Formulation formulation) {
    given(instance, "instance");
    given(formulation, "formulation");
    return Models.export(instance, formulation);
  }
}

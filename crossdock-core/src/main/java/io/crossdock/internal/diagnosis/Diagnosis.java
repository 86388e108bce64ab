package io.crossdock.internal.diagnosis;

import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Remedy.Change;
import io.crossdock.Weights;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.formulation.ModelSize;
import io.crossdock.internal.search.Annealer;
import io.crossdock.internal.solving.SolverGate;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.Solver;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says why a day has no plan: by counting, then by search, then with the elastic model. */
public final class Diagnosis {
  /**
   * The margins that the search is given, in turn, until it finds a plan. The last lifts a rule.
   */
  private static final double[] MARGINS = {0.05, 0.2, 1, 1000};

  /** Any plan will do, and the search finds one soonest when it only spares the storage. */
  private static final Weights SEARCH_WEIGHTS =
      Weights.builder().inbound(0).outbound(0).leftBehind(0).build();

  /** Nonzeros up to which the solver can be expected to shrink a remedy within a second. */
  private static final long SMALL_MODEL = 20_000;

  private static final double SECONDS_TO_SHRINK = 1;
  private static final double SEARCH_SECONDS_PER_TRUCK = 3e-4;
  private static final double SEARCH_SWEEPS = 1000;
  private static final double SOLVER_SECONDS_PER_NONZERO_AND_NODE = 2e-7;

  private final Day day;
  private final Supplier<Solver> solver;
  private final Budget budget;
  private final long seed;
  private final Counts counts;
  private final Verdict verdict;
  private final Set<Instance> tried = new HashSet<>();
  private boolean solverFailed;

  private Diagnosis(
      Day day,
      Supplier<Solver> solver,
      Budget budget,
      long seed,
      Consumer<InfeasibleException> sink) {
    this.day = day;
    this.solver = solver;
    this.budget = budget;
    this.seed = seed;
    counts = new Counts(day);
    verdict = new Verdict(day, CountedReasons.of(counts), sink);
    tried.add(day.instance());
  }

  /** Tells whether counting proves that a day has no plan. True if any truck has no slot. */
  public static boolean isRefuted(Day day) {
    return !new Counts(day).shortfalls.isEmpty();
  }

  /**
   * Explains a day that is proven to have no plan, and is not narrowed by {@link Day#fixedTo}. The
   * sink gets a first explanation at once, whatever the budget, and then each better one.
   *
   * @throws io.crossdock.SolverException if a plan turns up for the day as it is, so that the proof
   *     was a solver's mistake; what the sink got is then void
   */
  public static void explain(
      Day day,
      Supplier<Solver> solver,
      Budget budget,
      long seed,
      Consumer<InfeasibleException> sink) {
    Diagnosis diagnosis = new Diagnosis(day, solver, budget, seed, sink);
    if (diagnosis.counts.shortfalls.isEmpty()) {
      diagnosis.findBottleneck();
    } else {
      diagnosis.repairCounts();
    }
  }

  private void repairCounts() {
    Instance repaired = CountedRepair.of(counts, budget);
    if (repaired == null) {
      return;
    }
    List<Change> changes = new Difference(day.instance(), repaired).changes();
    verdict.suggest(changes);
    search(repaired, false);
    for (int k = 0; k < MARGINS.length && isUnverified(); k++) {
      search(Trials.overdone(day, changes, MARGINS[k]), false);
    }
    shrinkRemedy();
    if (isUnverified()) {
      // Another cause hides behind those counted.
      Day base = day.withInstance(repaired);
      if (isSmall()) {
        raiseLimits(base, false);
      } else {
        search(Trials.raised(base, Set.copyOf(Trials.LIMITS), MARGINS[1]), false);
      }
    }
  }

  /** With counting passed, the trucks' rules agree, so some limits of the site must be at fault. */
  private void findBottleneck() {
    if (!isSmall()) {
      raiseLimits(day, true);
    }
    if (ElasticModel.size(day) <= ModelSize.limit()) {
      solve(day, verdict.reasonsEffort(), budget.slice(budget.remaining() / 2), true);
    }
    if (isUnverified() && isSmall()) {
      raiseLimits(day, true);
    }
    shrinkRemedy();
  }

  /** Raises each limit alone, then all together, by ever more. */
  private void raiseLimits(Day base, boolean siteOnly) {
    for (double margin : MARGINS) {
      for (int k = 0; k <= Trials.LIMITS.size() && isUnverified(); k++) {
        Set<Change.Kind> limits =
            Set.copyOf(k < Trials.LIMITS.size() ? Trials.LIMITS.subList(k, k + 1) : Trials.LIMITS);
        search(Trials.raised(base, limits, margin), siteOnly);
      }
    }
  }

  private void shrinkRemedy() {
    if (budget.isOver() || day.now() == day.periods() || !isSmall()) {
      return;
    }
    Day freed = ElasticModel.freed(day);
    if (ElasticModel.size(freed) <= Math.min(2 * SMALL_MODEL, ModelSize.limit())) {
      Budget part = verdict.isVerified() ? budget.slice(SECONDS_TO_SHRINK) : budget;
      solve(freed, verdict.remedyEffort(), part, false);
    }
  }

  private boolean isSmall() {
    return ElasticModel.size(day) <= SMALL_MODEL;
  }

  private boolean isUnverified() {
    return !verdict.isVerified() && !budget.isOver();
  }

  /** Looks briefly for any plan. The work is counted, so a busy machine gives the same answer. */
  private void search(Instance trial, boolean siteOnly) {
    if (budget.isOver() || !tried.add(trial)) {
      return;
    }
    Day loosened = day.withInstance(trial.toBuilder().weights(SEARCH_WEIGHTS).build());
    if (isRefuted(loosened)) {
      return;
    }
    Annealer annealer =
        new Annealer(loosened, seed, draft -> verdict.offer(loosened, draft, siteOnly));
    double seconds = SEARCH_SECONDS_PER_TRUCK * (20 + day.truckCount());
    Budget work =
        Budget.counted(
            Math.min(seconds, budget.remaining()),
            () -> annealer.bestGoal() < Double.POSITIVE_INFINITY || budget.isOver());
    // Prices for broken limits rise fastest once the cooling is over, so it is kept short.
    annealer.run(0, SEARCH_SWEEPS, work.slice(seconds / 30), work);
    budget.spend(work.elapsed());
  }

  /** Looks for a draft that takes less effort than the best so far. */
  private void solve(Day loosened, long best, Budget part, boolean siteOnly) {
    if (solverFailed || part.isOver()) {
      return;
    }
    ElasticModel elastic = new ElasticModel(day, loosened);
    LinearModel model = elastic.build(best - 1);
    Optional<double[]> values;
    try {
      values = SolverGate.solve(solver.get(), model, request(model, part)).values();
    } catch (RuntimeException failure) {
      Logger log = LoggerFactory.getLogger(Diagnosis.class);
      log.warn("The day is explained without the solver, which failed", failure);
      solverFailed = true;
      return;
    }
    part.spend(part.remaining());
    if (values.isPresent()) {
      verdict.offer(loosened, elastic.read(values.get()), siteOnly);
    }
  }

  private SolveRequest request(LinearModel model, Budget part) {
    // Efforts are whole numbers.
    SolveRequest.Builder request =
        SolveRequest.builder().absoluteGap(0.99).seed(Long.hashCode(seed) & Integer.MAX_VALUE);
    if (part.isTimed()) {
      request.timeLimit(Duration.ofNanos((long) (0.9e9 * part.remaining())));
    } else {
      double perNode = SOLVER_SECONDS_PER_NONZERO_AND_NODE * (1000 + model.nonzeroCount());
      request.nodeLimit(1 + (long) (part.remaining() / perNode));
    }
    return request
        .monitor(
            new SolveMonitor() {
              @Override
              public boolean stopRequested() {
                return part.isStopped();
              }
            })
        .build();
  }
}

package io.crossdock.internal.diagnosis;

import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Remedy.Change;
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
  /** The margins that the search is given, in turn, until it finds a plan. */
  private static final double[] MARGINS = {0.03, 0.1, 0.3, 1};

  private static final double HUGE_MARGIN = 1000;

  /** Nonzeros up to which the solver can be expected to shrink a remedy within a second. */
  private static final long SMALL_MODEL = 20_000;

  private static final double SECONDS_TO_SHRINK = 1;
  private static final double SEARCH_SECONDS_PER_TRUCK = 1e-4;
  private static final double SEARCH_SWEEPS = 1000;
  private static final double SOLVER_SECONDS_PER_NONZERO_AND_NODE = 2e-7;

  private final Day day;
  private final Supplier<Solver> solver;
  private final Budget budget;
  private final long seed;
  private final Counts counts;
  private final Verdict verdict;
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
  }

  /** Tells whether counting proves that a day has no plan. True if any truck has no slot. */
  public static boolean isRefuted(Day day) {
    return !new Counts(day).shortfalls.isEmpty();
  }

  /**
   * Explains a day that is proven to have no plan, and is not narrowed by {@link Day#fixedTo}. The
   * sink gets a first explanation at once, whatever the budget, and then each better one.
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
    diagnosis.shrinkRemedy();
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
    if (isUnverified() && !isSmall()) {
      raiseLimits(day.withInstance(repaired), false);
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
  }

  /** Raises each limit alone, then all together, by ever more. */
  private void raiseLimits(Day base, boolean siteOnly) {
    Set<Instance> tried = new HashSet<>(Set.of(base.instance()));
    for (double margin : new double[] {0.1, 1, HUGE_MARGIN}) {
      for (int k = 0; k <= Trials.LIMITS.size() && isUnverified(); k++) {
        Set<Change.Kind> limits =
            Set.copyOf(k < Trials.LIMITS.size() ? Trials.LIMITS.subList(k, k + 1) : Trials.LIMITS);
        Instance trial = Trials.raised(base, limits, margin);
        if (tried.add(trial)) {
          search(trial, siteOnly);
        }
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
    if (isUnverified() && !counts.shortfalls.isEmpty()) {
      Instance repaired = CountedRepair.of(counts, budget);
      if (repaired != null) {
        raiseLimits(day.withInstance(repaired), false);
      }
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
    Day loosened = day.withInstance(trial);
    if (budget.isOver() || isRefuted(loosened)) {
      return;
    }
    Annealer annealer =
        new Annealer(loosened, seed, draft -> verdict.offer(loosened, draft, siteOnly));
    double seconds = SEARCH_SECONDS_PER_TRUCK * (20 + day.truckCount());
    Budget work =
        Budget.counted(
            Math.min(3 * seconds, budget.remaining()),
            () -> annealer.bestGoal() < Double.POSITIVE_INFINITY || budget.isOver());
    annealer.run(null, 0.5, SEARCH_SWEEPS, work.slice(seconds), work);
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

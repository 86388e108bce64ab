package io.crossdock.internal.explain;

import io.crossdock.InfeasibleException;
import io.crossdock.Instance;
import io.crossdock.Remedy.Change;
import io.crossdock.Weights;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Effort;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.search.Annealer;
import io.crossdock.internal.search.Search;
import io.crossdock.spi.SolveRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Says why a day has no plan: by counting, then by search, then with the elastic model. */
public final class Diagnosis {

  /** The margins that the search is given, in turn. The last lifts a rule. */
  private static final List<Double> MARGINS = List.of(0.05, 0.2, 1.0, 1000.0);

  /** Nonzeros up to which the solver can be expected to shrink a remedy in its seconds. */
  private static final long SMALL_MODEL = 20_000;

  private static final double SECONDS_TO_SHRINK = 1;
  private static final double SOLVE = 0.9;
  private static final double SEARCH_SECONDS = 6e-3;
  private static final double SEARCH_SECONDS_PER_TRUCK = 3e-4;
  private static final double SEARCH_SWEEPS = 1000;

  /** Prices for broken limits rise fastest once the cooling is over, so it is kept short. */
  private static final double SEARCH_PACE = 1.0 / 30;

  /** A second try, and the search that may leave trucks out, get the time of so many others. */
  private static final double LAST_RESORT = 10;

  /** The share of the latter in which it cools. */
  private static final double LAST_RESORT_PACE = 0.7;

  private final Day day;
  private final Backend backend;
  private final Budget budget;
  private final long seed;
  private final Counts counts;
  private final Verdict verdict;
  private final Set<Instance> tried = new HashSet<>();

  private Diagnosis(
      Day day, Backend backend, Budget budget, long seed, Consumer<InfeasibleException> sink) {
    this.day = day;
    this.backend = backend;
    this.budget = budget;
    this.seed = seed;
    counts = new Counts(day);
    verdict = new Verdict(day, counts.reasons(), sink);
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
      Day day, Backend backend, Budget budget, long seed, Consumer<InfeasibleException> sink) {
    Diagnosis diagnosis =
        new Diagnosis(day.withGrain(DoorClasses.Grain.SINGLE), backend, budget, seed, sink);
    if (diagnosis.counts.shortfalls.isEmpty()) {
      diagnosis.findBottleneck();
    } else {
      diagnosis.repairCounts();
    }
    diagnosis.askTrucks();
  }

  private void repairCounts() {
    Instance repaired = CountedRepair.of(counts, budget);
    if (repaired == null) {
      return;
    }
    List<Change> changes = new Difference(day, day.withInstance(repaired)).changes();
    verdict.suggest(changes);
    search(repaired, false);
    for (int k = 0; k < MARGINS.size() && isUnverified(); k++) {
      search(Trials.overdone(day, changes, MARGINS.get(k)), false);
    }
    shrinkRemedy();
    if (isUnverified()) {
      // The repaired day may just be hard to plan.
      tried.remove(repaired);
      search(repaired, false, LAST_RESORT * searchSeconds());
    }
    if (isUnverified()) {
      // Another cause hides behind those counted.
      Day base = day.withInstance(repaired);
      if (isSmall()) {
        raiseLimits(base, false);
      } else {
        search(Trials.raised(base, new Rules(base).limits(), MARGINS.get(1)), false);
      }
    }
  }

  /** With counting passed, the trucks' rules agree, so some limits of the site must be at fault. */
  private void findBottleneck() {
    if (!isSmall()) {
      // Named doors cannot be raised, and the solver may use up the time, so a sure way comes
      // first.
      askTrucks();
      raiseLimits(day, true);
    }
    if (ElasticModel.size(day) <= ModelSize.limit(budget)) {
      solve(day, verdict.reasonsEffort(), budget.slice(budget.remaining() / 2), true);
    }
    if (isUnverified() && isSmall()) {
      raiseLimits(day, true);
    }
    shrinkRemedy();
  }

  /** Raises each limit alone, then all together, by ever more. */
  private void raiseLimits(Day base, boolean siteOnly) {
    List<Limit> all = new Rules(base).limits();
    for (double margin : MARGINS) {
      for (int k = 0; k <= all.size() && (siteOnly ? isUnexplained() : isUnverified()); k++) {
        search(Trials.raised(base, k < all.size() ? all.subList(k, k + 1) : all, margin), siteOnly);
      }
    }
  }

  /**
   * The surest way to a remedy: any truck may be left out, and any hold may leave short, at a
   * price.
   */
  private void askTrucks() {
    if (!isUnverified()) {
      return;
    }
    Instance.Builder freed = day.instance().toBuilder();
    day.instance().outbound().forEach(truck -> freed.replace(truck.toBuilder().minLoad(0).build()));
    Day loosened =
        day.withInstance(freed.weights(searchWeights(day.instance())).build()).withOptionalTrucks();
    Rules rules = new Rules(loosened);
    double seconds = Math.min(budget.remaining(), LAST_RESORT * searchSeconds());
    Budget work = Budget.counted(seconds, budget::isOver);
    new Annealer(rules, new Rebooking(loosened), seed, solution -> offer(loosened, solution, false))
        .run(1, SEARCH_SWEEPS, work.share(LAST_RESORT_PACE), work);
    budget.spend(work.elapsed());
  }

  /** Prices nothing of a slot, but leaving its truck out at the effort of that. */
  private static final class Rebooking extends Prices {
    private final Day day;

    Rebooking(Day day) {
      super(day);
      this.day = day;
    }

    @Override
    public double slot(int truck, int from, int to) {
      return to == 0 && day.truck(truck).skipCost().isEmpty() ? Effort.REMOVED_TRUCK : 0;
    }
  }

  private boolean offer(Day loosened, Solution solution, boolean siteOnly) {
    verdict.offer(loosened, solution, siteOnly);
    return true;
  }

  private double searchSeconds() {
    return SEARCH_SECONDS + SEARCH_SECONDS_PER_TRUCK * day.truckCount();
  }

  private void shrinkRemedy() {
    if (budget.isOver() || day.now() == day.periods() || !isSmall()) {
      return;
    }
    Day freed = ElasticModel.freed(day);
    if (freed.hasPlaceForEach() && ElasticModel.size(freed) <= 2 * SMALL_MODEL) {
      Budget part = verdict.isVerified() ? budget.slice(SECONDS_TO_SHRINK) : budget;
      solve(freed, verdict.remedyEffort(), part, false);
    }
  }

  /** Any plan will do, and the search finds one soonest when it only spares the storage. */
  private static Weights searchWeights(Instance instance) {
    Weights.Builder weights = Weights.builder().inbound(0).outbound(0).leftBehind(0);
    instance.weights().shortLoad().ifPresent(price -> weights.shortLoad(0));
    return weights.build();
  }

  private boolean isSmall() {
    return ElasticModel.size(day) <= SMALL_MODEL;
  }

  private boolean isUnexplained() {
    return verdict.reasonsEffort() == Long.MAX_VALUE && !budget.isOver();
  }

  private boolean isUnverified() {
    return !verdict.isVerified() && !budget.isOver();
  }

  /** Looks briefly for any plan. The work is counted, so a busy machine gives the same answer. */
  private void search(Instance trial, boolean siteOnly) {
    search(trial, siteOnly, searchSeconds());
  }

  private void search(Instance trial, boolean siteOnly, double seconds) {
    if (budget.isOver() || !tried.add(trial)) {
      return;
    }
    Day loosened = day.withInstance(trial.toBuilder().weights(searchWeights(trial)).build());
    if (isRefuted(loosened)) {
      return;
    }
    Search annealer = new Search(loosened, seed, solution -> offer(loosened, solution, siteOnly));
    Budget work =
        Budget.counted(
            Math.min(seconds, budget.remaining()),
            () -> annealer.bestObjective() < Double.POSITIVE_INFINITY || budget.isOver());
    annealer.run(0, SEARCH_SWEEPS, work.slice(SEARCH_PACE * seconds), work);
    budget.spend(work.elapsed());
  }

  /** Looks for a solution that takes less effort than the best so far. */
  private void solve(Day loosened, long best, Budget part, boolean siteOnly) {
    if (backend.failure() != null || part.isOver()) {
      return;
    }
    try (Memory.Claim room =
        Memory.MODELS.claim(ModelSize.bytes(ElasticModel.size(loosened)), part)) {
      if (room != null) {
        solve(new ElasticModel(day, loosened), loosened, best, part, siteOnly);
      }
    }
  }

  private void solve(ElasticModel elastic, Day loosened, long best, Budget part, boolean siteOnly) {
    // Efforts are whole numbers.
    SolveRequest.Builder request = SolveRequest.builder().absoluteGap(0.99);
    backend
        .solve(elastic.build(best - 1), request, part.slice(SOLVE * part.remaining()))
        .values()
        .ifPresent(values -> verdict.offer(loosened, elastic.read(values), siteOnly));
  }
}

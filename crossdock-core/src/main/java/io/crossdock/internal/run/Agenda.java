package io.crossdock.internal.run;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Threads;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.search.Annealer;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Decides which {@link Stage} works on a day, when, and on which threads. A share is of what is
 * left of a budget when its stage begins.
 *
 * <pre>
 * AUTO, tiny    first plan, restarts | bound    then the solver, briefly; then as a small day
 * AUTO, small   first plan, search   | bound    then search | solver
 * AUTO, large   first plan, search on all threads, then search | bound
 * EXACT         first plan, a short search, then solver | bound
 * </pre>
 */
final class Agenda {

  /** The most that the first plan may take. */
  private static final double FIRST_PLAN = 0.95;

  // On a tiny day: the restarts, the bound beside them, and the first solve.
  private static final double TINY_SEARCH = 0.25;
  private static final double TINY_BOUND_SECONDS = 0.2;
  private static final double TINY_SOLVE = 0.8;
  private static final double TINY_SOLVE_SECONDS = 2;

  /** A day is small if there are these seconds for each nonzero of its model. */
  private static final double SOLVER_SECONDS = 1.5e-4;

  /** With this many, the solver gets far enough into its tree to do better without cuts. */
  private static final double BRANCHING_SECONDS = 1.5e-3;

  /** Nothing ends a root node under a work limit, so a solve may need only so many limits. */
  private static final double COUNTED_OVERRUN = 10;

  // The search for EXACT's start, and the most seconds that it gets for each nonzero.
  private static final double EXACT_START = 0.3;
  private static final double EXACT_START_SECONDS = 1e-5;

  /** Until this share has passed, a longer anneal may follow: one on a tiny day, else two. */
  private static final double EXACT_QUICK_START = 0.1;

  /** The bound before EXACT's solve, where no second thread can take it. */
  private static final double EXACT_BOUND = 0.2;

  /** The bound, when a solve follows it or one thread does all. */
  private static final double BOUND = 0.4;

  /** The largest share for a bound that needs more than its usual one. */
  private static final double MOST_FOR_BOUND = 0.9;

  /** The relaxation gets this many times its share where the peak has a price. */
  private static final double MORE_FOR_PEAK = 2.4;

  private final Call call;
  private final Incumbent incumbent;
  private final Searcher searcher;
  private final ModelStages models;

  /** The nonzeros of the day's model. */
  private final long size;

  /** {@code searchDay} has the incumbent's rules, but may price anchors more mildly. */
  Agenda(Call call, Day searchDay, Incumbent incumbent) {
    this.call = call;
    this.incumbent = incumbent;
    size = ModelSize.of(incumbent.day);
    searcher = new Searcher(searchDay, incumbent, call.tuning, call.options.seed());
    models = new ModelStages(call, incumbent, size);
  }

  /** Strategy AUTO: works until the incumbent is settled or the budget ends. */
  void auto(Budget budget) {
    Consumer<Budget> all =
        own -> {
          perform(searcher.firstPlan(), own.share(FIRST_PLAN));
          improve(own);
        };
    if (Models.isTiny(size) && call.room.allowsHelper(budget)) {
      // The bound needs no plan, and often settles such a day before the solver is asked.
      Stage bound = TruckBound.inClaimedMemory(call);
      Threads.beside(
          all, own -> call.perform(bound, own.slice(TINY_BOUND_SECONDS)), budget, () -> false);
    } else {
      all.accept(budget);
    }
  }

  /** Anneals once, aiming at a share of the budget. Returns whether there is a plan. */
  boolean searchBriefly(Budget budget, double share) {
    if (incumbent.best() == null) {
      perform(searcher.firstPlan(), budget);
    }
    perform(searcher.oneAnneal(share), budget);
    return incumbent.best() != null;
  }

  /** The rest of AUTO, after the first plan has been looked for. */
  void improve(Budget whole) {
    try (models) {
      Budget budget = call.earlyEnd.watch(whole);
      if (Models.isTiny(size)) {
        perform(searcher.restarts(), budget.share(TINY_SEARCH));
        // More search beside so short a solve would only take processor time from it.
        Budget brief = budget.share(TINY_SOLVE).slice(TINY_SOLVE_SECONDS);
        perform(models.solver(), call.earlyEnd.paced(brief).until(incumbent::callsOff));
        improveSmall(budget);
      } else if (size <= ModelSize.limit(budget) && SOLVER_SECONDS * size <= budget.remaining()) {
        improveSmall(budget);
      } else {
        improveLarge(budget);
      }
    }
  }

  private void improveSmall(Budget budget) {
    // Cuts raise the solver's first bounds, and then slow down each of its nodes.
    boolean cuts = Models.isTiny(size) || budget.remaining() < BRANCHING_SECONDS * size;
    searchBeside(
        searcher.series(),
        own -> bound(own, cuts),
        1,
        budget.share(BOUND).slice(SOLVER_SECONDS * size));
    searchBeside(searcher.seriesThatRests(), own -> call.perform(models.solver(), own), 1, budget);
  }

  private void improveLarge(Budget budget) {
    // A good plan comes before its bound, unless that would lose the bound, a gap ends the search,
    // or the search cannot use another thread yet.
    Budget opening =
        budget
            .share(call.tuning.of(Parameter.OPENING_SHARE))
            .slice(call.tuning.of(Parameter.OPENING_SECONDS));
    double needed = TruckBound.seconds(call.incumbent.day);
    boolean losesBound =
        needed <= MOST_FOR_BOUND * budget.remaining()
            && needed > MOST_FOR_BOUND * (budget.remaining() - opening.remaining());
    boolean boundsFirst =
        losesBound || call.options.targetGap().isPresent() || WarmUp.isCold(budget);
    if (incumbent.best() != null && !boundsFirst) {
      searchBeside(searcher.series(), own -> {}, 0, opening);
    }
    if (incumbent.best() == null) {
      searchBeside(searcher.series(), this::rescue, 1, budget);
    } else {
      double useful =
          boundsFirst ? MOST_FOR_BOUND : Math.min(MOST_FOR_BOUND, 2 * needed / budget.remaining());
      double usual = call.tuning.of(Parameter.BOUND_SHARE);
      double share = usual == 0 ? 0 : Math.max(usual, useful);
      searchBeside(searcher.series(), this::boundLarge, share, budget);
    }
  }

  /** The bound is for the call's whole day, also when this incumbent holds a narrowed one. */
  private void bound(Budget budget, boolean relaxed) {
    models.close();
    double left = relaxed ? call.tuning.of(Parameter.RELAXATION_SHARE) : 0;
    left *= pricesPeak() ? MORE_FOR_PEAK : 1;
    call.perform(TruckBound.inOwnMemory(call), budget.share(1 - left));
    if (left > 0) {
      call.perform(models.relaxation(), budget);
    }
  }

  /** Only the relaxation sees the peak. */
  private void boundLarge(Budget budget) {
    call.perform(models.wishes(), budget.share(call.tuning.of(Parameter.WISHES_SHARE)));
    bound(budget, pricesPeak());
    models.close();
  }

  private boolean pricesPeak() {
    return incumbent.day.weights().peak() > 0;
  }

  /** A day on which the search finds nothing may have no plan, which only a model can show. */
  private void rescue(Budget budget) {
    Budget unplanned = budget.until(() -> budget.isTimed() && incumbent.best() != null);
    call.perform(models.relaxation(), unplanned.share(BOUND));
    boolean affordable =
        budget.isTimed() || SOLVER_SECONDS * size <= COUNTED_OVERRUN * budget.total();
    if (size <= ModelSize.limit(budget) && affordable) {
      call.perform(models.solver(), unplanned);
    }
    if (incumbent.checkpoint() != null) {
      bound(budget.share(BOUND), false);
    }
    models.close();
  }

  /**
   * Searches on every thread but one, which first works on a proof for a share of the budget. What
   * cannot be resumed, as a proof cannot, starts again only in a longer round.
   */
  private void searchBeside(Stage search, Consumer<Budget> proof, double share, Budget budget) {
    call.earlyEnd.run(
        incumbent, budget, (part, longer) -> round(search, proof, longer ? share : 0, part));
  }

  private void round(Stage search, Consumer<Budget> proof, double share, Budget budget) {
    incumbent.pause();
    if (incumbent.isSettled() || budget.isOver()) {
      return;
    }
    int threads = call.room.threads();
    if (threads == 1 || share == 0) {
      Budget alone = budget.until(incumbent::callsOff);
      if (share > 0) {
        proof.accept(paced(alone.share(BOUND)));
        incumbent.pause();
      }
      searcher.useThreads(() -> threads);
      search(search, alone);
    } else {
      AtomicBoolean proving = new AtomicBoolean(true);
      Consumer<Budget> searching =
          own -> {
            // Counted work must not depend on when the other thread really ends.
            searcher.useThreads(
                () ->
                    (own.isTimed() ? proving.get() : own.elapsed() < share * own.total())
                        ? threads - 1
                        : threads);
            search(search, own);
          };
      Consumer<Budget> beside =
          own -> {
            proof.accept(own.share(share));
            proving.set(false);
          };
      Threads.sideBySide(List.of(searching, beside), budget, incumbent::callsOff);
    }
    incumbent.pause();
  }

  private void search(Stage search, Budget budget) {
    Budget part;
    do {
      part = paced(budget);
      call.perform(search, part);
    } while (part.isOver() && !budget.isOver());
  }

  private Budget paced(Budget budget) {
    return incumbent.checkpoint() == null ? budget : call.earlyEnd.paced(budget);
  }

  /** Runs a stage while no other one is at work on this incumbent. */
  private void perform(Stage stage, Budget budget) {
    incumbent.pause();
    if (!incumbent.isSettled()) {
      call.perform(stage, budget);
    }
    incumbent.pause();
  }

  /**
   * Strategy EXACT. It starts from a short search's plan, without which a solver finds none on a
   * real day. On a large one it has no bound either until its first linear program is solved, so
   * that comes from elsewhere.
   */
  void exact(Budget budget) {
    searcher.useThreads(call.room::threads);
    // The first anneal may take as long again to reach a valid plan.
    searchBriefly(budget.share(2 * EXACT_START), 0.5);
    for (int k = 0; k < (Models.isTiny(size) ? 1 : 2); k++) {
      if (incumbent.best() == null || budget.elapsed() < EXACT_QUICK_START * budget.total()) {
        searchBriefly(
            budget.share(EXACT_START).slice(EXACT_START_SECONDS * size), Annealer.OWN_SLICE_PACE);
      }
    }
    solve(call, incumbent, budget, !Models.isTiny(size));
  }

  /**
   * Leaves a day to the solver, in the call's formulation, and if {@code bounded} bounds it too.
   */
  static void solve(Call call, Incumbent incumbent, Budget budget, boolean bounded) {
    AtomicLong tried = new AtomicLong(-1);
    call.earlyEnd.run(
        incumbent,
        call.earlyEnd.watch(budget),
        (round, longer) -> {
          // From the same start and within the same limit, the solver would only repeat itself.
          long plans = call.answer.improvements();
          incumbent.pause();
          if ((tried.getAndSet(plans) != plans || longer)
              && !incumbent.isSettled()
              && !round.isOver()) {
            solveOnce(call, incumbent, round, bounded && longer);
          }
        });
  }

  private static void solveOnce(Call call, Incumbent incumbent, Budget budget, boolean bounded) {
    long size =
        Models.size(incumbent.day, call.options.formulation())
            + (bounded ? TruckBound.nonzeros(call, budget) : 0);
    Stage solver = ModelStages.solverInClaimedMemory(call, incumbent);
    Stage bound = TruckBound.inClaimedMemory(call);
    try (Memory.Claim room = call.room.forRequired(solver.name(), size, budget)) {
      if (room != null && bounded && call.room.allowsHelper(budget)) {
        Threads.beside(
            own -> call.perform(solver, own),
            own -> call.perform(bound, own),
            budget,
            incumbent::callsOff);
      } else if (room != null) {
        if (bounded) {
          call.perform(bound, budget.share(EXACT_BOUND));
        }
        call.perform(solver, budget);
      }
    }
  }
}

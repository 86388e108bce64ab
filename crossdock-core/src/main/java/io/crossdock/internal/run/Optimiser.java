package io.crossdock.internal.run;

import io.crossdock.Window;
import io.crossdock.internal.bound.Relaxation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.budget.StageTuning.Time;
import io.crossdock.internal.budget.Threads;
import io.crossdock.internal.budget.Tuning.Series;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.random.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Strategy AUTO, and the second step of H1 and H2. Every thread searches, except that one also
 * works on the proof: first on the bound, then with the solver if the model is small enough to pay.
 */
final class Optimiser {
  /** The relaxation, with its cuts and the iteration's copies, against the plain model. */
  private static final int RELAXATION_GROWTH = 2;

  /** Up to this many times the relaxed model's size, the full one is tightened, for the solver. */
  private static final int FULL_MODEL_GROWTH = 4;

  private static final int NEVER_RESTS = Integer.MAX_VALUE;

  private final Call call;
  private final Day searchDay;
  private final Incumbent incumbent;
  private final long size;
  private final List<Searcher> searchers = new ArrayList<>();
  private @Nullable Relaxation tightened;

  /** The room for the latest model, which a tightened one keeps until the solver has had it. */
  private Memory.@Nullable Claim room;

  /** {@code searchDay} has the incumbent's rules, but may price anchors more mildly. */
  Optimiser(Call call, Day searchDay, Incumbent incumbent) {
    this.call = call;
    this.searchDay = searchDay;
    this.incumbent = incumbent;
    size = ModelSize.of(incumbent.day);
    searchers.add(new Searcher(searchDay, incumbent, call.options.seed()));
  }

  /** Works until the incumbent is settled or the budget ends. */
  void optimise(Budget budget) {
    if (Models.isTiny(size) && call.room.allowsHelper(budget)) {
      // The bound needs no plan, and often settles such a day before the solver is asked.
      Threads.beside(
          this::startAndFinish,
          own -> TruckBound.raise(call, own.slice(Time.TINY_BOUND_SECONDS)),
          budget,
          () -> false);
    } else {
      startAndFinish(budget);
    }
  }

  private void startAndFinish(Budget budget) {
    double seconds =
        Math.max(Time.FIRST_PLAN_SECONDS, Time.FIRST_PLAN_LONG_PACE * budget.remaining());
    start(
        budget.share(Time.FIRST_PLAN),
        Math.min(Time.FIRST_PLAN_PACE, seconds / budget.remaining()));
    finish(budget);
  }

  /** Looks for a first plan, aiming at a share of the budget. Returns whether there is one. */
  boolean start(Budget budget, double share) {
    incumbent.pause();
    searchers.get(0).next(budget, share);
    incumbent.pause();
    return incumbent.best() != null;
  }

  /** Goes on after {@link #start} until the incumbent is settled or the budget ends. */
  void finish(Budget budget) {
    try {
      improve(call.earlyEnd.watch(budget));
    } finally {
      dropModel();
    }
  }

  private void improve(Budget budget) {
    boolean buildable = size <= ModelSize.limit(budget);
    if (Models.isTiny(size)) {
      settleAtOnce(budget);
      boundAndProve(budget);
    } else if (buildable && Time.SOLVER_SECONDS * size <= budget.remaining()) {
      boundAndProve(budget);
    } else {
      double forMoves = Time.MOVES_SECONDS * size + Time.MOVES_EXTRA_SECONDS;
      boolean moves = buildable && forMoves <= Time.MOVES * budget.remaining();
      phase(
          budget.slice(budget.remaining() - (moves ? forMoves : 0)),
          this::boundOrRescue,
          NEVER_RESTS);
      Solution best = incumbent.bestSolution();
      if (moves
          && best != null
          && !incumbent.isSettled()
          && !budget.isOver()
          && makeRoom("the best moves", size, budget)) {
        Attempt.retime(call, best.slots().toArray(new Window[0]), best, incumbent, budget);
      }
    }
  }

  private void settleAtOnce(Budget budget) {
    searchers.get(0).restarts(budget.share(Time.TINY_SEARCH));
    incumbent.pause();
    // More search beside so short a solve would only take processor time from it.
    Budget brief = budget.share(Time.TINY_SOLVE).slice(Time.TINY_SOLVE_SECONDS);
    prove(call.earlyEnd.paced(brief).until(incumbent::callsOff));
  }

  private void boundAndProve(Budget budget) {
    Budget first = budget.share(Time.BOUND).slice(Time.SOLVER_SECONDS * size);
    // Cuts raise the solver's first bounds, and then slow down each of its nodes.
    boolean cuts = Models.isTiny(size) || budget.remaining() < Time.BRANCHING_SECONDS * size;
    phase(first, cuts ? this::bound : this::boundByTruck, NEVER_RESTS);
    phase(budget, this::prove, Series.FRUITLESS_BESIDE_SOLVER);
  }

  /** Beside the proof, a search rests after {@code patience} long anneals in vain. */
  private void phase(Budget budget, Consumer<Budget> proof, int patience) {
    call.earlyEnd.run(
        incumbent,
        budget,
        (part, longer) ->
            round(part, longer ? proof : unused -> {}, longer ? patience : NEVER_RESTS));
  }

  private void round(Budget budget, Consumer<Budget> proof, int patience) {
    incumbent.pause();
    if (incumbent.isSettled() || budget.isOver()) {
      return;
    }
    int threads = call.room.threads();
    if (threads == 1) {
      Budget alone = budget.until(incumbent::callsOff);
      proof.accept(paced(alone.share(Time.BOUND)));
      incumbent.pause();
      search(searchers.get(0), alone);
    } else {
      boolean brief = budget.isTimed() && budget.remaining() < Time.WARM_UP_SECONDS;
      List<Consumer<Budget>> lanes = new ArrayList<>();
      for (int k = 0; k < threads; k++) {
        if (k == searchers.size()) {
          searchers.add(searchers.get(0).sibling(searchDay, Seeds.mix(call.options.seed()) + k));
        }
        Searcher searcher = searchers.get(k);
        if (k == 1) {
          lanes.add(brief ? proof : proof.andThen(own -> search(searcher, own)));
        } else if (k == 0 || !brief) {
          lanes.add(own -> search(searcher, own.until(() -> searcher.fruitless() >= patience)));
        }
      }
      Threads.sideBySide(lanes, budget, incumbent::callsOff);
    }
    incumbent.pause();
  }

  private void search(Searcher searcher, Budget budget) {
    Budget part;
    do {
      part = paced(budget);
      searcher.search(part);
    } while (part.isOver() && !budget.isOver());
  }

  private Budget paced(Budget budget) {
    return incumbent.checkpoint() == null ? budget : call.earlyEnd.paced(budget);
  }

  /** Gives up any earlier model, and tells whether one of this size may be built. */
  private boolean makeRoom(String stage, long nonzeros, Budget budget) {
    dropModel();
    room = call.room.forOptional(stage, nonzeros, budget);
    return room != null;
  }

  private void dropModel() {
    tightened = null;
    Optional.ofNullable(room).ifPresent(Memory.Claim::close);
  }

  /** The bound is for the call's whole day, also when this incumbent holds a narrowed one. */
  private void bound(Budget budget) {
    // Only the relaxation sees the peak.
    boundByTruck(budget.share(pricesPeak() ? Time.TRUCK_BOUND_WITH_PEAK : Time.TRUCK_BOUND));
    relax(budget);
  }

  private boolean pricesPeak() {
    return searchDay.weights().peak() > 0;
  }

  private void boundByTruck(Budget budget) {
    dropModel();
    TruckBound.claimAndRaise(call, budget);
  }

  private void relax(Budget budget) {
    Incumbent whole = call.incumbent;
    long relaxedSize = ModelSize.relaxed(whole.day);
    if (!budget.affords(Time.BOUND_SECONDS * relaxedSize)
        || RELAXATION_GROWTH * relaxedSize > ModelSize.limit(budget)) {
      return;
    }
    boolean forSolver = whole == incumbent && size <= FULL_MODEL_GROWTH * relaxedSize;
    long claimed = Math.max(RELAXATION_GROWTH * relaxedSize, forSolver ? size : 0);
    if (!makeRoom(TruckBound.STAGE, claimed, budget)) {
      return;
    }
    call.optional(
        TruckBound.STAGE,
        () -> {
          Relaxation relaxation =
              new Relaxation(
                  whole.day,
                  forSolver ? CompactModel.of(whole.day) : CompactModel.relaxed(whole.day));
          relaxation.tighten(whole.step.size(), budget, whole::raise);
          tightened = forSolver ? relaxation : null;
        });
    if (tightened == null) {
      dropModel();
    }
  }

  /** A day on which the search finds nothing may have no plan, which only the solver can show. */
  private void boundOrRescue(Budget budget) {
    grantWishes(budget.share(Time.WISHES));
    if (incumbent.checkpoint() == null) {
      relax(budget.share(Time.BOUND));
    } else if (pricesPeak()) {
      bound(budget.share(Time.BOUND_ALONE));
    } else {
      boundByTruck(budget.share(Time.BOUND_ALONE));
    }
    boolean affordable =
        budget.isTimed() || Time.SOLVER_SECONDS * size <= Time.COUNTED_OVERRUN * budget.total();
    if (incumbent.checkpoint() == null && size <= ModelSize.limit(budget) && affordable) {
      prove(budget.until(() -> budget.isTimed() && incumbent.best() != null));
    }
    dropModel();
  }

  private void grantWishes(Budget budget) {
    Solution best = incumbent.checkpoint();
    Window[] slots = best == null ? null : Wishes.granted(incumbent.day, best);
    if (slots != null) {
      long nonzeros = ModelSize.of(incumbent.day.fixedTo(slots));
      if (Time.SOLVED_SECONDS_PER_NONZERO * nonzeros <= budget.remaining()
          && nonzeros <= ModelSize.limit(budget)
          && makeRoom("the best moves", nonzeros, budget)) {
        Attempt.retime(call, slots, null, incumbent, budget);
      }
    }
  }

  private void prove(Budget budget) {
    Relaxation model = tightened;
    if (!budget.isOver()
        && !incumbent.callsOff()
        && (model != null || makeRoom("the solver", size, budget))) {
      Attempt.prove(
          call, () -> model == null ? CompactModel.of(incumbent.day) : model, incumbent, budget);
      if (model == null) {
        dropModel();
      }
    }
  }
}

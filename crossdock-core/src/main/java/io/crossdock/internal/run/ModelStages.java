package io.crossdock.internal.run;

import io.crossdock.Window;
import io.crossdock.internal.bound.Relaxation;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Memory;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.mip.ModelSize;
import io.crossdock.internal.problem.Solution;
import org.jspecify.annotations.Nullable;

/** The stages that build a linear model. They run in turn, and share one claim on the heap. */
final class ModelStages implements AutoCloseable {

  /** The seconds that the relaxation needs for each nonzero before it is worth starting. */
  private static final double BOUND_SECONDS = 3e-6;

  private static final String SOLVER = "the solver";
  private static final String WISHES = "the last wishes";

  /** The relaxation, with its cuts and the iteration's copies, against the plain model. */
  private static final int RELAXATION_GROWTH = 2;

  /** Up to this many times the relaxed model's size, the full one is tightened, for the solver. */
  private static final int FULL_MODEL_GROWTH = 4;

  private final Call call;
  private final Incumbent incumbent;
  private final long size;
  private @Nullable Relaxation tightened;

  /** The room for the latest model, which a tightened one keeps until the solver has had it. */
  private Memory.@Nullable Claim room;

  /** Takes the nonzeros of the incumbent's model. */
  ModelStages(Call call, Incumbent incumbent, long size) {
    this.call = call;
    this.incumbent = incumbent;
    this.size = size;
  }

  /** Returns the solver's work on the model of the call's formulation. */
  static Stage solverInClaimedMemory(Call call, Incumbent incumbent) {
    return Stage.of(
        SOLVER,
        budget ->
            Attempt.prove(
                call.backend,
                Models.of(incumbent.day, call.options.formulation()),
                incumbent,
                budget));
  }

  /** Returns the solver's work on the compact model, with the relaxation's cuts if it has run. */
  Stage solver() {
    return Stage.of(SOLVER, this::solve);
  }

  /** Returns the bound on the call's whole day from the relaxation of its model. */
  Stage relaxation() {
    return Stage.of(TruckBound.NAME, this::relax);
  }

  /** Returns the solver's search for moves that let the last few trucks have their wishes. */
  Stage wishes() {
    return Stage.of(WISHES, this::grantWishes);
  }

  private void grantWishes(Budget budget) {
    Solution best = incumbent.checkpoint();
    Window[] slots = best == null ? null : Wishes.granted(incumbent.day, best);
    if (slots != null) {
      long nonzeros = ModelSize.of(incumbent.day.fixedTo(slots));
      if (Backend.SOLVED_SECONDS_PER_NONZERO * nonzeros <= budget.remaining()
          && nonzeros <= ModelSize.limit(budget)
          && makeRoom(WISHES, nonzeros, budget)) {
        Attempt.retime(call.backend, slots, incumbent, budget);
      }
    }
  }

  private void solve(Budget budget) {
    Relaxation model = tightened;
    if (!incumbent.callsOff() && (model != null || makeRoom(SOLVER, size, budget))) {
      Attempt.prove(
          call.backend, model == null ? CompactModel.of(incumbent.day) : model, incumbent, budget);
      if (model == null) {
        close();
      }
    }
  }

  private void relax(Budget budget) {
    Incumbent whole = call.incumbent;
    long relaxedSize = ModelSize.relaxed(whole.day);
    boolean forSolver = whole.equals(incumbent) && size <= FULL_MODEL_GROWTH * relaxedSize;
    long claimed = Math.max(RELAXATION_GROWTH * relaxedSize, forSolver ? size : 0);
    if (!budget.affords(BOUND_SECONDS * relaxedSize)
        || RELAXATION_GROWTH * relaxedSize > ModelSize.limit(budget)
        || !makeRoom(TruckBound.NAME, claimed, budget)) {
      return;
    }
    try {
      Relaxation relaxation =
          new Relaxation(
              whole.day, forSolver ? CompactModel.of(whole.day) : CompactModel.relaxed(whole.day));
      relaxation.tighten(whole.step.size(), budget, whole::raise);
      tightened = forSolver ? relaxation : null;
    } finally {
      if (tightened == null) {
        close();
      }
    }
  }

  /** Gives up any earlier model, and tells whether one of this size may be built. */
  private boolean makeRoom(String stage, long nonzeros, Budget budget) {
    close();
    room = call.room.forOptional(stage, nonzeros, budget);
    return room != null;
  }

  /** Gives up the model in hand, and its memory. Any stage may still run afterwards. */
  @Override
  public void close() {
    tightened = null;
    if (room != null) {
      room.close();
    }
  }
}

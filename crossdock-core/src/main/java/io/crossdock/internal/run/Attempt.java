package io.crossdock.internal.run;

import io.crossdock.SolverException;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.mip.DayModel;
import io.crossdock.internal.mip.ScaledModel;
import io.crossdock.internal.problem.Solution;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands one model of a day to the solver, and offers what comes back to the incumbent. */
final class Attempt {

  /** The solve with fractions of pallets leaves at most this share, and so many quick solves. */
  private static final double AFTER_FRACTIONS = 0.07;

  private static final double SOLVES_AFTER_FRACTIONS = 4;

  private static final double WHOLE = 1e-4;

  private final Backend backend;
  private final DayModel model;
  private final Incumbent incumbent;
  private final boolean proves;
  private ScaledModel scaled;

  /** The objective of the best solution that this attempt knows. */
  private double known = Double.POSITIVE_INFINITY;

  /** The bound of the last solve that ran to its end. */
  private double finished = Double.NEGATIVE_INFINITY;

  /** The latest solution, if it has fractions of pallets: its slots may still be good. */
  private double @Nullable [] unfinished;

  private boolean done;

  private Attempt(
      Backend backend,
      DayModel model,
      Incumbent incumbent,
      boolean proves,
      @Nullable Solution plan) {
    this.backend = backend;
    this.model = model;
    this.incumbent = incumbent;
    this.proves = proves;
    if (plan != null) {
      model.start(plan).ifPresent(values -> known = model.objective().valueAt(values));
    }
    scaled = new ScaledModel(model, incumbent.step.size(), cap());
  }

  /** Solves a model of the incumbent's own day, whose bounds and proofs carry over. */
  static void prove(Backend backend, DayModel model, Incumbent incumbent, Budget budget) {
    new Attempt(backend, model, incumbent, true, incumbent.checkpoint())
        .solve(budget, incumbent::checkpoint);
  }

  /** Finds the best moves for some slots, which is quick. It proves nothing about the day. */
  static void retime(Backend backend, Window[] slots, Incumbent incumbent, Budget budget) {
    if (!budget.isOver()) {
      new Attempt(backend, CompactModel.of(incumbent.day.fixedTo(slots)), incumbent, false, null)
          .solve(budget, () -> null);
    }
  }

  /** No better plan than the one in hand pays a price above this. */
  private double cap() {
    return Math.max(0, known - model.objective().fixed());
  }

  /**
   * Where prices lie too far apart for one solve, shows which of the highest cannot be avoided.
   * Those are then a fixed cost, and the solver can turn to the low ones.
   */
  private void solve(Budget budget, Supplier<@Nullable Solution> start) {
    solveScaled(budget, start);
    double step = incumbent.step.size();
    Iterator<Double> high = ScaledModel.tooHigh(model.objective(), step).iterator();
    while (!done && !budget.isOver() && known < Double.POSITIVE_INFINITY) {
      if (scaled.gainsFrom(model.objective(), step, cap())) {
        scaled = new ScaledModel(model, step, cap());
        solveScaled(budget, start);
      } else if (proves && high.hasNext() && backend.failure() == null) {
        settle(high.next(), budget);
      } else {
        return;
      }
    }
  }

  /** Finds the least that any plan has of the amount that pays a price. */
  private void settle(double price, Budget budget) {
    if (price / 2 < cap()) {
      LinearModel program = model.minimize(model.objective().amount(price));
      SolveRequest.Builder request = SolveRequest.builder().absoluteGap(0.5);
      double least = Math.ceil(backend.solve(program, request, budget).bound() - 0.25);
      if (least > 0 && price * (least - 0.5) < cap()) {
        model.objective().settle(price, least);
      }
    }
  }

  /** Tries fractional pallets first, and whole ones only if that ends on fractions. */
  private void solveScaled(Budget budget, Supplier<@Nullable Solution> start) {
    LinearModel whole = scaled.program();
    LinearModel fractional = model.withFractionalPallets(whole).orElse(null);
    double kept =
        Math.min(
            AFTER_FRACTIONS * budget.remaining(),
            SOLVES_AFTER_FRACTIONS * Backend.SOLVED_SECONDS_PER_NONZERO * whole.nonzeroCount());
    boolean optimal =
        fractional == null || solve(fractional, start, budget.slice(budget.remaining() - kept));
    if (proves && !done && unfinished != null) {
      retime(backend, model.slots(unfinished), incumbent, budget.share(optimal ? 0.5 : 1));
    }
    if (optimal && !done) {
      solve(whole, start, budget);
    }
    if (backend.failure() != null) {
      incumbent.dropClaims();
    }
  }

  /** Returns whether the solver reached the optimum of this program. */
  private boolean solve(LinearModel program, Supplier<@Nullable Solution> starts, Budget budget) {
    // The search may find a better start while the solver loads.
    backend.solver();
    SolveRequest.Builder request = SolveRequest.builder().absoluteGap(scaled.gap(incumbent.step));
    Solution start = starts.get();
    if (start != null) {
      model.start(start).ifPresent(request::start);
    }
    SolveResult result = backend.solve(program, request, budget, monitor());
    boolean optimal = result.outcome() == SolveResult.Outcome.OPTIMAL;
    finished = optimal ? scaled.bound(result.bound()) : finished;
    result.values().ifPresent(this::offer);
    claim(result.bound());
    return optimal;
  }

  private SolveMonitor monitor() {
    return new SolveMonitor() {
      @Override
      public boolean stopRequested() {
        return done;
      }

      @Override
      public void onSolution(double[] values) {
        offer(values);
      }

      @Override
      public void onBound(double bound) {
        claim(bound);
      }
    };
  }

  private void claim(double bound) {
    if (proves) {
      incumbent.claim(scaled.bound(bound));
    }
  }

  private void offer(double[] values) {
    if (!scaled.program().isSatisfiedBy(values, WHOLE)) {
      unfinished = values;
      return;
    }
    unfinished = null;
    Incumbent.Entry entry = incumbent.offer(model.read(values));
    if (entry == null) {
      String solver = backend.solver().name();
      backend.fail(
          new SolverException(
              "The checker refused an answer of solver " + solver + "; try another solver"));
      return;
    }
    known = Math.min(known, entry.objective());
    boolean solved = incumbent.step.proves(finished, entry.objective());
    done |= solved;
    if (proves ? solved : incumbent.proves(entry.objective())) {
      incumbent.close(entry);
    }
  }
}

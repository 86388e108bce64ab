package io.crossdock.internal.run;

import io.crossdock.SolverException;
import io.crossdock.Window;
import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.StageTuning.Time;
import io.crossdock.internal.mip.Backend;
import io.crossdock.internal.mip.CompactModel;
import io.crossdock.internal.mip.DayModel;
import io.crossdock.internal.problem.Solution;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveMonitor;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands one model of a day to the solver, and offers what comes back to the incumbent. */
final class Attempt {
  private static final double WHOLE = 1e-4;

  private final Backend backend;
  private final DayModel model;
  private final Incumbent incumbent;
  private final boolean proves;
  private final double unit;
  private final LinearModel whole;

  /** The bound of the last solve that ran to its end. */
  private double finished = Double.NEGATIVE_INFINITY;

  /** The latest solution, if it has fractions of pallets: its slots may still be good. */
  private double @Nullable [] unfinished;

  private boolean done;

  private Attempt(Backend backend, DayModel model, Incumbent incumbent, boolean proves) {
    this.backend = backend;
    this.model = model;
    this.incumbent = incumbent;
    this.proves = proves;
    unit = incumbent.step.size();
    whole = model.build(unit);
  }

  /** Solves a model of the incumbent's own day, whose bounds and proofs carry over. */
  static void prove(Call call, Supplier<DayModel> model, Incumbent incumbent, Budget budget) {
    call.optional(
        "the solver",
        () ->
            new Attempt(call.backend, model.get(), incumbent, true)
                .solve(budget, incumbent::checkpoint));
  }

  /** Finds the best moves for some slots, which is quick. It proves nothing about the day. */
  static void retime(
      Call call, Window[] slots, @Nullable Solution start, Incumbent incumbent, Budget budget) {
    call.optional("the solver", () -> solveMoves(call.backend, slots, start, incumbent, budget));
  }

  private static void solveMoves(
      Backend backend,
      Window[] slots,
      @Nullable Solution start,
      Incumbent incumbent,
      Budget budget) {
    if (!budget.isOver()) {
      new Attempt(backend, CompactModel.of(incumbent.day.fixedTo(slots)), incumbent, false)
          .solve(budget, () -> start);
    }
  }

  /** Tries fractional pallets first, and whole ones only if that ends on fractions. */
  private void solve(Budget budget, Supplier<@Nullable Solution> start) {
    LinearModel fractional = model.withFractionalPallets(whole).orElse(null);
    double kept =
        Math.min(
            Time.AFTER_FRACTIONS * budget.remaining(),
            Time.SOLVES_AFTER_FRACTIONS * Time.SOLVED_SECONDS_PER_NONZERO * whole.nonzeroCount());
    boolean optimal =
        fractional == null || solve(fractional, start, budget.slice(budget.remaining() - kept));
    if (proves && !done && unfinished != null) {
      solveMoves(
          backend, model.slots(unfinished), null, incumbent, budget.share(optimal ? 0.5 : 1));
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
    SolveRequest.Builder request = SolveRequest.builder().absoluteGap(incumbent.step.gap());
    Solution start = starts.get();
    if (start != null) {
      model.start(start).ifPresent(request::start);
    }
    SolveResult result = backend.solve(program, request, budget, monitor());
    boolean optimal = result.outcome() == SolveResult.Outcome.OPTIMAL;
    finished = optimal ? unit * result.bound() : finished;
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
      incumbent.claim(unit * bound);
    }
  }

  private void offer(double[] values) {
    if (!whole.isSatisfiedBy(values, WHOLE)) {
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
    boolean solved = incumbent.step.proves(finished, entry.goal());
    done |= solved;
    if (proves ? solved : incumbent.proves(entry.goal())) {
      incumbent.close(entry);
    }
  }
}

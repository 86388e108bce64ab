package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.internal.budget.Threads;
import io.crossdock.internal.run.Run;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Planning that runs in the background, on daemon threads. Thread-safe. */
public final class PlanJob {
  /** How planning ended. The caller may complete {@link #future} earlier, as a timeout does. */
  private final CompletableFuture<Plan> outcome = new CompletableFuture<>();

  private final CompletableFuture<Plan> future = new CompletableFuture<>();
  private final JobFeed feed = new JobFeed();
  private final Run run;
  private volatile @Nullable Progress last;

  private PlanJob(Instance instance, Strategy strategy, PlanOptions options) {
    run = new Run(instance, strategy, KnownPlan.addTo(options, instance), feed::wake);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The action cannot fail.
  static PlanJob start(Instance instance, Strategy strategy, PlanOptions options) {
    PlanJob job = new PlanJob(instance, strategy, options);
    job.future.whenComplete((plan, failure) -> job.stop());
    Threads.start("job", job::execute);
    return job;
  }

  private void execute() {
    try {
      Plan plan = run.execute();
      last = new Progress(plan.elapsed(), run.objective(), plan.bound().orElseThrow());
      outcome.complete(plan);
      feed.end();
      future.complete(plan);
    } catch (RuntimeException | Error e) {
      // First, since with no memory left the rest may fail too.
      outcome.completeExceptionally(e);
      future.completeExceptionally(e);
      feed.end();
    }
  }

  /**
   * Returns the final plan, or the exception that {@link Planner#plan} would throw. Cancelling it,
   * or completing it in any other way such as {@code orTimeout}, stops the job.
   */
  public CompletableFuture<Plan> future() {
    return future;
  }

  /**
   * Waits for the final plan, and throws as {@link Planner#plan} does. Interrupting the waiting
   * thread stops the job, and the interrupt stays set. After a timeout on {@link #future()}, this
   * returns the plan that the job stopped with.
   */
  public Plan await() {
    try {
      return waitFor(hasTimedOut() ? outcome : future);
    } catch (ExecutionException | CompletionException e) {
      throw Threads.unwrap(e);
    }
  }

  /** Waits for the future, and tells whether a timeout completed it: by failure, or with null. */
  private boolean hasTimedOut() {
    try {
      return waitFor(future) == null;
    } catch (ExecutionException | CompletionException e) {
      return e.getCause() instanceof TimeoutException;
    }
  }

  private Plan waitFor(CompletableFuture<Plan> result) throws ExecutionException {
    try {
      return result.get();
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
      return result.join();
    }
  }

  /** Returns the best plan so far, which has passed the checker like any other. */
  public Optional<Plan> best() {
    return outcome.isDone() && !outcome.isCompletedExceptionally()
        ? Optional.of(outcome.join())
        : run.best();
  }

  /**
   * Tells a listener the present state, each change of cost or bound, and the final state.
   *
   * <p>Each listener has a thread of its own. One that is slow skips to the latest state, and what
   * one throws is logged; neither affects the job. The last call may come after the future is done.
   */
  public PlanJob onProgress(Consumer<Progress> listener) {
    given(listener, "listener");
    AtomicReference<Progress> told = new AtomicReference<>();
    Runnable onChange =
        () -> {
          Progress state = progress();
          Progress before = told.getAndSet(state);
          if (before == null
              || !state.objective().equals(before.objective())
              || state.bound() != before.bound()) {
            JobFeed.tell(listener, state);
          }
        };
    Runnable onEnd =
        () -> JobFeed.tell(listener, Objects.requireNonNullElseGet(last, this::progress));
    Threads.start("progress", () -> feed.serve(onChange, onEnd));
    return this;
  }

  /**
   * Tells a listener the best plan so far, each better one, and last the final plan, which alone
   * has an {@link Plan#ending()}. Each has passed the checker. For H1 and H2, a plan that releases
   * fewer trucks is better, whatever it costs.
   *
   * <p>Listeners are served as by {@link #onProgress}: a slow one skips to the latest plan.
   */
  public PlanJob onPlan(Consumer<? super Plan> listener) {
    given(listener, "listener");
    AtomicLong told = new AtomicLong();
    Runnable onChange =
        () -> {
          long count = run.improvements();
          Optional<Plan> plan = count == told.get() ? Optional.empty() : run.best();
          // If a better one came meanwhile, so did another wake.
          if (plan.isPresent() && run.improvements() == count) {
            told.set(count);
            JobFeed.tell(listener, plan.get());
          }
        };
    Runnable onEnd =
        () -> {
          if (!outcome.isCompletedExceptionally()) {
            JobFeed.tell(listener, outcome.join());
          }
        };
    Threads.start("progress", () -> feed.serve(onChange, onEnd));
    return this;
  }

  /** Asks the job to end within half a second, with the best plan so far. Returns at once. */
  public void stop() {
    run.stop();
  }

  private Progress progress() {
    return new Progress(run.elapsed(), run.objective(), run.bound());
  }
}

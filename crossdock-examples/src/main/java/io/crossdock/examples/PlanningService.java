package io.crossdock.examples;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanJob;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** A singleton bean that keeps one job for each site. Thread-safe. */
// sample
public final class PlanningService implements AutoCloseable {
  private final PlanOptions options;
  private final Map<String, PlanJob> jobs = new ConcurrentHashMap<>();

  /** Fails at start-up if no solver loads. */
  public PlanningService(PlanOptions options) {
    this.options = options;
    Planner.loadSolver(options);
  }

  /** Starts planning, and stops any earlier job for the site. */
  public CompletableFuture<Plan> plan(String site, Instance day) {
    PlanJob job = Planner.start(day, Strategy.AUTO, options);
    Optional.ofNullable(jobs.put(site, job)).ifPresent(PlanJob::stop);
    return job.future();
  }

  /** Returns the site's best plan so far, for a status page. */
  public Optional<Plan> best(String site) {
    return Optional.ofNullable(jobs.get(site)).flatMap(PlanJob::best);
  }

  /** Stops every job. Spring calls this when it shuts down. */
  @Override
  public void close() {
    jobs.values().forEach(PlanJob::stop);
  }
}
// end

package io.crossdock.simulate;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.InvalidInputException;
import io.crossdock.Limits;
import io.crossdock.Plan;
import io.crossdock.internal.simulate.DelaySearch;
import io.crossdock.internal.simulate.Dispatch;
import io.crossdock.internal.simulate.Disturbances;
import io.crossdock.internal.simulate.Outcome;
import io.crossdock.internal.simulate.Sampler;
import io.crossdock.internal.simulate.Scenario;
import io.crossdock.internal.simulate.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Plays a plan out many times, with trucks that are late and loads that differ from their notice.
 * The floor follows the plan where it can and improvises where it must, but nobody replans; {@code
 * docs/robustness.md} gives the rule in full.
 *
 * <p>With the same seed, a truck meets the same surprises in every plan, so plans of one day can be
 * compared fairly. Immutable and thread-safe.
 */
public final class StressTest {
  private static final int MAX_RUNS = 1_000_000;
  private static final int MAX_LOAD_DIFFERENCE = 1_000;

  private final int runs;
  private final long seed;
  private final Disturbances disturbances;
  private final int criticalTrucks;

  private StressTest(Builder builder) {
    runs = builder.runs;
    seed = builder.seed;
    disturbances =
        new Disturbances(
            builder.lateProbability,
            builder.meanDelay,
            builder.loadDifferenceProbability,
            builder.maxLoadDifference);
    criticalTrucks = builder.criticalTrucks;
  }

  /** Starts from the defaults: 500 runs in which one truck in five is late, by 2 periods. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Tests a plan, on the calling thread. In a revised plan, the trucks that docked before {@code
   * now} are not disturbed.
   *
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public StressReport run(Plan plan) {
    return run(plan, share -> {});
  }

  /**
   * Tests a plan as {@link #run(Plan)} does, and says how far it has come.
   *
   * @param progress called on this thread after each day played, with the share of the work that is
   *     done; the last call has 1. What it throws ends the test.
   */
  public StressReport run(Plan plan, DoubleConsumer progress) {
    given(plan, "plan");
    given(progress, "progress");
    Script script = new Script(plan);
    Sampler sampler = new Sampler(script, disturbances, seed, Sampler.Purpose.TESTING);
    DelaySearch search =
        new DelaySearch(script, disturbances.lateProbability() == 0 ? 0 : criticalTrucks);
    int[] played = {0};
    Function<Scenario, Outcome> player =
        scenario -> {
          Outcome outcome = play(script, scenario);
          progress.accept((double) ++played[0] / (runs + search.days()));
          return outcome;
        };
    List<Outcome> days = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      days.add(player.apply(sampler.scenario(run)));
    }
    return new StressReport(plan.objective(), days, rank(script, search, player));
  }

  private List<DelayImpact> rank(
      Script script, DelaySearch search, Function<Scenario, Outcome> player) {
    int delay = (int) Math.min(script.day.periods(), Math.round(disturbances.meanDelay()));
    double planned = script.plan.objective();
    Map<Integer, Double> extras =
        search.run(
            late -> {
              Scenario scenario = new Scenario(script);
              Arrays.stream(late).forEach(truck -> scenario.delay[truck] = delay);
              return player.apply(scenario).cost() - planned;
            });
    return extras.entrySet().stream()
        .filter(extra -> extra.getValue() > 1e-12 * planned)
        .map(extra -> new DelayImpact(script.day.truck(extra.getKey()), delay, extra.getValue()))
        .sorted(Comparator.comparingDouble(DelayImpact::extraCost).reversed())
        .limit(criticalTrucks)
        .toList();
  }

  private static Outcome play(Script script, Scenario scenario) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the stress test was interrupted");
    }
    return Dispatch.play(script, scenario);
  }

  /** Builds a {@link StressTest}. Not thread-safe. */
  public static final class Builder {
    private int runs = 500;
    private long seed;
    private double lateProbability = Disturbances.DEFAULT.lateProbability();
    private double meanDelay = Disturbances.DEFAULT.meanDelay();
    private double loadDifferenceProbability = Disturbances.DEFAULT.loadProbability();
    private int maxLoadDifference = Disturbances.DEFAULT.maxLoadDifference();
    private int criticalTrucks = 10;

    private Builder() {}

    /** Sets how many days are played; 500 by default. */
    public Builder runs(int count) {
      runs = count;
      return this;
    }

    /** Sets the seed; 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Sets the chance that a truck, of either side, misses its planned arrival; 0.2 by default. */
    public Builder lateProbability(double probability) {
      lateProbability = probability;
      return this;
    }

    /**
     * Sets a late truck's mean delay; 2 periods by default. Delays are geometric from 1 period up,
     * and cut off at the length of the horizon.
     */
    public Builder meanDelay(double periods) {
      meanDelay = periods;
      return this;
    }

    /**
     * Sets the chance that an inbound truck's pallets for one of its destinations differ from the
     * notice; 0.05 by default.
     */
    public Builder loadDifferenceProbability(double probability) {
      loadDifferenceProbability = probability;
      return this;
    }

    /**
     * Sets the most pallets by which a load differs; 2 by default. Every difference up to it, more
     * or fewer, is equally likely.
     */
    public Builder maxLoadDifference(int pallets) {
      maxLoadDifference = pallets;
      return this;
    }

    /**
     * Sets how many trucks {@link StressReport#criticalTrucks()} lists at most; 10 by default.
     * Finding them plays one more day for every truck, up to 800 and 20 for each one listed. Beyond
     * that, trucks are tried in batches first, and one may be missed. 0 plays no such day.
     */
    public Builder criticalTrucks(int count) {
      criticalTrucks = count;
      return this;
    }

    /**
     * Returns the test.
     *
     * @throws InvalidInputException with every fault found
     */
    public StressTest build() {
      List<String> faults = new ArrayList<>();
      check(faults, "runs", runs, 1, MAX_RUNS);
      check(faults, "lateProbability", lateProbability, 0, 1);
      check(faults, "meanDelay", meanDelay, 1, Limits.MAX_PERIODS);
      check(faults, "loadDifferenceProbability", loadDifferenceProbability, 0, 1);
      check(faults, "maxLoadDifference", maxLoadDifference, 1, MAX_LOAD_DIFFERENCE);
      check(faults, "criticalTrucks", criticalTrucks, 0, Limits.MAX_TRUCKS);
      if (!faults.isEmpty()) {
        throw new InvalidInputException(faults);
      }
      return new StressTest(this);
    }

    private static void check(List<String> faults, String name, Number value, int min, int max) {
      if (!(value.doubleValue() >= min && value.doubleValue() <= max)) {
        faults.add(name + " is " + value + "; give a number from " + min + " to " + max);
      }
    }
  }
}

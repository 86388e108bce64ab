package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Tuning.Doors;
import io.crossdock.internal.budget.Tuning.Series;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.problem.Undated;
import io.crossdock.internal.random.Seeds;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a day, in two stages where it has many classes of doors or many due times: first with the
 * doors merely counted and the freight undated, which lets trucks move freely, then everything
 * together. For one thread.
 */
public final class Search {
  private final Day day;
  private final Day coarseDay;
  private final Annealer exact;
  private final @Nullable Annealer coarse;
  private @Nullable Solution start;
  private @Nullable Solution coarseBest;
  private @Nullable Solution exactBest;
  private final SplittableRandom random;

  /** Prepares to search for a day's lowest goal. */
  public Search(Day day, long seed, Annealer.Sink sink) {
    this.day = day;
    coarseDay = Undated.ifFarSmaller(day).withGrain(DoorClasses.Grain.COARSE);
    boolean revises = false;
    for (int t = 0; t < day.truckCount(); t++) {
      revises |= day.announcedClass(t) != Day.NONE;
    }
    boolean staged =
        !revises
            && (coarseDay.doors().count() < day.doors().count()
                || coarseDay.lotCount() < day.lotCount());
    coarse = staged ? new Annealer(coarseDay, Seeds.mix(seed), this::keep) : null;
    random = new SplittableRandom(Seeds.mix(seed + 1));
    boolean fresh = !revises && day.now() == 0;
    Annealer annealer =
        new Annealer(
            day,
            seed,
            new Annealer.Sink() {
              @Override
              public boolean take(Solution solution) {
                boolean taken = sink.take(solution);
                exactBest = taken && fresh ? solution : exactBest;
                return taken;
              }

              @Override
              public boolean awaits(double goal) {
                return sink.awaits(goal);
              }
            });
    exact = staged ? annealer.refining() : revises ? annealer.keepingDoors() : annealer;
  }

  private static Solution restate(Solution solution, Day from, Day to) {
    Solution reclassed = solution.reclassed(from.doors(), to.doors());
    return from.lotCount() == to.lotCount() ? reclassed : Undated.restate(reclassed, from, to);
  }

  private boolean keep(Solution solution) {
    coarseBest = solution;
    return true;
  }

  /** See {@link Annealer#audited()}. */
  public Search audited() {
    exact.audited();
    if (coarse != null) {
      coarse.audited();
    }
    return this;
  }

  /** See {@link Annealer#isViable()}. */
  public boolean isViable() {
    return exact.isViable();
  }

  /** See {@link Annealer#bestGoal()}. */
  public double bestGoal() {
    return exact.bestGoal();
  }

  /** See {@link Annealer#isUnderWay()}. */
  public boolean isUnderWay() {
    return exact.isUnderWay();
  }

  /** See {@link Annealer#startFrom}. */
  public void startFrom(@Nullable Solution solution) {
    start = solution;
    exact.startFrom(solution);
  }

  /**
   * Anneals once, as {@link Annealer#run} does. Where only doors are left to decide, they get most
   * of the time to themselves, and a mild anneal then finds the pallets their best ways between
   * them.
   */
  public double run(double heat, double sweeps, Budget pace, Budget overtime) {
    Vehicles vehicles =
        exactBest == null || !day.pricesTravel()
            ? null
            : Vehicles.ifOnlyDoorsMatter(exact.space, exactBest);
    if (vehicles == null) {
      return inStages(heat, sweeps, pace, overtime);
    }
    boolean chooses = Arrays.stream(exact.space.holdsIn).anyMatch(holds -> holds.length > 1);
    Budget forDoors = pace.share(chooses ? Doors.SHARE_BESIDE_FLOWS : Doors.SHARE);
    start = null;
    exact.startFrom(
        new DoorSearch(exact.space, vehicles, random)
            .run(Doors.SWEEPS * sweeps * vehicles.count, forDoors));
    exact.run(
        chooses ? Series.MILD_HEAT * heat : 0,
        chooses ? Series.SWEEPS_WITH_TRAVEL * sweeps : 1,
        pace,
        overtime);
    return sweeps;
  }

  /** A mild anneal of a given start has one stage. */
  private double inStages(double heat, double sweeps, Budget pace, Budget overtime) {
    Annealer first = coarse;
    Solution given = start;
    start = null;
    // A change of door costs a fraction of a change of slot, and there are more of them to try.
    double factor = day.pricesTravel() ? Series.SWEEPS_WITH_TRAVEL : 1;
    if (first == null || (given != null && heat <= Series.MILD_HEAT)) {
      return exact.run(heat, factor * sweeps, pace, overtime) / factor;
    }
    if (given != null && !first.isUnderWay()) {
      first.startFrom(restate(given, day, coarseDay));
    }
    double share = day.pricesTravel() ? Series.COARSE_WITH_TRAVEL : Series.COARSE;
    double done =
        first.run(heat, sweeps, pace.share(share), overtime.until(() -> first.bestGoal() <= 0));
    if (coarseBest != null) {
      exact.startFrom(restate(coarseBest, coarseDay, day));
    }
    return Math.max(done, exact.run(heat, factor * sweeps, pace, overtime) / factor);
  }
}

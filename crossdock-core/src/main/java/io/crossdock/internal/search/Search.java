package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Tuning.Doors;
import io.crossdock.internal.budget.Tuning.Series;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Regridded;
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
  private final Annealer exact;
  private final SplittableRandom random;

  /** Whether the day has no past and no announced plan. */
  private final boolean fresh;

  /** The first stage's day, and how many periods it has in one. */
  private final Day coarseDay;

  private final int factor;
  private final @Nullable Annealer coarse;
  private @Nullable Solution start;

  private @Nullable Solution exactBest;

  /** Prepares to search for a day's lowest goal. */
  public Search(Day day, long seed, Annealer.Sink sink) {
    this.day = day;
    random = new SplittableRandom(Seeds.mix(seed + 1));
    boolean revises = false;
    for (int t = 0; t < day.truckCount(); t++) {
      revises |= day.announcedClass(t) != Day.NONE;
    }
    fresh = !revises && day.now() == 0;
    exact =
        new Annealer(
            day,
            seed,
            new Annealer.Sink() {
              @Override
              public boolean take(Solution solution) {
                boolean taken = sink.take(solution);
                exactBest = taken ? solution : exactBest;
                return taken;
              }

              @Override
              public boolean awaits(double goal) {
                return sink.awaits(goal);
              }
            });
    boolean restatable = !revises && exact.isViable();
    int wanted =
        restatable && exact.space.slotsMove ? Regridded.factor(day, exact.space.stride) : 1;
    Day simpler = restatable ? Regridded.of(Undated.ifFarSmaller(day), wanted) : day;
    factor = simpler.periods() < day.periods() ? wanted : 1;
    coarseDay = revises ? day : simpler.withGrain(DoorClasses.Grain.COARSE);
    boolean simplified =
        factor > 1
            || coarseDay.doors().count() < day.doors().count()
            || coarseDay.lotCount() < day.lotCount();
    Annealer first = simplified ? new Annealer(coarseDay, Seeds.mix(seed), unused -> true) : null;
    coarse = first != null && first.isViable() ? first : null;
    if (coarse != null) {
      exact.refining();
    } else if (revises) {
      exact.keepingDoors();
    }
  }

  private static Solution restate(Solution solution, Day from, Day to, double factor) {
    Solution reclassed = solution.reclassed(from.doors(), to.doors());
    return Regridded.restate(
        from.lotCount() == to.lotCount() ? reclassed : Undated.restate(reclassed, from, to),
        factor);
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

  /** See {@link Annealer#settling()}. */
  public double settling() {
    return exact.settling();
  }

  /** Takes over what a search of the same day has found, so that no stage has to find it again. */
  public void follow(Search other) {
    exactBest = other.exactBest;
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
        exactBest == null || !fresh || !day.pricesTravel()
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
    double more = day.pricesTravel() ? Series.SWEEPS_WITH_TRAVEL : 1;
    if (first == null || (given != null && heat <= Series.MILD_HEAT)) {
      return exact.run(heat, more * sweeps, pace, overtime) / more;
    }
    if (given != null && !first.isUnderWay()) {
      first.startFrom(restate(given, day, coarseDay, factor));
    }
    double share =
        day.pricesTravel()
            ? Series.COARSE_WITH_TRAVEL
            : factor > 1 ? Series.COARSE_PERIODS : Series.COARSE;
    Budget part = pace.share(share);
    // On other periods a day may have no plan at all, and one that is nearly valid serves as well.
    Budget limit = factor > 1 ? part : overtime;
    double done = first.run(heat, sweeps, part, limit.until(() -> first.bestGoal() <= 0));
    Solution reached = first.reached();
    if (reached != null) {
      exact.startFrom(restate(reached, coarseDay, day, 1.0 / factor));
    }
    return Math.max(done, exact.run(heat, more * sweeps, pace, overtime) / more);
  }
}

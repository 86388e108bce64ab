package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.DoorClasses;
import io.crossdock.internal.problem.Regridded;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.random.Seeds;
import io.crossdock.internal.rules.Prices;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.rules.Worth;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Anneals a day in the way that suits it. For one thread, which may have helpers.
 *
 * <ul>
 *   <li>Where trucks would wait long for a door, they queue, and the search changes their order.
 *   <li>Elsewhere they may share a door at a price. A day with many classes of doors or short
 *       periods is first annealed as a sketch, with the doors merely counted and longer periods.
 *   <li>Where only doors are left to decide, {@link DoorSearch} gets most of the time.
 * </ul>
 */
public final class Search {
  // The anneal that mends a first plan.
  private static final double MENDING_HEAT = 0.3;
  private static final double MENDING_SWEEPS = 40;

  /** An anneal up to this heat keeps much of its start, which a sketch would lose. */
  private static final double MILD_HEAT = 0.5;

  /** Time is dear if a stride off a wish costs as much as storing this many lots. */
  private static final double DEAR_TIME = 1.5;

  /** Trucks then queue from a wait that is this many times as short. */
  private static final double SOONER_IF_DEAR = 8;

  /** With more lots for each truck, the time goes to the pallets, and a sketch saves little. */
  private static final int MOST_LOTS_SKETCHED = 8;

  /** A change of door costs a fraction of a change of slot, and there are more of them to try. */
  private static final double SWEEPS_WITH_TRAVEL = 6;

  /** The sweeps of {@link DoorSearch} for each of an anneal's. */
  private static final double SWEEPS_OF_DOORS = 12;

  /** What is left of its share where pallets have a choice of trucks. */
  private static final double DOORS_BESIDE_FLOWS = 0.4;

  private final Day day;
  private final Tuning tuning;
  private final long seed;
  private final Annealer exact;
  private final SplittableRandom random;

  /** Whether the day has an announced plan. */
  private final boolean revises;

  private IntSupplier threads = () -> 1;
  private boolean audited;
  private @Nullable Solution start;
  private int anneals;

  // The first anneal works these out.
  private boolean queueing;
  private @Nullable Sketch sketch;

  /** A simpler form of the day, with how many of the day's periods it has in one. */
  private record Sketch(Day day, int factor, double share, Annealer annealer) {}

  /** Prepares to search for a day's lowest objective. */
  public Search(Day day, long seed, Annealer.Sink sink) {
    this(day, Tuning.DEFAULT, seed, sink);
  }

  /** The same, with other than the default parameters. */
  public Search(Day day, Tuning tuning, long seed, Annealer.Sink sink) {
    this.day = day;
    this.tuning = tuning;
    this.seed = seed;
    random = new SplittableRandom(Seeds.mix(seed + 1));
    boolean announced = false;
    for (int t = 0; t < day.truckCount(); t++) {
      announced |= day.announcedClass(t) != Day.NONE;
    }
    revises = announced;
    exact = annealer(day, seed, sink);
  }

  private Annealer annealer(Day form, long ownSeed, Annealer.Sink sink) {
    Annealer annealer = new Annealer(new Rules(form), new Prices(form), tuning, ownSeed, sink);
    int useful = (int) (annealer.space.movable.length / tuning.of(Parameter.TRUCKS_PER_THREAD));
    annealer.useThreads(() -> Math.max(1, Math.min(useful, threads.getAsInt())));
    return audited ? annealer.audited() : annealer;
  }

  /** See {@link Annealer#audited()}. */
  public Search audited() {
    audited = true;
    exact.audited();
    return this;
  }

  /**
   * Has the search use as many threads as are free at each moment, if the day has work for them.
   */
  public void useThreads(IntSupplier free) {
    threads = free;
  }

  /** See {@link Annealer#isViable()}. */
  public boolean isViable() {
    return exact.isViable();
  }

  /** See {@link Annealer#bestObjective()}. */
  public double bestObjective() {
    return exact.bestObjective();
  }

  /** See {@link Annealer#isUnderWay()}. */
  public boolean isUnderWay() {
    return exact.isUnderWay();
  }

  /** See {@link Annealer#settling()}. */
  public double settling() {
    return exact.settling();
  }

  /** Returns the steps that all threads have taken so far. */
  public long steps() {
    return exact.steps() + (sketch == null ? 0 : sketch.annealer.steps());
  }

  /** See {@link Annealer#startFrom}. */
  public void startFrom(@Nullable Solution solution) {
    start = solution;
    exact.startFrom(solution);
  }

  /**
   * Dispatches the trucks, from the start if there is one, and anneals only until no rule is
   * broken. That cools within some seconds, and may then use the rest of the budget.
   */
  public void findAny(double seconds, Budget budget) {
    Budget unplanned = budget.until(this::hasPlan);
    exact.use(new Cooling.Style(true, false, revises));
    exact.run(MENDING_HEAT, MENDING_SWEEPS, unplanned.slice(seconds), unplanned);
    start = null;
  }

  private boolean hasPlan() {
    return exact.bestObjective() < Double.POSITIVE_INFINITY;
  }

  /** Anneals once, as {@link Annealer#run} does. */
  public double run(double heat, double sweeps, Budget pace, Budget overtime) {
    if (!exact.isViable()) {
      return 0;
    }
    if (anneals == 0) {
      queueing = suitsQueues();
      sketch = queueing || revises ? null : sketch();
    }
    Solution best = hasPlan() && day.pricesTravel() ? exact.reached() : null;
    Vehicles vehicles =
        best == null || !day.isUnbegun() || tuning.of(Parameter.DOORS_ALONE) == 0
            ? null
            : Vehicles.ifOnlyDoorsMatter(exact.space, best);
    double done =
        vehicles == null
            ? fromSketch(anneals == 0 ? null : best, heat, sweeps, pace, overtime)
            : fromDoors(vehicles, heat, sweeps, pace, overtime);
    start = null;
    anneals++;
    return done;
  }

  /**
   * Queues suit a day whose cost is mostly the wait for a door. Where it is mostly the pallets',
   * and outbound trucks need full loads, pushing a queue upsets too many of them.
   */
  private boolean suitsQueues() {
    SearchSpace space = exact.space;
    Worth worth = Worth.of(day);
    int pallets = Arrays.stream(space.size).sum();
    int wanted = Arrays.stream(space.whole.holds).map(hold -> space.wanted[hold]).sum();
    boolean timeIsDear =
        pallets == 0
            || worth.waiting() * space.stride > DEAR_TIME * day.weights().storage() * worth.lot();
    double from = tuning.of(Parameter.QUEUEING_FROM) / (timeIsDear ? SOONER_IF_DEAR : 1);
    return (timeIsDear || 2 * wanted < pallets) && Dispatcher.waiting(space) > from;
  }

  /** After the doors, a mild anneal finds the pallets their best ways between them. */
  private double fromDoors(
      Vehicles vehicles, double heat, double sweeps, Budget pace, Budget overtime) {
    SearchSpace space = exact.space;
    // Pallets also have a choice if staying behind may be cheaper than a long trip.
    boolean mayStay = space.premiumPrice > day.weights().leftBehind() / 2;
    boolean chooses = false;
    for (int group = 0; group < space.holdsIn.length; group++) {
      chooses |=
          space.holdsIn[group].length > 1
              || (mayStay && (space.softLoads || !space.fullLoads[group]));
    }
    double share = tuning.of(Parameter.DOORS_ALONE) * (chooses ? DOORS_BESIDE_FLOWS : 1);
    exact.use(new Cooling.Style(false, true, false));
    exact.startFrom(
        DoorSearch.bestOf(
            threads.getAsInt(),
            () -> new DoorSearch(exact.space, vehicles, random.split()),
            SWEEPS_OF_DOORS * sweeps * vehicles.count,
            pace.share(share)));
    exact.run(
        chooses ? MILD_HEAT * heat : 0, chooses ? SWEEPS_WITH_TRAVEL * sweeps : 1, pace, overtime);
    return sweeps;
  }

  /** Takes the plan whose doors a sketch's trucks should stay near, if any. */
  private double fromSketch(
      @Nullable Solution doors, double heat, double sweeps, Budget pace, Budget overtime) {
    double more = day.pricesTravel() ? SWEEPS_WITH_TRAVEL : 1;
    boolean laidOut = doors != null && anneals >= tuning.of(Parameter.SKETCHES_WITH_TRAVEL);
    // With no plan in hand, every other anneal keeps the doors, which may be what it takes.
    boolean queues = queueing || (!hasPlan() && anneals % 2 == 1);
    Sketch first = queues || laidOut || (start != null && heat <= MILD_HEAT) ? null : sketch;
    exact.use(new Cooling.Style(queues, sketch != null && !queues, revises));
    double done = 0;
    if (first != null) {
      if (start != null && !first.annealer.isUnderWay()) {
        first.annealer.startFrom(restate(start, day, first.day, first.factor));
      }
      // A sketch may have no plan at all, and one that is nearly valid serves as well.
      Budget limit =
          pace.share(first.factor > 1 ? first.share : (1 + first.share) / 2)
              .until(() -> first.annealer.bestObjective() <= 0);
      done = first.annealer.run(heat, sweeps, limit.slice(first.share * pace.remaining()), limit);
      Solution reached = first.annealer.reached();
      if (reached != null) {
        exact.startFrom(restate(reached, first.day, day, 1.0 / first.factor), doors);
      }
    }
    double exactly = exact.run(heat, more * sweeps, pace, overtime) / more;
    return first == null ? exactly : done / first.share;
  }

  /** Returns the day's sketch, if it has one that is simpler. */
  private @Nullable Sketch sketch() {
    SearchSpace space = exact.space;
    double ofPeriods = tuning.of(Parameter.SKETCH_OF_PERIODS);
    double ofDoors =
        tuning.of(day.pricesTravel() ? Parameter.SKETCH_WITH_TRAVEL : Parameter.SKETCH_OF_DOORS);
    boolean regrids =
        ofPeriods > 0 && space.slotsMove && day.lotCount() <= MOST_LOTS_SKETCHED * space.trucks;
    int wanted = regrids ? Regridded.factor(day, space.stride) : 1;
    Day simpler = Regridded.of(day, wanted);
    simpler = ofDoors > 0 ? simpler.withGrain(DoorClasses.Grain.COARSE) : simpler;
    int factor = simpler.periods() < day.periods() ? wanted : 1;
    if (factor == 1 && simpler.doors().count() >= day.doors().count()) {
      return null;
    }
    Annealer annealer = annealer(simpler, Seeds.mix(seed), unused -> true);
    double share = factor == 1 || (day.pricesTravel() && ofDoors > 0) ? ofDoors : ofPeriods;
    return annealer.isViable() ? new Sketch(simpler, factor, share, annealer) : null;
  }

  private static Solution restate(Solution solution, Day from, Day to, double factor) {
    return Regridded.restate(solution.reclassed(from.doors(), to.doors()), factor);
  }
}

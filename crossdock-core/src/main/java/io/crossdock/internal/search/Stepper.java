package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Parameter;
import io.crossdock.internal.problem.Solution;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the random steps of a search, and keeps or undoes each. For one thread. */
final class Stepper {
  /**
   * Quantiles of the exponential distribution: Metropolis acceptance with no logarithm per step.
   */
  private static final double[] ALLOWANCES =
      IntStream.range(0, 1024).mapToDouble(k -> -StrictMath.log((k + 0.5) / 1024)).toArray();

  /**
   * In percent: changes of legs alone, without and with an excess or a peak that they could ease.
   */
  private static final int RETIME = 4;

  private static final int RETIME_UNDER_LIMITS = 50;

  /** A batch ends after this much work, which is a few dozen microseconds. */
  private static final int BATCH_WORK = 1_000;

  /**
   * What an anneal asks of its steps.
   *
   * @param doors the temperature of changes of door
   * @param others the temperature of all other changes
   * @param doorShare the share of the work that goes to changes of door
   * @param queueShare the share that goes to changes of the order in a queue
   */
  record Settings(double doors, double others, double doorShare, double queueShare) {}

  final SearchState state;
  final PeakCost peak;
  final Rerouter rerouter;

  private final SearchSpace space;
  private final SplittableRandom random;
  private final Placer placer;
  private final NearDoors nearDoors;
  private final Repair repair;
  private final Proposal proposal;
  private final Setbacks setbacks;
  private final SlotMoves slotMoves;
  private final QueueMoves queueMoves;
  private final DoorMoves doorMoves;
  private final PalletMoves palletMoves;
  private boolean audited;
  private Region region;
  private Settings settings = new Settings(0, 0, 0, 0);
  private @Nullable StepLog log;
  private Runnable whenValid = () -> {};
  private int palletMovePercent;
  private double peakPenalty;
  private long workPaid;

  /** The work that each of these is owed, by its share of all work so far. */
  private double owedToDoors;

  private double owedToQueues;
  private double owedToRerouting;

  /** The holds that have yet to be rerouted in this round. */
  private int unrouted;

  /** Starts with no truck docked. */
  Stepper(SearchSpace space, SplittableRandom random) {
    this.space = space;
    this.random = random;
    region = space.whole;
    state = new SearchState(space);
    peak = new PeakCost(space, state);
    placer = new Placer(space, state);
    nearDoors = new NearDoors(space);
    CycleSearch cycles = new CycleSearch(space, state, placer, random);
    rerouter = new Rerouter(space, state, placer, cycles);
    proposal = new Proposal(space, state);
    setbacks = new Setbacks(space);
    slotMoves = new SlotMoves(space, state, proposal, nearDoors, random);
    queueMoves = new QueueMoves(space, state, proposal, random);
    doorMoves = new DoorMoves(space, state, proposal, nearDoors, random);
    palletMoves = new PalletMoves(space, state, placer, random);
    repair = new Repair(space, state, placer, cycles, proposal, random);
  }

  /** Draws what a step may add, in temperatures. */
  static double luck(SplittableRandom random) {
    return ALLOWANCES[random.nextInt(ALLOWANCES.length)];
  }

  /**
   * Builds a first state from a solution, or else from the anchors and wishes.
   *
   * @param near a solution whose doors the trucks that have none in the start should stay near
   * @param queues whether trucks wait for a door, rather than share one
   */
  Stepper build(@Nullable Solution start, @Nullable Solution near, boolean queues) {
    Dispatcher dispatcher = new Dispatcher(space, state, nearDoors);
    dispatcher.dockAsAsked(start, near);
    if (start == null && space.day.anchors().isEmpty()) {
      dispatcher.waitForLoads();
    }
    if (queues) {
      dispatcher.waitForDoors();
    }
    new Loader(space, state, placer).load(start);
    return this;
  }

  /** Returns a stepper with an empty state, for another thread. */
  Stepper sibling(SplittableRandom own) {
    Stepper sibling = new Stepper(space, own);
    sibling.audited = audited;
    return sibling;
  }

  /** Has every step and every undo checked by {@link Audit}. */
  void audit() {
    audited = true;
  }

  void logTo(@Nullable StepLog steps) {
    log = steps;
  }

  void keepTo(Region part) {
    region = part;
  }

  void set(Settings next) {
    settings = next;
    peak.soften(next.others);
  }

  /** Takes over another stepper's settings, and its prices of exceeded limits. */
  void takeSettingsOf(Stepper other) {
    set(other.settings);
    state.takePricesOf(other.state);
  }

  /** Returns about what a random change of door does to the price of travel. */
  double doorPrice() {
    return doorMoves.typicalChange();
  }

  /** Gives up the periods at the ends of slots in which nothing is moved, where that is free. */
  void trimSlots() {
    slotMoves.trimAll();
    state.commit();
  }

  /** Takes in a change of prices or temperatures, and which limits are exceeded. */
  void beginRound() {
    palletMoves.findStrained(region);
    slotMoves.findCostly(region);
    refresh();
    unrouted = region.holds.length;
    rerouter.beginRound();
    boolean relieves = space.peakPriced || state.palletPressure() > 0;
    int retime = space.timingMatters && relieves ? RETIME_UNDER_LIMITS : RETIME;
    palletMovePercent = region.movable.length == 0 ? 100 : region.lots.length == 0 ? 0 : retime;
  }

  /** Takes in changes that were made to the state from outside. */
  void refresh() {
    peakPenalty = peak.smooth();
  }

  /** Charges a budget for the work since the last time. */
  void pay(Budget budget) {
    budget.spend((state.work - workPaid) * Annealer.SECONDS_PER_WORK);
    workPaid = state.work;
  }

  /** Has an action follow each kept step that leaves a valid plan. */
  void afterKeptSteps(Runnable action) {
    whenValid = action;
  }

  /** Tells whether there is anything to change. */
  boolean canStep() {
    return space.movable.length + space.size.length > 0;
  }

  double objective() {
    return state.cost() + peak.exact();
  }

  /** Returns what a step is judged by. */
  double penalisedObjective() {
    return state.penalisedObjective() + peakPenalty;
  }

  /** Takes steps for a moment, and returns how many. */
  int batch() {
    int steps = 0;
    for (long end = state.work + BATCH_WORK; state.work < end; steps++) {
      Solution before = audited ? Audit.check(space, state) : null;
      boolean kept = step();
      if (before != null) {
        Solution after = Audit.check(space, state);
        Audit.require(kept || before.equals(after), "undo", state.work);
      }
      if (kept && state.isValid()) {
        whenValid.run();
      }
    }
    return steps;
  }

  /**
   * Tries one random change. It is kept, and true returned, if it adds no more than luck allows.
   */
  private boolean step() {
    long before = state.work++;
    double penalised = penalisedObjective();
    double luck = luck(random);
    proposal.size = 0;
    boolean kept;
    if (owedToRerouting > 0 && unrouted > 0) {
      unrouted--;
      kept = rerouter.step(region);
      peakPenalty = kept ? peak.smooth() : peakPenalty;
      owedToRerouting -= state.work - before;
    } else if (owedToDoors > 0 && region.roaming.length > 0) {
      kept = changeDoors(penalised, luck);
      owedToDoors -= state.work - before;
    } else if (owedToQueues > 0 && region.movable.length > 0) {
      kept = changeQueues(penalised, luck);
      owedToQueues -= state.work - before;
    } else if (random.nextInt(100) < palletMovePercent) {
      state.work += 7;
      kept = palletMoves.draw(region) && settles(penalised + settings.others * luck);
    } else {
      state.work += 7;
      slotMoves.draw(region);
      kept = proposal.size > 0 && tryProposal(penalised + settings.others * luck);
    }
    conclude(kept, penalised);
    long work = state.work - before;
    owedToRerouting += unrouted > 0 ? space.tuning.of(Parameter.REROUTING) * work : 0;
    owedToDoors += region.roaming.length > 0 ? settings.doorShare * work : 0;
    owedToQueues += region.movable.length > 0 ? settings.queueShare * work : 0;
    return kept;
  }

  private boolean changeDoors(double penalised, double luck) {
    state.work += 2;
    // Without heat a change must gain, so that doors do not drift for nothing.
    double allowance = settings.doors * luck - (settings.doors == 0 ? space.tolerance : 0);
    doorMoves.draw(region, allowance);
    boolean kept =
        proposal.size > 0
            && (proposal.keepsSlots()
                ? settles(penalised + allowance)
                : tryProposal(penalised + allowance));
    if (kept && penalisedObjective() != penalised) {
      doorMoves.kinds.reward();
    }
    return kept;
  }

  /**
   * A change that is poor for the carriers is tried now and then, for what the pallets may gain.
   */
  private boolean changeQueues(double penalised, double luck) {
    state.work += 3;
    double gain = space.size.length == 0 ? 0 : space.slotPrice * luck(random);
    queueMoves.draw(region, settings.others * luck + gain);
    boolean kept = proposal.size > 0 && tryProposal(penalised + settings.others * luck);
    if (kept && penalisedObjective() != penalised) {
      queueMoves.kinds.reward();
    }
    return kept;
  }

  private void conclude(boolean kept, double penalisedBefore) {
    if (kept && log != null) {
      log.add(state, penalisedObjective() - penalisedBefore);
    }
    state.conclude(kept);
  }

  /** Tells whether the state is within a ceiling, with its peak, and if so takes that peak in. */
  boolean settles(double ceiling) {
    double newPeak = peak.smooth();
    if (state.penalisedObjective() + newPeak > ceiling) {
      return false;
    }
    peakPenalty = newPeak;
    return true;
  }

  private boolean tryProposal(double ceiling) {
    if (space.size.length == 0) {
      return settles(ceiling);
    }
    double placed = state.penalisedObjective();
    if (setbacks.forbid(proposal, ceiling - peakPenalty - placed)) {
      return false;
    }
    double linearCeiling = ceiling - peakPenalty + peak.slack() + state.palletPressure();
    double reached = repair.within(linearCeiling);
    boolean kept = reached <= linearCeiling && settles(ceiling);
    if (!kept) {
      setbacks.note(reached - placed);
    }
    return kept;
  }
}

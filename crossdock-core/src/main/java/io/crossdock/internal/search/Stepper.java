package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Takes the random steps of a search, and keeps or undoes each. */
final class Stepper {
  final SearchState state;
  final PeakCost peak;

  /** About what a random change of door does to the price of travel. */
  final double doorPrice;

  private final SearchSpace space;
  private final SplittableRandom random;
  private final CycleSearch cycles;
  private final Repair repair;
  private final Proposal proposal;
  private final Setbacks setbacks;
  private final SlotMoves slotMoves;
  private final DoorMoves doorMoves;
  private final PalletMoves palletMoves;
  private int palletMovePercent;
  private int doorMovePercent;
  private boolean slotsRest;
  private double temperature;
  private double doorTemperature;
  private double peakEnergy;

  /** Starts from a solution, or else from the anchors and wishes. */
  Stepper(SearchSpace space, @Nullable Solution start, SplittableRandom random) {
    this(space, start, random, 1);
  }

  /** The same, with a share of the usual hopes of escaping a premium. */
  Stepper(
      SearchSpace space, @Nullable Solution start, SplittableRandom random, double premiumShare) {
    this.space = space;
    this.random = random;
    state = new SearchState(space);
    peak = new PeakCost(space, state);
    Placer placer = new Placer(space, state);
    NearDoors nearDoors = new NearDoors(space);
    cycles = new CycleSearch(space, state, placer, random);
    proposal = new Proposal(space, state);
    setbacks = new Setbacks(space);
    slotMoves = new SlotMoves(space, state, proposal, nearDoors, random);
    doorMoves = new DoorMoves(space, state, proposal, nearDoors, random);
    palletMoves = new PalletMoves(space, state, placer, random);
    repair = new Repair(space, state, placer, cycles, proposal, random, premiumShare);
    new Construction(space, state, placer).build(start);
    doorPrice = doorMoves.typicalChange();
  }

  /**
   * Sets the temperatures of changes of door and of all others, and whether doors get every step.
   */
  void heat(double ofDoors, double ofOthers, boolean doorsOnly) {
    doorTemperature = ofDoors;
    temperature = ofOthers;
    peak.soften(ofOthers);
    int usual = doorPrice > 0 ? Steps.DOORS_WITH_TRAVEL : Steps.DOORS;
    boolean named = space.day.doors().isNamed() && space.roaming.length > 0;
    doorMovePercent = !named ? 0 : (doorsOnly || !space.slotsMove) ? Steps.DOORS_ALONE : usual;
    slotsRest = doorsOnly;
  }

  /** Cancels cycles through every hold that has something to gain. Returns whether it found any. */
  boolean reroute() {
    boolean found = false;
    for (int hold = space.inboundTrucks; hold < space.trucks; hold++) {
      int group = space.groupOfHold[hold];
      // A lone hold with free storage has no choice that could matter.
      boolean chooses =
          group != Day.NONE
              && (space.holdsIn[group].length > 1
                  || space.day.weights().storage() > 0
                  || state.leftBehind[group] > 0);
      if (chooses
          && (state.stored[hold] > 0
              || state.load[hold] < space.most[hold]
              || state.premium[group] > 0)) {
        found |= cycles.improveHold(hold);
        state.commit();
      }
    }
    palletMoves.findStrained();
    slotMoves.findCostly();
    refresh();
    return found;
  }

  /** Takes in a change of prices or temperatures, and which limits are exceeded. */
  void refresh() {
    peakEnergy = peak.smooth();
    boolean relieves = space.peakPriced || state.palletPressure() > 0;
    int retime = space.timingMatters && relieves ? Steps.RETIME_UNDER_LIMITS : Steps.RETIME;
    palletMovePercent = space.movable.length == 0 ? 100 : space.size.length == 0 ? 0 : retime;
  }

  /** Tells whether there is anything to change. */
  boolean canStep() {
    return space.movable.length + space.size.length > 0;
  }

  double goal() {
    return state.cost() + peak.exact();
  }

  /**
   * Tries one random change. It is kept, and true returned, if it adds no more than luck allows.
   */
  boolean step(double luck) {
    double energy = state.energy() + peakEnergy;
    proposal.size = 0;
    boolean kept;
    if (doorMovePercent > 0 && random.nextInt(100) < doorMovePercent) {
      state.work += 3;
      // Without heat a change must gain, so that doors do not drift for nothing.
      double allowance =
          doorTemperature * luck - (doorTemperature == 0 ? 1e-6 * space.finestPrice : 0);
      doorMoves.draw(allowance);
      kept =
          proposal.size > 0
              && (proposal.keepsSlots()
                  ? settles(energy + allowance)
                  : tryProposal(energy + allowance));
      if (kept && state.energy() + peakEnergy != energy) {
        doorMoves.reward();
      }
    } else if (space.size.length > 0 && (slotsRest || random.nextInt(100) < palletMovePercent)) {
      state.work += 8;
      kept = palletMoves.draw() && settles(energy + temperature * luck);
    } else {
      state.work += 8;
      slotMoves.draw();
      kept = proposal.size > 0 && tryProposal(energy + temperature * luck);
    }
    state.conclude(kept);
    return kept;
  }

  private boolean settles(double ceiling) {
    double newPeak = peak.smooth();
    if (state.energy() + newPeak > ceiling) {
      return false;
    }
    peakEnergy = newPeak;
    return true;
  }

  private boolean tryProposal(double ceiling) {
    double placed = state.energy();
    if (setbacks.forbid(proposal, ceiling - peakEnergy - placed)) {
      return false;
    }
    double linearCeiling = ceiling - peakEnergy + peak.slack() + state.palletPressure();
    double reached = repair.within(linearCeiling);
    boolean kept = reached <= linearCeiling && settles(ceiling);
    if (!kept) {
      setbacks.note(reached - placed);
    }
    return kept;
  }
}

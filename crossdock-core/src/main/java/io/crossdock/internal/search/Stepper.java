package io.crossdock.internal.search;

import io.crossdock.internal.budget.Tuning.Steps;
import io.crossdock.internal.problem.Solution;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Takes the random steps of a search, and keeps or undoes each. */
final class Stepper {

  final SearchState state;
  final PeakCost peak;

  private final SearchSpace space;
  private final SplittableRandom random;
  private final Repair repair;
  private final CycleSearch cycles;
  private final Proposal proposal;
  private final Setbacks setbacks;
  private final SlotMoves slotMoves;
  private final PalletMoves palletMoves;
  private final int palletMovePercent;

  private double peakEnergy;

  /** Starts from a solution, or else from the anchors and wishes. */
  Stepper(SearchSpace space, @Nullable Solution start, SplittableRandom random) {
    this.space = space;
    this.random = random;
    state = new SearchState(space);
    peak = new PeakCost(space, state);
    Placer placer = new Placer(space, state);
    cycles = new CycleSearch(space, state, placer, random);
    proposal = new Proposal(space, state);
    setbacks = new Setbacks(space);
    slotMoves = new SlotMoves(space, state, proposal, random);
    palletMoves = new PalletMoves(space, state, placer, random);
    repair = new Repair(space, state, placer, cycles, proposal, random);
    int retime = space.timingMatters ? Steps.RETIME_UNDER_LIMITS : Steps.RETIME;
    palletMovePercent = space.movable.length == 0 ? 100 : space.size.length == 0 ? 0 : retime;
    Construction.build(space, state, placer, start);
  }

  /** Cancels cycles through every hold that has something to gain. Returns whether it found any. */
  boolean reroute() {
    boolean found = false;
    for (int hold = space.inboundTrucks; hold < space.trucks; hold++) {
      if (state.stored[hold] > 0
          || state.load[hold] < space.most[hold]
          || space.prices.dependOnPlaces()) {
        found |= cycles.improveHold(hold);
        state.commit();
      }
    }
    palletMoves.findStrained();
    peakEnergy = peak.smooth();
    return found;
  }

  /** Tells whether there is anything to change. */
  boolean canStep() {
    return space.movable.length + space.size.length > 0;
  }

  double goal() {
    return state.cost() + peak.exact();
  }

  /** Tries one random change. It is kept, and true returned, if it adds no more than allowed. */
  boolean step(double allowance) {
    state.work += 8;
    double ceiling = state.energy() + peakEnergy + allowance;
    boolean kept;
    if (random.nextInt(100) < palletMovePercent) {
      kept = palletMoves.draw() && settles(ceiling);
    } else {
      proposal.size = 0;
      slotMoves.draw();
      kept = proposal.size > 0 && tryProposal(ceiling);
    }
    state.undoTo(kept ? state.mark() : 0);
    state.commit();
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

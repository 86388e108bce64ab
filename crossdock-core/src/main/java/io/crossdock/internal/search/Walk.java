package io.crossdock.internal.search;

import io.crossdock.Docking;
import io.crossdock.DoorPool;
import io.crossdock.Window;
import io.crossdock.internal.day.Anchors;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One whole plan, possibly over some limits, and the random steps that change it. */
final class Walk {
  final Yard yard;
  final Pallets pallets;
  final PeakCost peak;
  final List<SoftLimit> limits = new ArrayList<>();

  private final Terrain terrain;
  private final SplittableRandom random;
  private final Presence presence;
  private final Placer placer;
  private final Router router;
  private final Proposal proposal;
  private final SlotMoves slotMoves;
  private final PalletMoves palletMoves;
  private final int palletMovePercent;
  private final double[] hope;
  private long steps;
  private double peakEnergy;

  /** Starts from a draft, or else from the anchors and wishes. */
  Walk(Terrain terrain, @Nullable Draft start, SplittableRandom random) {
    this.terrain = terrain;
    this.random = random;
    yard = new Yard(terrain);
    pallets = new Pallets(terrain);
    peak = new PeakCost(terrain, pallets);
    presence = new Presence(terrain);
    placer = new Placer(terrain, yard, pallets);
    router = new Router(terrain, yard, pallets, presence);
    proposal = new Proposal(terrain, yard);
    slotMoves = new SlotMoves(terrain, yard, presence, proposal, random);
    palletMoves = new PalletMoves(terrain, yard, pallets, presence, random);
    hope = new double[terrain.size.length];
    limits.add(yard.doors);
    limits.addAll(pallets.limits());
    boolean timingMatters = pallets.workMatters || pallets.storageLimited || pallets.pairs.active;
    palletMovePercent =
        terrain.movable.length == 0 ? 100 : terrain.size.length == 0 ? 0 : timingMatters ? 50 : 10;
    int[][] planned = start == null ? null : start.pallets(terrain.day);
    for (int t = 0; t < terrain.range.length; t++) {
      dock(t, start);
      for (int lot : terrain.lotsOf[t]) {
        fill(lot, planned == null ? new int[terrain.periods] : planned[lot]);
      }
      pallets.commit();
    }
  }

  private void dock(int truck, @Nullable Draft start) {
    Day day = terrain.day;
    Window slot = day.truck(truck).wish();
    for (Anchors anchors : day.anchors()) {
      Window anchor = anchors.slot(truck);
      slot = anchor == null ? slot : anchor;
    }
    Docking announced = day.past().announced(day.truck(truck).id());
    boolean flexible = announced != null && announced.door().pool() == DoorPool.FLEXIBLE;
    if (start != null) {
      slot = start.slot(truck);
      flexible = start.flexible().get(truck);
    }
    proposal.add(
        truck, slot.start(), slot.end(), day.mayUse(truck, flexible) ? flexible : !flexible);
    proposal.keep();
    presence.move(truck, 0, 0, yard.arrival[truck], yard.departure[truck]);
  }

  /** Moves a lot as planned where that fits, then places what it must still move. */
  private void fill(int lot, int[] planned) {
    int truck = terrain.truckOf[lot];
    for (int h = yard.workStart(truck); h < yard.departure[truck]; h++) {
      int room = terrain.rate - pallets.handled[truck * terrain.width + h];
      if (Math.min(room, planned[h]) > 0) {
        pallets.shift(lot, terrain.periods, h, Math.min(room, planned[h]));
      }
    }
    int unplaced = pallets.moved[lot * terrain.width + terrain.periods];
    placer.place(lot, terrain.periods, unplaced - terrain.mayLeaveEmpty[lot]);
  }

  /** Takes one round of improving paths in every destination. Returns whether more may remain. */
  boolean reroute() {
    boolean more = false;
    for (int d = 0; d < terrain.day.destinationCount(); d++) {
      more |= router.improve(d, 0, terrain.periods);
      pallets.commit();
    }
    peakEnergy = peak.smooth();
    return more;
  }

  /** Tells whether there is anything to change. */
  boolean canStep() {
    return terrain.movable.length + terrain.size.length > 0;
  }

  boolean isValid() {
    return yard.doors.excess == 0 && pallets.isValid();
  }

  double goal() {
    return yard.cost + pallets.cost() + peak.exact();
  }

  /** Returns the work done so far, in steps of a few dozen nanoseconds. */
  long work() {
    return steps + router.steps;
  }

  /** Tries one random change, and keeps it if it adds no more energy than {@code allowance}. */
  void step(double allowance) {
    steps += 2;
    double ceiling = linearEnergy() + peakEnergy + allowance;
    boolean kept;
    if (random.nextInt(100) < palletMovePercent) {
      kept = palletMoves.draw() && settles(ceiling);
    } else {
      slotMoves.draw();
      kept = proposal.size > 0 && tryProposal(ceiling);
    }
    if (kept) {
      pallets.commit();
      proposal.keep();
    } else {
      pallets.undoTo(0);
      proposal.withdraw();
    }
  }

  private double linearEnergy() {
    return yard.cost + yard.doors.pressure + pallets.energy();
  }

  private boolean settles(double ceiling) {
    double newPeak = peak.smooth();
    if (linearEnergy() + newPeak > ceiling) {
      return false;
    }
    peakEnergy = newPeak;
    return true;
  }

  /** Most proposals are poor, so it gives up as soon as the lots still to come cannot save one. */
  private boolean tryProposal(double ceiling) {
    double headroom = ceiling - peakEnergy + peak.slack() + pallets.sitePressure();
    for (int k = 0; k < proposal.size; k++) {
      for (int lot : terrain.lotsOf[proposal.truck[k]]) {
        hope[lot] = hopeFor(lot, proposal.oldFrom[k], proposal.oldTo[k]);
        headroom += hope[lot];
        steps++;
      }
    }
    if (linearEnergy() > headroom) {
      return false;
    }
    followSlots(true);
    boolean kept = refitLots(headroom) && settles(ceiling);
    if (!kept) {
      followSlots(false);
    }
    return kept;
  }

  private boolean refitLots(double ceiling) {
    double headroom = ceiling;
    // Paths may run through any truck of the proposal, so all must first be within their slots.
    for (int k = 0; k < proposal.size; k++) {
      for (int lot : terrain.lotsOf[proposal.truck[k]]) {
        double before = pallets.energy();
        if (placer.refit(lot, proposal.oldFrom[k], proposal.oldTo[k])) {
          double recoverable = Math.max(0, pallets.energy() - before);
          hope[lot] += recoverable;
          headroom += recoverable;
          steps += 2;
        }
      }
    }
    for (int k = 0; k < proposal.size; k++) {
      int truck = proposal.truck[k];
      int from = Math.min(proposal.oldFrom[k], yard.arrival[truck]);
      int to = Math.max(proposal.oldTo[k], yard.departure[truck]);
      for (int lot : terrain.lotsOf[truck]) {
        if (linearEnergy() > headroom) {
          return false;
        }
        if (hope[lot] > 0) {
          router.improve(terrain.destinationOf[lot], from, to);
          headroom -= hope[lot];
          steps += 2;
        }
      }
    }
    return true;
  }

  private void followSlots(boolean forward) {
    for (int k = 0; k < proposal.size; k++) {
      int t = proposal.truck[k];
      if (forward) {
        presence.move(
            t, proposal.oldFrom[k], proposal.oldTo[k], yard.arrival[t], yard.departure[t]);
      } else {
        presence.move(
            t, yard.arrival[t], yard.departure[t], proposal.oldFrom[k], proposal.oldTo[k]);
      }
    }
  }

  /** Returns about the most that a lot can gain from the periods that its truck has added. */
  private double hopeFor(int lot, int oldFrom, int oldTo) {
    int truck = terrain.truckOf[lot];
    int destination = terrain.destinationOf[lot];
    int size = terrain.size[lot];
    int partners = 0;
    boolean grew = false;
    for (int h = yard.workStart(truck); h < yard.departure[truck] && partners < size; h++) {
      if (h < oldFrom || h >= oldTo) {
        grew = true;
        int list = presence.list(destination, h, !terrain.isInbound(truck));
        for (int k = presence.count[list] - 1; k >= 0 && partners < size; k--) {
          partners += terrain.size[presence.lots[list][k]];
        }
      }
    }
    if (!grew) {
      return 0;
    }
    int shippable = router.shippable(destination, size);
    int wanted =
        shippable + router.deficitNear(destination, yard.arrival[truck], yard.departure[truck]);
    double gain = terrain.day.weights().storage() * Math.min(Math.min(size, partners), wanted);
    gain += terrain.day.weights().leftBehind() * shippable;
    return gain + (pallets.shortPeriods[destination] > 0 ? pallets.shortage.pressure : 0);
  }
}

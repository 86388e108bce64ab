package io.crossdock.internal.robust;

import static io.crossdock.internal.robust.Flow.NONE;

import io.crossdock.internal.day.Day;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Takes the steps of an annealing search: other slots, and other receivers for pallets. */
final class SlackSearch {
  private static final double EXCHANGE_SHARE = 0.25;
  private static final double SWAP_SHARE = 0.1;
  private static final double PARTNER_SHARE = 0.2;
  private static final double REMATCH_SHARE = 0.2;
  private static final int FARTHEST_SWAP = 5;
  private static final int TRIES_TO_MAKE_ROOM = 40;
  private static final int FLOWS_PER_REMATCH = 40;
  private static final int CANDIDATES_PER_EXCHANGE = 48;

  /** Exchanges are compared at this lot size, which spares pricing what they leave of each flow. */
  private static final int NOMINAL_PALLETS = 64;

  private final Network network;
  private final Exposure exposure;
  private final DoorLoad doors;
  private final Edit edit;
  private final boolean[] movable;
  private final double leastGain;
  private final Random random;
  private final List<Flow> toRematch = new ArrayList<>();
  private long candidates;

  /** An exchange must gain {@code leastGain}, lest flows crumble into many that tie trucks down. */
  SlackSearch(Edit edit, boolean[] movable, double leastGain, Random random) {
    this.edit = edit;
    this.movable = movable;
    this.leastGain = leastGain;
    this.random = random;
    network = edit.network;
    exposure = edit.exposure;
    doors = edit.doors;
  }

  /** Returns the work done so far, counted in trucks and flows looked at. */
  long effort() {
    return edit.effort() + candidates;
  }

  void step(double temperature) {
    int truck = random.nextInt(movable.length);
    Flow flow = anyOf(network.flowsOf(truck));
    if (movable[truck] && random.nextDouble() >= EXCHANGE_SHARE) {
      reslot(truck, flow);
      edit.settle(-temperature * StrictMath.log(1 - random.nextDouble()));
    } else {
      if (flow != null) {
        exchange(flow, false);
      }
      edit.settle(0);
    }
  }

  private void reslot(int truck, @Nullable Flow flow) {
    int by = (random.nextBoolean() ? 1 : -1) * (random.nextInt(4) > 0 ? 1 : 2 + random.nextInt(3));
    double kind = random.nextDouble();
    int second = NONE;
    if (flow != null && kind < SWAP_SHARE) {
      List<Flow> flows = network.flowsFor(flow.destination);
      Flow other = flows.get(random.nextInt(flows.size()));
      second = flow.from == truck ? other.from : other.to;
      if (second == NONE || second == truck || !swap(truck, second)) {
        return;
      }
    } else if (!nudge(truck, by)) {
      return;
    } else if (flow != null && kind < SWAP_SHARE + PARTNER_SHARE) {
      int partner = flow.from == truck ? flow.to : flow.from;
      second = partner != NONE && nudge(partner, by) ? partner : NONE;
    }
    if (makeRoom(truck) && makeRoom(second) && random.nextDouble() < REMATCH_SHARE) {
      rematch(truck);
      rematch(second);
    }
  }

  /** Trades the arrivals, the departures or both of two trucks. */
  private boolean swap(int truck, int other) {
    int ends = random.nextInt(3);
    int startBy = ends == 0 ? 0 : network.start[other] - network.start[truck];
    int endBy = ends == 1 ? 0 : network.end[other] - network.end[truck];
    if (Math.max(Math.abs(startBy), Math.abs(endBy)) > FARTHEST_SWAP
        || !shift(truck, startBy, endBy)) {
      return false;
    }
    shift(other, -startBy, -endBy);
    return true;
  }

  private boolean nudge(int truck, int by) {
    int ends = random.nextInt(3);
    return shift(truck, ends == 0 ? 0 : by, ends == 1 ? 0 : by);
  }

  private boolean shift(int truck, int startBy, int endBy) {
    Day day = network.day;
    int start = network.start[truck] + startBy;
    int end = network.end[truck] + endBy;
    if (!movable[truck] || end <= day.now() || !day.range(truck).contains(start, end)) {
      return false;
    }
    edit.reslot(truck, start, end);
    return true;
  }

  /** Where a truck overfills its pool, asks trucks at the edge of that period to give way. */
  private boolean makeRoom(int truck) {
    int period = truck == NONE ? DoorLoad.NOWHERE : doors.overfull(truck);
    for (int tries = 0; period != DoorLoad.NOWHERE && tries < TRIES_TO_MAKE_ROOM; tries++) {
      int other = random.nextInt(movable.length);
      if (other != truck && network.pool[other] == network.pool[truck]) {
        int by = network.start[other] == period ? 1 : network.end[other] == period + 1 ? -1 : 0;
        if (by != 0 && (shift(other, Math.max(0, by), Math.min(0, by)) || shift(other, by, by))) {
          period = doors.overfull(truck);
        }
      }
    }
    return period == DoorLoad.NOWHERE;
  }

  /** Finds better partners for a truck that has moved, and then for those it took them from. */
  private void rematch(int truck) {
    toRematch.addAll(network.flowsOf(truck));
    for (int k = 0; k < toRematch.size() && k < FLOWS_PER_REMATCH; k++) {
      Flow flow = toRematch.get(k);
      Flow other = flow.pallets > 0 ? exchange(flow, true) : null;
      if (other != null) {
        toRematch.add(network.flow(flow.destination, flow.fromLot, other.toLot));
        toRematch.add(network.flow(flow.destination, other.fromLot, flow.toLot));
        toRematch.add(flow);
      }
    }
    toRematch.clear();
  }

  /** Exchanges with the first flow that gains enough, or with the best. Returns that flow. */
  private @Nullable Flow exchange(Flow flow, boolean best) {
    List<Flow> others = network.flowsFor(flow.destination);
    int first = random.nextInt(others.size());
    int count = Math.min(CANDIDATES_PER_EXCHANGE, others.size());
    double own = nominal(flow, flow);
    double most = leastGain;
    Flow chosen = null;
    for (int k = 0; k < count && (best || chosen == null); k++) {
      Flow other = others.get((first + k) % others.size());
      candidates++;
      if (other.pallets > 0
          && other.fromLot != flow.fromLot
          && other.toLot != flow.toLot
          && network.canSupply(flow.from, other.to)
          && network.canSupply(other.from, flow.to)) {
        double gain = own + nominal(other, other) - nominal(flow, other) - nominal(other, flow);
        gain *= (double) Math.min(flow.pallets, other.pallets) / NOMINAL_PALLETS;
        if (gain > most) {
          most = gain;
          chosen = other;
        }
      }
    }
    if (chosen != null) {
      edit.exchange(flow, chosen);
    }
    return chosen;
  }

  private double nominal(Flow supplier, Flow receiver) {
    return exposure.hopeFor(supplier.from, receiver.to, NOMINAL_PALLETS);
  }

  private @Nullable Flow anyOf(List<Flow> flows) {
    return flows.isEmpty() ? null : flows.get(random.nextInt(flows.size()));
  }
}

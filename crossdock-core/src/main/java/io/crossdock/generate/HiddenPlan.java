package io.crossdock.generate;

import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.OutboundTruck;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The plan that a site day is drawn around, and that proves it has one. Every hard rule is drawn so
 * that this plan keeps it.
 *
 * <p>It cuts the day into rounds of two periods and a changeover, and docks inbound trucks as
 * early, and outbound trucks as late, as the doors permit. Each outbound truck's pallets are then
 * put on inbound trucks that have the same slot or have left. The moves of a round form a bipartite
 * multigraph, whose edges can always be split evenly over two periods, so no truck handles more
 * than {@link #MOST_IN_A_PERIOD}. The plan is costly and tells a planner nothing about good ones.
 */
final class HiddenPlan {
  static final int TRAILER = 33;
  static final int STAY = 2;
  static final int MOST_IN_A_PERIOD = (TRAILER + 1) / STAY;

  /** The periods by which a truck may come before its wish. */
  static final int LEEWAY = 6;

  private static final int PALLETS_PER_CUT = 9;
  private static final int FOLLOWERS_ONE_IN = 10;

  final List<Booking<InboundTruck.Builder>> inbound = new ArrayList<>();
  final List<Booking<OutboundTruck.Builder>> outbound = new ArrayList<>();
  final List<Consignment> freight = new ArrayList<>();
  final int periods;
  final int doors;
  private final int changeover;
  private final int round;

  /** For each door that serves both sides, the period from which it is free. */
  private final List<Integer> flexibleDoors = new ArrayList<>();

  /** Takes each side's wishes in order of their start. */
  HiddenPlan(List<Window> arrivals, List<Window> departures, int periods, int doors, Draws draws) {
    this.periods = periods;
    this.doors = doors;
    changeover = changeover(draws.has(SiteRule.CHANGEOVER));
    round = STAY + changeover;
    for (Window wish : arrivals) {
      String id = "I" + (inbound.size() + 1);
      inbound.add(new Booking<>(id, InboundTruck.builder(id), wish));
    }
    for (Window wish : departures) {
      String id = "O" + (outbound.size() + 1);
      outbound.add(new Booking<>(id, OutboundTruck.builder(id), wish));
    }
    linkVehicles(draws);
    dockInbound(unlinked(inbound));
    List<Booking<OutboundTruck.Builder>> others = unlinked(outbound);
    for (int o = 0; o < others.size(); o++) {
      dock(others.get(o), latestStart(o, others.size()), DoorPool.OUTBOUND, o % doors);
    }
  }

  static int fewestDoors(int trucks, int periods, boolean hasChangeover) {
    int inbound = trucks - trucks / 2;
    return (inbound - 1) / rounds(periods, changeover(hasChangeover)) + 1;
  }

  static <T extends Booking<?>> List<T> unlinked(List<T> bookings) {
    return bookings.stream().filter(booking -> !booking.isLinked()).toList();
  }

  int changeover() {
    return changeover;
  }

  private static int changeover(boolean hasChangeover) {
    return hasChangeover ? 1 : 0;
  }

  int flexibleDoors() {
    return flexibleDoors.size();
  }

  List<Booking<?>> bookings() {
    return Stream.<Booking<?>>concat(inbound.stream(), outbound.stream()).toList();
  }

  /** Fills each outbound truck, for its destination, from inbound trucks that dock no later. */
  void drawFreight(int[] destinations, Random random) {
    List<Booking<InboundTruck.Builder>> arriving = new ArrayList<>(inbound);
    arriving.sort(Comparator.comparingInt(booking -> booking.slot.start()));
    List<Integer> leaving = new ArrayList<>();
    outbound.forEach(booking -> leaving.add(leaving.size()));
    leaving.sort(Comparator.comparingInt(o -> outbound.get(o).slot.start()));
    // Two half loads keep supply equal to capacity when there is an odd truck.
    List<Booking<InboundTruck.Builder>> halves =
        unlinked(inbound).subList(0, 2 * (inbound.size() - outbound.size()));
    Loads loads = new Loads();
    for (int o : leaving) {
      Booking<OutboundTruck.Builder> to = outbound.get(o);
      while (loads.trucks() < arriving.size()
          && arriving.get(loads.trucks()).slot.start() <= to.slot.start()) {
        int half = halves.indexOf(arriving.get(loads.trucks()));
        loads.addTruck(half < 0 ? TRAILER : (TRAILER + half) / 2);
      }
      int lot = 0;
      for (int pallet = 1; pallet <= TRAILER; pallet++) {
        lot++;
        if (pallet == TRAILER || random.nextInt(PALLETS_PER_CUT) == 0) {
          for (Loads.Part part : loads.spread(destinations[o], lot, random)) {
            freight.add(
                new Consignment(arriving.get(part.truck()), to, destinations[o], part.pallets()));
          }
          lot = 0;
        }
      }
    }
  }

  private static int rounds(int periods, int changeover) {
    return (periods + changeover) / (STAY + changeover);
  }

  /** A vehicle brings as much as it takes, so the other trucks are docked as if it were absent. */
  private void linkVehicles(Draws draws) {
    List<Integer> ranks = new ArrayList<>();
    for (int rank = 1; rank < outbound.size(); rank++) {
      ranks.add(rank);
    }
    for (int rank :
        draws.some(SiteRule.FOLLOWS, FOLLOWERS_ONE_IN, ranks).stream().sorted().toList()) {
      Booking<InboundTruck.Builder> first = inbound.get(rank);
      Booking<OutboundTruck.Builder> second = outbound.get(rank);
      int start = Math.min(first.wish.start(), periods - 2 * STAY) / round * round;
      int door = 0;
      while (door < flexibleDoors.size() && flexibleDoors.get(door) > start) {
        door++;
      }
      if (door == flexibleDoors.size()) {
        flexibleDoors.add(0);
      }
      flexibleDoors.set(door, start + 2 * STAY + changeover);
      dock(first, start, DoorPool.FLEXIBLE, door);
      dock(second, start + STAY, DoorPool.FLEXIBLE, door);
      int turn = Math.min(first.wish.end(), periods - STAY);
      second.wish = new Window(turn, Math.min(periods, turn + second.wish.length()));
      second.truck.follows(first.id);
    }
  }

  /** None docks later than the outbound truck which is as far from the last. */
  private void dockInbound(List<Booking<InboundTruck.Builder>> trucks) {
    for (int i = 0; i < trucks.size(); i++) {
      int allowed = (Math.max(0, trucks.get(i).wish.start() - LEEWAY) + round - 1) / round * round;
      int doorFree = i < doors ? 0 : trucks.get(i - doors).slot.start() + round;
      int start = Math.min(Math.max(allowed, doorFree), latestStart(i, trucks.size()));
      dock(trucks.get(i), start, DoorPool.INBOUND, i % doors);
    }
  }

  private int latestStart(int rank, int trucks) {
    return (rounds(periods, changeover) - 1 - (trucks - 1 - rank) / doors) * round;
  }

  private static void dock(Booking<?> booking, int start, DoorPool pool, int door) {
    booking.slot = new Window(start, start + STAY);
    booking.door = new Door(pool, door + 1);
  }
}

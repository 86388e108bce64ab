package io.crossdock.generate;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * One generated site day, drawn around a hidden schedule that proves it has a plan.
 *
 * <p>That schedule cuts the day into rounds of two periods and docks inbound trucks as early, and
 * outbound trucks as late, as the doors permit. Each outbound truck's pallets are then put on
 * inbound trucks of its own or an earlier round. The moves of a round form a bipartite multigraph,
 * whose edges can always be split evenly over two periods, so no truck handles more than 17 pallets
 * in one. The schedule is costly and tells a planner nothing about good ones.
 */
final class SiteDay {
  private static final int TRAILER = 33;
  private static final int DOOR_RATE = 20;
  private static final int STAY = 2;
  private static final int LONGEST_WISH = 5;
  private static final int LEEWAY = 6;
  private static final double INBOUND_PEAK = 0.25;
  private static final double OUTBOUND_PEAK = 0.65;
  private static final double DESTINATION_SKEW = 0.6;
  private static final int PALLETS_PER_CUT = 9;

  private final int periods;
  private final int doors;
  private final Random random;
  private final Map<String, Window> hiddenSlots = new HashMap<>();
  private final Instance instance;

  SiteDay(int trucks, int periods, int doors, int destinations, Random random) {
    this.periods = periods;
    this.doors = doors;
    this.random = random;
    List<Window> arrivals = wishes(trucks - trucks / 2, INBOUND_PEAK);
    List<Window> departures = wishes(trucks / 2, OUTBOUND_PEAK);
    int[] rounds = inboundRounds(arrivals);
    int[] bound = destinationsOf(departures.size(), destinations);
    Loads loads = loads(rounds, bound);
    Instance.Builder day =
        Instance.builder()
            .periods(periods)
            .doors(DoorPool.INBOUND, doors)
            .doors(DoorPool.OUTBOUND, doors)
            .doorRate(DOOR_RATE)
            .weights(Weights.builder().inbound(2).outbound(2).build());
    for (int i = 0; i < arrivals.size(); i++) {
      InboundTruck.Builder truck = InboundTruck.builder("I" + (i + 1));
      loads.copy(i, truck);
      day.add(timed(truck, arrivals.get(i), LEEWAY, rounds[i]));
    }
    for (int o = 0; o < bound.length; o++) {
      OutboundTruck.Builder truck = OutboundTruck.builder("O" + (o + 1));
      truck.destination(Loads.destinationName(bound[o])).capacity(TRAILER);
      day.add(timed(truck, departures.get(o), periods, lastRound(o, bound.length)));
    }
    instance = day.build();
  }

  static int fewestDoors(int trucks, int periods) {
    int inbound = trucks - trucks / 2;
    return (inbound - 1) / (periods / STAY) + 1;
  }

  Instance instance() {
    return instance;
  }

  Map<String, Window> hiddenSlots() {
    return hiddenSlots;
  }

  /** Wishes in order of their start, which follows a triangular distribution. */
  private List<Window> wishes(int trucks, double peak) {
    List<Window> wishes = new ArrayList<>();
    for (int k = 0; k < trucks; k++) {
      int length = STAY + random.nextInt(LONGEST_WISH - STAY + 1);
      double u = random.nextDouble();
      double share = u < peak ? Math.sqrt(u * peak) : 1 - Math.sqrt((1 - u) * (1 - peak));
      int start = (int) (share * (periods - length + 1));
      wishes.add(new Window(start, start + length));
    }
    wishes.sort(Comparator.comparingInt(Window::start));
    return wishes;
  }

  private int lastRound(int rank, int trucks) {
    return periods / STAY - 1 - (trucks - 1 - rank) / doors;
  }

  /** No round is later than that of the outbound truck which is as far from the last. */
  private int[] inboundRounds(List<Window> wishes) {
    int[] rounds = new int[wishes.size()];
    for (int i = 0; i < rounds.length; i++) {
      int allowed = (Math.max(0, wishes.get(i).start() - LEEWAY) + STAY - 1) / STAY;
      int doorFree = i < doors ? 0 : rounds[i - doors] + 1;
      rounds[i] = Math.min(Math.max(allowed, doorFree), lastRound(i, rounds.length));
    }
    return rounds;
  }

  /** One truck for each destination, the others by a power law, in random order. */
  private int[] destinationsOf(int trucks, int destinations) {
    double[] cumulative = new double[destinations];
    double total = 0;
    for (int d = 0; d < destinations; d++) {
      total += StrictMath.pow(d + 1, -DESTINATION_SKEW);
      cumulative[d] = total;
    }
    int[] bound = new int[trucks];
    for (int o = 0; o < trucks; o++) {
      int found =
          o < destinations ? o : Arrays.binarySearch(cumulative, random.nextDouble() * total);
      int place = random.nextInt(o + 1);
      bound[o] = bound[place];
      bound[place] = found < 0 ? -found - 1 : found;
    }
    return bound;
  }

  private Loads loads(int[] rounds, int[] bound) {
    Loads loads = new Loads();
    if (rounds.length > bound.length) {
      // Two half loads keep supply equal to capacity when there is an odd truck.
      loads.addTruck(TRAILER / 2);
      loads.addTruck(TRAILER - TRAILER / 2);
    }
    for (int o = 0; o < bound.length; o++) {
      while (loads.trucks() < rounds.length
          && rounds[loads.trucks()] <= lastRound(o, bound.length)) {
        loads.addTruck(TRAILER);
      }
      int lot = 0;
      for (int pallet = 1; pallet <= TRAILER; pallet++) {
        lot++;
        if (pallet == TRAILER || random.nextInt(PALLETS_PER_CUT) == 0) {
          loads.spread(bound[o], lot, random);
          lot = 0;
        }
      }
    }
    return loads;
  }

  /** The allowed window widens where it must to hold the hidden slot, as on a crowded day. */
  private Truck timed(Truck.Builder<?> builder, Window wish, int mayOverstay, int round) {
    Window slot = new Window(round * STAY, (round + 1) * STAY);
    int earliest = Math.min(Math.max(0, wish.start() - LEEWAY), slot.start());
    int latest = Math.max(Math.min(periods, wish.end() + mayOverstay), slot.end());
    Truck truck =
        builder.wish(wish.start(), wish.end()).allowed(earliest, latest).minStay(STAY).build();
    hiddenSlots.put(truck.id(), slot);
    return truck;
  }
}

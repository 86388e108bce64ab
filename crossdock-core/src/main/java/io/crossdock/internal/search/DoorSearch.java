package io.crossdock.internal.search;

import io.crossdock.internal.budget.Budget;
import io.crossdock.internal.budget.Threads;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Solution;
import io.crossdock.internal.rules.Account;
import io.crossdock.internal.rules.Limit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Anneals the doors of {@link Vehicles} for the least travel. A step exchanges vehicles between two
 * doors, at a fraction of the cost of a step that has to carry legs along. Vehicles never overlap;
 * a door's pallet limit may be exceeded at a price.
 */
final class DoorSearch {
  /** The most vehicles that one step moves. */
  private static final int LONGEST_CHAIN = 16;

  // Temperatures are in what a random change of door does to the travel.
  private static final double HOTTEST = 0.25;
  private static final double COLDEST = 0.01;

  /** The sweeps at one temperature. */
  private static final int SWEEPS_PER_ROUND = 8;

  /**
   * The lowest price of a pallet beyond a door's limit, in that pallet's share of a change of door.
   */
  private static final double LOWEST_PRICE = 0.05;

  // How far prices move in a round, and how much slower they sink while some door is over.
  private static final double PRICE_PACE = 0.02;
  private static final double LENIENCY = 0.1;

  // Counted work is in cells of the table of travel.
  private static final int CELLS_PER_STEP = 100;
  private static final double SECONDS_PER_CELL = 1e-9;

  private final Vehicles vehicles;
  private final TravelTable travel;
  private final NearDoors nearDoors;
  private final SplittableRandom random;
  private final int[] door;
  private final int[] arrival;
  private final int[][] atDoor;
  private final int[] atDoorCount;

  /** By door and period, the periods before it in which the door is closed. */
  private final int[][] closed;

  /** By door, the pallets beyond its limit, negative if under it, and the price of one. */
  private final int[] over;

  private final double[] price;
  private int excess;

  /** The vehicles that are to change between two doors, and their arrivals so far. */
  private final int[] moving = new int[LONGEST_CHAIN];

  private final int[] arrivedBefore = new int[LONGEST_CHAIN];
  private int count;
  private int one;
  private int other;

  /** By how much the travel has changed, now and at its best. */
  private double distance;

  private double best;
  private final int[] bestDoor;
  private final int[] bestArrival;
  private long work;

  DoorSearch(SearchSpace space, Vehicles vehicles, SplittableRandom random) {
    this.vehicles = vehicles;
    this.random = random;
    travel = new TravelTable(vehicles, Objects.requireNonNull(space.prices.travel()));
    nearDoors = new NearDoors(space);
    door = travel.door;
    arrival = IntStream.range(0, vehicles.count).map(vehicles::arrival).toArray();
    bestDoor = door.clone();
    bestArrival = arrival.clone();
    atDoor = new int[vehicles.doors][Math.min(vehicles.count, space.day.periods())];
    atDoorCount = new int[vehicles.doors];
    closed = new int[vehicles.doors][space.day.periods() + 1];
    over = new int[vehicles.doors];
    price = new double[vehicles.doors];
    Optional<Limit> daily = space.rules.daily();
    for (int d = 0; d < vehicles.doors; d++) {
      over[d] = -(daily.isPresent() ? daily.get().capacity(d, 0) : Day.UNLIMITED);
      for (int h = 0; h < space.day.periods(); h++) {
        closed[d][h + 1] = closed[d][h] + (space.day.doors().open(d, h) > 0 ? 0 : 1);
      }
    }
    for (int v = 0; v < vehicles.count; v++) {
      enter(v, door[v]);
      over[door[v]] += vehicles.pallets[v];
    }
  }

  /** Runs a search on each of so many threads, and returns the best solution. */
  static Solution bestOf(int threads, Supplier<DoorSearch> searches, double steps, Budget budget) {
    List<DoorSearch> all = Stream.generate(searches).limit(threads).toList();
    Threads.sideBySide(
        all.stream().<Consumer<Budget>>map(each -> own -> each.run(steps, own)).toList(),
        budget,
        () -> false);
    DoorSearch winner = Collections.min(all, Comparator.comparingDouble(each -> each.best));
    return winner.vehicles.at(winner.bestDoor, winner.bestArrival);
  }

  /** Cools once, over so many steps or the budget, and keeps the best valid doors that it meets. */
  private void run(double steps, Budget budget) {
    double typical = typicalChange();
    double lowest =
        LOWEST_PRICE * typical * vehicles.count / Math.max(1, IntStream.of(vehicles.pallets).sum());
    Arrays.fill(price, Account.OPENING * lowest);
    int round = SWEEPS_PER_ROUND * vehicles.count;
    double progress = 0;
    for (long done = round; progress < 1 && typical > 0 && !budget.isOver(); done += round) {
      double temperature = typical * HOTTEST * StrictMath.pow(COLDEST / HOTTEST, progress);
      work = (long) CELLS_PER_STEP * round;
      for (int k = 0; k < round; k++) {
        if (step(temperature * Stepper.luck(random)) && excess == 0 && distance < best) {
          best = distance;
          System.arraycopy(door, 0, bestDoor, 0, door.length);
          System.arraycopy(arrival, 0, bestArrival, 0, door.length);
        }
      }
      double sinking =
          excess == 0 ? PRICE_PACE : progress < Penalties.LENIENT_UNTIL ? LENIENCY * PRICE_PACE : 0;
      for (int d = 0; d < price.length; d++) {
        price[d] =
            over[d] > 0
                ? Math.min(Account.RANGE * lowest, price[d] * (1 + PRICE_PACE))
                : Math.max(lowest, price[d] / (1 + sinking));
      }
      budget.spend(work * SECONDS_PER_CELL);
      progress = Math.max(done / steps, budget.elapsed() / budget.total());
    }
  }

  private double typicalChange() {
    double sum = 0;
    int choices = 0;
    for (int v = 0; v < vehicles.count; v++) {
      for (int d = 0; d < vehicles.doors; d++) {
        if (Double.isFinite(travel.change(v, d))) {
          sum += Math.abs(travel.change(v, d));
          choices++;
        }
      }
    }
    return sum / Math.max(1, choices);
  }

  private boolean step(double allowance) {
    int vehicle = random.nextInt(vehicles.count);
    one = door[vehicle];
    other = nearDoors.draw(one, random);
    moving[0] = vehicle;
    count = 1;
    if (other == Day.NONE
        || !(vehicles.earliest[vehicle] == vehicles.latest[vehicle]
            ? addOverlapping()
            : addAny())) {
      return false;
    }
    double change = 0;
    int pallets = 0;
    for (int k = 0; k < count; k++) {
      int v = moving[k];
      change += travel.change(v, opposite(v));
      pallets += door[v] == one ? vehicles.pallets[v] : -vehicles.pallets[v];
      for (int j = 0; j < k; j++) {
        change += travel.between(v, opposite(v), moving[j], opposite(moving[j]));
      }
    }
    int atOne = Math.max(0, over[one] - pallets) - Math.max(0, over[one]);
    int atOther = Math.max(0, over[other] + pallets) - Math.max(0, over[other]);
    if (change + price[one] * atOne + price[other] * atOther > allowance || !exchange()) {
      return false;
    }
    distance += change;
    excess += atOne + atOther;
    over[one] -= pallets;
    over[other] += pallets;
    return true;
  }

  private int opposite(int vehicle) {
    return door[vehicle] == one ? other : one;
  }

  /** Adds all that are in the way at either door, and tells whether there was room for them. */
  private boolean addOverlapping() {
    for (int k = 0; k < count; k++) {
      int to = opposite(moving[k]);
      for (int place = 0; place < atDoorCount[to]; place++) {
        int next = atDoor[to][place];
        if (overlap(moving[k], next) && !add(next)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Adds up to two vehicles of the other door. */
  private boolean addAny() {
    for (int k = (random.nextInt(4) + 1) / 2; k > 0 && atDoorCount[other] > 0; k--) {
      add(atDoor[other][random.nextInt(atDoorCount[other])]);
    }
    return true;
  }

  private boolean add(int vehicle) {
    for (int k = 0; k < count; k++) {
      if (moving[k] == vehicle) {
        return true;
      }
    }
    if (count == moving.length) {
      return false;
    }
    moving[count++] = vehicle;
    return true;
  }

  private boolean overlap(int a, int b) {
    return arrival[a] < arrival[b] + vehicles.stay[b] + vehicles.changeover[b]
        && arrival[b] < arrival[a] + vehicles.stay[a] + vehicles.changeover[a];
  }

  /** Carries out the exchange if every vehicle finds a time at its new door. */
  private boolean exchange() {
    for (int k = 0; k < count; k++) {
      leave(moving[k], door[moving[k]]);
      arrivedBefore[k] = arrival[moving[k]];
    }
    int placed = 0;
    while (placed < count && findTime(moving[placed], opposite(moving[placed]))) {
      enter(moving[placed], opposite(moving[placed]));
      placed++;
    }
    if (placed == count) {
      for (int k = 0; k < count; k++) {
        work += travel.move(moving[k], opposite(moving[k]));
      }
      return true;
    }
    for (int k = 0; k < placed; k++) {
      leave(moving[k], opposite(moving[k]));
    }
    for (int k = 0; k < count; k++) {
      arrival[moving[k]] = arrivedBefore[k];
      enter(moving[k], door[moving[k]]);
    }
    return false;
  }

  private boolean findTime(int vehicle, int at) {
    for (int from = vehicles.earliest[vehicle]; from <= vehicles.latest[vehicle]; from++) {
      arrival[vehicle] = from;
      boolean free = closed[at][from] == closed[at][from + vehicles.stay[vehicle]];
      for (int place = 0; place < atDoorCount[at] && free; place++) {
        free = !overlap(vehicle, atDoor[at][place]);
      }
      if (free) {
        return true;
      }
    }
    return false;
  }

  private void enter(int vehicle, int at) {
    atDoor[at][atDoorCount[at]++] = vehicle;
  }

  private void leave(int vehicle, int at) {
    int place = 0;
    while (atDoor[at][place] != vehicle) {
      place++;
    }
    atDoor[at][place] = atDoor[at][--atDoorCount[at]];
  }
}

package io.crossdock.internal.dispatch;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Revision;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A plan with numbers in place of names. Trucks are numbered as in {@link Instance#trucks()}. A lot
 * is one inbound truck's pallets for one destination. The arrays must not be changed.
 */
public final class Script {
  /** Stands for storage at either end of a move. */
  public static final int STORAGE = -1;

  /** Stands for a limit that the instance does not set. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** A planned move, out of a lot or storage and into a truck or storage. */
  public record Step(int lot, int to, int pallets) {}

  public final Plan plan;
  public final Instance day;
  public final List<String> destinations;
  public final int periods;
  public final int trucks;
  public final int inbound;
  public final int doorRate;
  public final int pairLimit;
  public final int storageCapacity;

  /** The first period that has not happened yet. */
  public final int now;

  public final int[] start;
  public final int[] end;
  public final DoorPool[] pool;

  /** The latest departure that each truck's hard rules allow. */
  public final int[] latest;

  /** The periods that each truck needs at its door when it is in a hurry. */
  public final int[] turnaround;

  /** The pallets that each truck is planned to bring or take. */
  public final int[] pallets;

  /** Each outbound truck's destination. */
  public final int[] destination;

  /** Inbound truck i holds the lots from {@code firstLot[i]} up to {@code firstLot[i + 1]}. */
  public final int[] firstLot;

  public final int[] lotTruck;
  public final int[] lotDestination;
  public final int[] lotPallets;
  public final int[] initialStock;
  private final List<List<Step>> steps = new ArrayList<>();

  /** Numbers a plan. */
  public Script(Plan plan) {
    this.plan = plan;
    day = plan.instance();
    destinations = day.destinations();
    periods = day.periods();
    trucks = day.trucks().size();
    inbound = day.inbound().size();
    doorRate = day.doorRate().orElse(UNLIMITED);
    pairLimit = day.pairLimit().orElse(UNLIMITED);
    storageCapacity = day.storageCapacity().orElse(UNLIMITED);
    now = Math.min(periods, plan.revision().map(Revision::now).orElse(0));
    start = new int[trucks];
    end = new int[trucks];
    pool = new DoorPool[trucks];
    latest = new int[trucks];
    turnaround = new int[trucks];
    pallets = new int[trucks];
    destination = new int[trucks];
    firstLot = new int[inbound + 1];
    int lots = 0;
    for (InboundTruck truck : day.inbound()) {
      lots += (int) truck.load().values().stream().filter(count -> count > 0).count();
    }
    lotTruck = new int[lots];
    lotDestination = new int[lots];
    lotPallets = new int[lots];
    initialStock = new int[destinations.size()];
    for (int t = 0; t < trucks; t++) {
      readVisit(t, plan.visits().get(t));
    }
    readPallets();
  }

  /** Returns the moves planned for a period; none after the horizon. */
  public List<Step> steps(int period) {
    return period < periods ? steps.get(period) : List.of();
  }

  /** Returns a truck by its number. */
  public Truck truck(int t) {
    return day.trucks().get(t);
  }

  /** Returns an outbound truck by its number among all trucks. */
  public OutboundTruck outbound(int t) {
    return day.outbound().get(t - inbound);
  }

  /** Returns the price of a truck's earliness and tardiness in a slot. */
  public double penalty(int t, int arrival, int departure) {
    Truck truck = truck(t);
    Window slot = new Window(arrival, departure);
    return day.weights().of(truck)
        * (day.penalty().earliness(slot, truck.wish()) * truck.earlyCost()
            + day.penalty().tardiness(slot, truck.wish()) * truck.lateCost());
  }

  private void readVisit(int t, Visit visit) {
    Truck truck = visit.truck();
    start[t] = visit.slot().start();
    end[t] = visit.slot().end();
    pool[t] = visit.door().pool();
    pallets[t] = visit.pallets();
    latest[t] =
        Math.min(periods, truck.pinned().or(truck::allowed).map(Window::end).orElse(periods));
    int rate = t < inbound ? doorRate : Math.min(doorRate, pairLimit);
    int handling = Math.floorDiv(pallets[t] - 1, rate) + 1;
    turnaround[t] = Math.min(visit.slot().length(), Math.max(truck.minStay(), handling));
  }

  private void readPallets() {
    Map<String, Integer> places = new HashMap<>();
    for (String name : destinations) {
      initialStock[places.size()] = day.initialStock().getOrDefault(name, 0);
      places.put(name, places.size());
    }
    Map<List<String>, Integer> lots = new HashMap<>();
    for (int i = 0; i < inbound; i++) {
      for (Map.Entry<String, Integer> entry : day.inbound().get(i).load().entrySet()) {
        if (entry.getValue() > 0) {
          int lot = lots.size();
          lots.put(List.of(truck(i).id(), entry.getKey()), lot);
          lotTruck[lot] = i;
          lotDestination[lot] = number(places, entry.getKey());
          lotPallets[lot] = entry.getValue();
        }
      }
      firstLot[i + 1] = lots.size();
    }
    Map<String, Integer> receivers = new HashMap<>();
    for (int o = inbound; o < trucks; o++) {
      receivers.put(truck(o).id(), o);
      destination[o] = number(places, outbound(o).destination());
    }
    for (int h = 0; h < periods; h++) {
      steps.add(new ArrayList<>());
    }
    for (Move move : plan.moves()) {
      String from = move.from();
      int lot = number(lots, from == null ? null : List.of(from, move.destination()));
      steps.get(move.period()).add(new Step(lot, number(receivers, move.to()), move.pallets()));
    }
  }

  private static <K> int number(Map<K, Integer> numbers, @Nullable K key) {
    return key == null ? STORAGE : Objects.requireNonNull(numbers.get(key));
  }
}

package io.crossdock.internal.robust;

import static io.crossdock.internal.robust.Flow.NONE;

import io.crossdock.DoorPool;
import io.crossdock.Window;
import io.crossdock.internal.day.Day;
import io.crossdock.internal.day.Draft;
import io.crossdock.internal.day.Transfer;
import io.crossdock.internal.dispatch.Script;
import io.crossdock.internal.dispatch.Script.Step;
import io.crossdock.internal.robust.Flow.Leg;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The rest of a plan as slots and flows, so that it tells which truck depends on which. */
final class Network {
  final Day day;
  final int[] start;
  final int[] end;
  final DoorPool[] pool;
  private final List<List<Flow>> byTruck;
  private final List<List<Flow>> byDestination;

  Network(Day day, Script script) {
    this.day = day;
    start = script.start.clone();
    end = script.end.clone();
    pool = script.pool;
    byTruck = lists(day.truckCount());
    byDestination = lists(day.destinationCount());
    trace(script);
  }

  List<Flow> flowsOf(int truck) {
    return truck == NONE ? List.of() : byTruck.get(truck);
  }

  List<Flow> flowsFor(int destination) {
    return byDestination.get(destination);
  }

  /** Returns the periods that two trucks share; 0 or less if none. */
  int overlap(int from, int to) {
    return from == NONE || to == NONE
        ? 0
        : Math.min(end[from], end[to]) - Math.max(day.now(), Math.max(start[from], start[to]));
  }

  /** Tells whether an outbound truck is still there when an inbound one has come. */
  boolean canSupply(int from, int to) {
    return from == NONE || to == NONE || start[from] < end[to];
  }

  /** Returns the flow between two lots, which is new and empty if there was none. */
  Flow flow(int destination, int fromLot, int toLot) {
    int from = truckOf(fromLot);
    int to = truckOf(toLot);
    int known = from != NONE ? from : to;
    for (Flow flow : known == NONE ? flowsFor(destination) : flowsOf(known)) {
      if (flow.fromLot == fromLot && flow.toLot == toLot) {
        return flow;
      }
    }
    Flow flow = new Flow(destination, fromLot, from, toLot, to);
    flowsFor(destination).add(flow);
    if (from != NONE) {
      flowsOf(from).add(flow);
    }
    if (to != NONE) {
      flowsOf(to).add(flow);
    }
    return flow;
  }

  void remove(Flow flow) {
    for (List<Flow> list :
        List.of(flowsFor(flow.destination), flowsOf(flow.from), flowsOf(flow.to))) {
      if (!list.isEmpty()) {
        list.remove(list.lastIndexOf(flow));
      }
    }
  }

  Draft draft() {
    List<Window> slots = new ArrayList<>();
    List<Boolean> flexible = new ArrayList<>();
    for (int t = 0; t < start.length; t++) {
      slots.add(new Window(start[t], end[t]));
      flexible.add(pool[t] == DoorPool.FLEXIBLE);
    }
    Map<Transfer, Integer> routes = new LinkedHashMap<>();
    for (List<Flow> flows : byDestination) {
      for (Flow flow : flows) {
        for (Leg leg : flow.legs) {
          if (flow.fromLot != NONE) {
            int target = leg.direct() ? flow.toLot : Transfer.STORAGE;
            Transfer route = new Transfer(leg.unloaded(), flow.fromLot, target, 0);
            routes.merge(route, leg.pallets(), Integer::sum);
          }
          if (flow.toLot != NONE && !leg.direct()) {
            Transfer route = new Transfer(leg.loaded(), Transfer.STORAGE, flow.toLot, 0);
            routes.merge(route, leg.pallets(), Integer::sum);
          }
        }
      }
    }
    List<Transfer> transfers = new ArrayList<>();
    routes.forEach((r, n) -> transfers.add(new Transfer(r.period(), r.fromLot(), r.toLot(), n)));
    transfers.sort(Comparator.comparingInt(Transfer::period));
    return new Draft(slots, flexible, transfers);
  }

  /** Pallets in storage, with the lot that brought them and when. */
  private record Heap(int lot, int since, int pallets) {}

  /** Follows the plan's pallets through storage, first in, first out. */
  private void trace(Script script) {
    List<Deque<Heap>> storage = new ArrayList<>();
    for (int d = 0; d < day.destinationCount(); d++) {
      storage.add(new ArrayDeque<>());
      if (day.stock(d) > 0) {
        storage.get(d).add(new Heap(NONE, day.now(), day.stock(d)));
      }
    }
    for (int h = day.now(); h < day.periods(); h++) {
      for (Step step : script.steps(h)) {
        if (step.lot() != Script.STORAGE) {
          int d = script.lotDestination[step.lot()];
          int lot = lotOf(script.lotTruck[step.lot()], d);
          if (step.to() == Script.STORAGE) {
            storage.get(d).add(new Heap(lot, h, step.pallets()));
          } else {
            add(flow(d, lot, lotOf(step.to(), d)), new Leg(h, h, step.pallets(), true));
          }
        }
      }
      for (Step step : script.steps(h)) {
        if (step.lot() == Script.STORAGE) {
          int d = script.destination[step.to()];
          fetch(storage.get(d), d, lotOf(step.to(), d), h, step.pallets());
        }
      }
    }
    for (int d = 0; d < storage.size(); d++) {
      int left = storage.get(d).stream().mapToInt(Heap::pallets).sum();
      fetch(storage.get(d), d, NONE, day.periods(), left);
    }
  }

  private void fetch(Deque<Heap> heaps, int destination, int toLot, int period, int pallets) {
    int wanted = pallets;
    while (wanted > 0) {
      Heap heap = heaps.removeFirst();
      int taken = Math.min(wanted, heap.pallets());
      add(flow(destination, heap.lot(), toLot), new Leg(heap.since(), period, taken, false));
      if (taken < heap.pallets()) {
        heaps.addFirst(new Heap(heap.lot(), heap.since(), heap.pallets() - taken));
      }
      wanted -= taken;
    }
  }

  private static void add(Flow flow, Leg leg) {
    flow.legs = Stream.concat(flow.legs.stream(), Stream.of(leg)).toList();
    flow.pallets += leg.pallets();
  }

  private int lotOf(int truck, int destination) {
    for (int lot : day.lotsOf(truck)) {
      if (day.lot(lot).destination() == destination) {
        return lot;
      }
    }
    throw new IllegalStateException("a valid plan moves only pallets that its trucks carry");
  }

  private int truckOf(int lot) {
    return lot == NONE ? NONE : day.lot(lot).truck();
  }

  private static List<List<Flow>> lists(int count) {
    return Stream.<List<Flow>>generate(ArrayList::new).limit(count).toList();
  }
}

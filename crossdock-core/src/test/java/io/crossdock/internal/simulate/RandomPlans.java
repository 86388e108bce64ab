package io.crossdock.internal.simulate;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.PenaltyRule;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.PlanChecker;
import io.crossdock.Revision;
import io.crossdock.Schedule;
import io.crossdock.Status;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.Window;
import io.crossdock.Workload;
import io.crossdock.internal.random.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Valid plans under random mixes of rules. The moves are drawn first, however wasteful, and the
 * rules are then fitted tightly around them.
 */
public final class RandomPlans {
  private static final List<String> DESTINATIONS = List.of("Lyon", "Nice", "Metz");

  private final Random random;
  private final int periods;
  private final int inbound;
  private final List<Window> slots = new ArrayList<>();
  private final List<DoorPool> pools = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final Instance.Builder day = Instance.builder();

  private RandomPlans(long seed) {
    random = Seeds.stream(seed);
    periods = 1 + random.nextInt(10);
    inbound = random.nextInt(7);
    for (int t = inbound + random.nextInt(7) - 1; t >= 0; t--) {
      DoorPool side = slots.size() < inbound ? DoorPool.INBOUND : DoorPool.OUTBOUND;
      pools.add(random.nextInt(4) == 0 ? DoorPool.FLEXIBLE : side);
      slots.add(window());
    }
  }

  /** Returns the plan for a seed. One in three is a revision, made during its day. */
  public static Plan of(long seed) {
    return new RandomPlans(seed).plan();
  }

  /** Gives each truck the lowest door of its pool that is free. */
  static List<Docking> dockings(IntFunction<String> ids, List<Window> slots, List<DoorPool> pools) {
    Map<Door, Integer> freeFrom = new HashMap<>();
    List<Docking> dockings = new ArrayList<>();
    Comparator<Integer> byStart = Comparator.comparingInt(t -> slots.get(t).start());
    for (int t : IntStream.range(0, slots.size()).boxed().sorted(byStart).toList()) {
      Door door = new Door(pools.get(t), 1);
      while (freeFrom.getOrDefault(door, 0) > slots.get(t).start()) {
        door = new Door(door.pool(), door.number() + 1);
      }
      freeFrom.put(door, slots.get(t).end());
      dockings.add(new Docking(ids.apply(t), slots.get(t), door));
    }
    return dockings;
  }

  private Plan plan() {
    drawMoves();
    for (int t = 0; t < slots.size(); t++) {
      day.add(truck(t));
    }
    day.periods(periods).penalty(PenaltyRule.values()[random.nextInt(2)]);
    day.weights(
        Weights.builder()
            .inbound(0.33 * random.nextInt(4))
            .outbound(random.nextInt(3))
            .storage(0.7 * random.nextInt(4))
            .peak(0.1 * random.nextInt(2))
            .build());
    for (DoorPool pool : DoorPool.values()) {
      day.doors(pool, fitted(IntStream.range(0, periods).map(h -> docked(pool, h))));
    }
    Schedule schedule = new Schedule(dockings(RandomPlans::id, slots, pools), moves);
    fitLimits(schedule);
    Plan.Builder plan = Plan.builder(day.build(), schedule);
    if (random.nextInt(3) == 0) {
      List<String> changed =
          IntStream.range(0, slots.size())
              .filter(t -> random.nextBoolean())
              .mapToObj(RandomPlans::id)
              .toList();
      plan.revision(new Revision(random.nextInt(periods + 1), changed, 0, Status.FEASIBLE, 0));
    }
    return plan.build();
  }

  private void drawMoves() {
    int[] stock = new int[DESTINATIONS.size()];
    for (int d = 0; d < stock.length; d++) {
      stock[d] = random.nextBoolean() ? 0 : random.nextInt(6);
      day.initialStock(DESTINATIONS.get(d), stock[d]);
    }
    for (int h = 0; h < periods; h++) {
      for (int draw = 0; draw < 3 * slots.size(); draw++) {
        int from = random.nextInt(inbound + 1);
        int to = inbound + random.nextInt(slots.size() - inbound + 1);
        boolean fetch = from == inbound;
        boolean store = to == slots.size();
        int d = store ? random.nextInt(stock.length) : to % stock.length;
        int pallets = Math.min(1 + random.nextInt(5), fetch ? stock[d] : Integer.MAX_VALUE);
        if (pallets > 0
            && (fetch ? !store : slots.get(from).contains(h))
            && (store || slots.get(to).contains(h))) {
          stock[d] += (store ? pallets : 0) - (fetch ? pallets : 0);
          moves.add(
              new Move(
                  h, fetch ? null : id(from), store ? null : id(to), DESTINATIONS.get(d), pallets));
        }
      }
    }
    Collections.shuffle(moves, random);
  }

  private Truck truck(int t) {
    Truck.Builder<?> truck;
    if (t < inbound) {
      InboundTruck.Builder in = InboundTruck.builder(id(t));
      DESTINATIONS.forEach(where -> in.load(where, handled(t, where)));
      truck = in;
    } else {
      String where = DESTINATIONS.get(t % DESTINATIONS.size());
      int load = handled(t, where);
      truck =
          OutboundTruck.builder(id(t))
              .destination(where)
              .capacity(load + 3 * random.nextInt(2))
              .minLoad(random.nextBoolean() ? load : random.nextInt(load + 1));
    }
    Window slot = slots.get(t);
    Window wish = window();
    truck.wish(wish.start(), wish.end()).minStay(1 + random.nextInt(slot.length()));
    truck.earlyCost(random.nextInt(3)).lateCost(0.5 * random.nextInt(4));
    if (random.nextInt(6) == 0) {
      truck.pinned(slot.start(), slot.end()).minStay(periods).allowed(0, 1);
    } else if (random.nextBoolean()) {
      truck.allowed(random.nextInt(slot.start() + 1), slot.end() + random.nextInt(3));
    }
    return truck.build();
  }

  private void fitLimits(Schedule schedule) {
    List<Workload> workload = Plan.builder(day.build(), schedule).build().workload();
    if (random.nextBoolean()) {
      day.moveCapacity(fitted(workload.stream().mapToInt(Workload::total)));
    }
    if (random.nextBoolean()) {
      day.storageCapacity(workload.stream().mapToInt(Workload::stock).max().orElseThrow());
    }
    for (IntFunction<Instance.Builder> rule :
        List.<IntFunction<Instance.Builder>>of(day::doorRate, day::pairLimit)) {
      int limit = random.nextBoolean() ? 1 : 0;
      while (limit > 0 && !PlanChecker.check(rule.apply(limit).build(), schedule).isValid()) {
        limit++;
      }
    }
  }

  private PerPeriod fitted(IntStream used) {
    PerPeriod tight = PerPeriod.of(used.boxed().toList());
    return random.nextInt(3) == 0 ? tight : PerPeriod.constant(tight.max() + random.nextInt(2));
  }

  private int docked(DoorPool pool, int period) {
    return (int)
        IntStream.range(0, slots.size())
            .filter(t -> pools.get(t) == pool && slots.get(t).contains(period))
            .count();
  }

  private int handled(int t, String destination) {
    return moves.stream()
        .filter(move -> id(t).equals(move.from()) || id(t).equals(move.to()))
        .filter(move -> move.destination().equals(destination))
        .mapToInt(Move::pallets)
        .sum();
  }

  private Window window() {
    int start = random.nextInt(periods);
    return new Window(start, Math.min(periods, start + 1 + random.nextInt(4)));
  }

  private static String id(int truck) {
    return "T" + truck;
  }
}

package io.crossdock.internal.dispatch;

import static io.crossdock.internal.dispatch.Script.STORAGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.Workload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FloorTest {
  private static final Disturbances ROUGH = new Disturbances(0.5, 2, 0.5, 3);

  @Property(tries = 500, seed = "1")
  void anUndisturbedDayIsThePlan(@ForAll long seed) {
    Plan plan = RandomPlans.of(seed);
    Script script = new Script(plan);

    Played played = new Played(script, new Scenario(script));

    assertThat(played.outcome).isEqualTo(new Outcome(plan.objective(), 0, 0, 0, 0, 0));
    assertThat(played.slots).isEqualTo(plan.visits().stream().map(v -> v.slot()).toList());
    assertThat(played.floor.dock.pool).isEqualTo(script.pool);
    assertThat(totals(played.moves)).isEqualTo(totals(plan.moves()));
  }

  @Property(tries = 500, seed = "2")
  void theCheckerAcceptsAndPricesADisturbedDay(@ForAll long seed) {
    Script script = new Script(RandomPlans.of(seed));
    Scenario scenario = new Sampler(script, ROUGH, seed, Sampler.Purpose.TESTING).scenario(0);

    Played played = new Played(script, scenario);

    Plan real = played.asPlan();
    assertThat(played.outcome.cost()).isCloseTo(real.objective(), within(1e-9));
    assertThat(played.outcome.extraStorage()).isEqualTo(stored(real) - stored(script.plan));
    for (int t = 0; t < script.trucks; t++) {
      Window slot = played.slots.get(t);
      int truck = t;
      long held =
          IntStream.range(0, script.trucks)
              .filter(other -> played.floor.dock.pool[other] == played.floor.dock.pool[truck])
              .filter(other -> played.slots.get(other).contains(slot.start()))
              .count();
      PerPeriod open = script.day.doors(played.floor.dock.pool[t]);
      assertThat(held).isLessThanOrEqualTo(Dock.inPeriod(open, slot.start(), script.periods));
      assertThat(slot.start()).isGreaterThanOrEqualTo(script.start[t] + scenario.delay[t]);
      if (t >= script.inbound && slot.start() == script.start[t]) {
        assertThat(slot.end()).isBetween(script.end[t], script.latest[t]);
      }
    }
  }

  @Property(tries = 300, seed = "3")
  void thePastOfARevisedPlanIsNotDisturbed(@ForAll long seed) {
    Script script = new Script(RandomPlans.of(seed));

    Played played =
        new Played(script, new Sampler(script, ROUGH, seed, Sampler.Purpose.TESTING).scenario(0));

    assertThat(totals(played.moves.stream().filter(m -> m.period() < script.now).toList()))
        .isEqualTo(
            totals(script.plan.moves().stream().filter(m -> m.period() < script.now).toList()));
    for (int t = 0; t < script.trucks; t++) {
      assertThat(Math.min(played.slots.get(t).start(), script.now))
          .isEqualTo(Math.min(script.start[t], script.now));
    }
  }

  private static int stored(Plan plan) {
    return plan.workload().stream().mapToInt(Workload::toStorage).sum();
  }

  private static Map<Move, Integer> totals(List<Move> moves) {
    Map<Move, Integer> totals = new HashMap<>();
    for (Move move : moves) {
      Move route = new Move(move.period(), move.from(), move.to(), move.destination(), 0);
      totals.merge(route, move.pallets(), Integer::sum);
    }
    totals.values().removeIf(pallets -> pallets == 0);
    return totals;
  }

  /** A day with everything that happened in it. */
  private static final class Played {
    private final Script script;
    private final Scenario scenario;
    private final List<Move> moves = new ArrayList<>();
    private final List<Window> slots = new ArrayList<>();
    private final Floor floor;
    private final Outcome outcome;

    Played(Script script, Scenario scenario) {
      this.script = script;
      this.scenario = scenario;
      floor = new Floor(script, scenario, this::note);
      outcome = floor.play();
      for (int t = 0; t < script.trucks; t++) {
        slots.add(new Window(floor.dock.arrival[t], floor.dock.departure[t]));
      }
    }

    private void note(int period, int lot, int to, int pallets) {
      int d = lot == STORAGE ? script.destination[to] : script.lotDestination[lot];
      String from = lot == STORAGE ? null : script.truck(script.lotTruck[lot]).id();
      String onto = to == STORAGE ? null : script.truck(to).id();
      moves.add(new Move(period, from, onto, script.destinations.get(d), pallets));
    }

    /** Checks the day against its instance, less the rules that a disturbance may break. */
    Plan asPlan() {
      int periods = Math.max(script.periods, slots.stream().mapToInt(Window::end).max().orElse(0));
      Instance.Builder day = script.day.toBuilder().periods(periods);
      for (DoorPool pool : DoorPool.values()) {
        day.doors(pool, script.day.doors(pool).max());
      }
      script.day.storageCapacity().ifPresent(c -> day.storageCapacity(c + outcome.overflow()));
      script
          .day
          .moveCapacity()
          .map(c -> IntStream.range(0, periods).map(h -> Dock.inPeriod(c, h, script.periods)))
          .ifPresent(capacity -> day.moveCapacity(PerPeriod.of(capacity.boxed().toList())));
      for (int t = 0; t < script.trucks; t++) {
        Truck.Builder<?> truck =
            t < script.inbound ? realLoad(t) : script.outbound(t).toBuilder().minLoad(0);
        int minStay = Math.min(script.truck(t).minStay(), script.end[t] - script.start[t]);
        day.replace(truck.unpinned().allowed(0, periods).minStay(minStay).build());
      }
      List<Move> net = new ArrayList<>();
      totals(moves)
          .forEach((m, n) -> net.add(new Move(m.period(), m.from(), m.to(), m.destination(), n)));
      Schedule schedule =
          new Schedule(
              RandomPlans.dockings(t -> script.truck(t).id(), slots, List.of(floor.dock.pool)),
              net);
      return Plan.builder(day.build(), schedule).build();
    }

    private InboundTruck.Builder realLoad(int i) {
      InboundTruck.Builder truck = script.day.inbound().get(i).toBuilder();
      for (int lot = script.firstLot[i]; lot < script.firstLot[i + 1]; lot++) {
        truck.load(script.destinations.get(script.lotDestination[lot]), scenario.lotPallets[lot]);
      }
      return truck;
    }
  }
}

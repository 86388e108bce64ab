package io.crossdock.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.Plan;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.Workload;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Lot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DispatchTest {
  private static final Disturbances ROUGH = new Disturbances(0.5, 2, 0.5, 3);

  @Property(tries = 500, seed = "1")
  void anUndisturbedDayIsThePlan(@ForAll long seed) {
    Plan plan = RandomPlans.of(seed);
    Script script = new Script(plan);

    Played played = new Played(script, new Scenario(script));

    assertThat(played.outcome).isEqualTo(new Outcome(plan.objective(), 0, 0, 0, 0, 0));
    assertThat(played.slots).isEqualTo(plan.visits().stream().map(v -> v.slot()).toList());
    assertThat(played.dispatch.dock.places.door).isEqualTo(script.places.door);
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
    for (int t = 0; t < script.day.truckCount(); t++) {
      Window slot = played.slots.get(t);
      int truck = t;
      long held =
          IntStream.range(0, script.day.truckCount())
              .filter(other -> played.pools.get(other) == played.pools.get(truck))
              .filter(other -> played.slots.get(other).contains(slot.start()))
              .count();
      PerPeriod open = script.day.instance().doors(played.pools.get(t));
      assertThat(held).isLessThanOrEqualTo(inPeriod(open, slot.start(), script.day.periods()));
      assertThat(slot.start()).isGreaterThanOrEqualTo(script.places.arrival[t] + scenario.delay[t]);
      if (t >= script.day.instance().inbound().size() && slot.start() == script.places.arrival[t]) {
        assertThat(slot.end()).isBetween(script.places.departure[t], script.latest[t]);
      }
    }
  }

  @Property(tries = 300, seed = "3")
  void thePastOfARevisedPlanIsNotDisturbed(@ForAll long seed) {
    Script script = new Script(RandomPlans.of(seed));

    Played played =
        new Played(script, new Sampler(script, ROUGH, seed, Sampler.Purpose.TESTING).scenario(0));

    assertThat(totals(played.moves.stream().filter(m -> m.period() < script.day.now()).toList()))
        .isEqualTo(
            totals(
                script.plan.moves().stream().filter(m -> m.period() < script.day.now()).toList()));
    for (int t = 0; t < script.day.truckCount(); t++) {
      assertThat(Math.min(played.slots.get(t).start(), script.day.now()))
          .isEqualTo(Math.min(script.places.arrival[t], script.day.now()));
    }
  }

  /** Overtime runs with the day's fullest figure. */
  private static int inPeriod(PerPeriod figure, int period, int periods) {
    return period < periods ? figure.at(period) : figure.max();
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
    private final List<DoorPool> pools = new ArrayList<>();
    private final Dispatch dispatch;
    private final Outcome outcome;

    Played(Script script, Scenario scenario) {
      this.script = script;
      this.scenario = scenario;
      moves.addAll(script.day.past().moves());
      dispatch = new Dispatch(script, scenario, this::note);
      outcome = dispatch.play();
      for (int t = 0; t < script.day.truckCount(); t++) {
        slots.add(dispatch.dock.places.slot(t));
        pools.add(script.day.doors().pool(dispatch.dock.places.door[t]));
      }
    }

    private void note(int period, Script.Step step) {
      Day day = script.day;
      Lot lot = day.lot(step.lot());
      String from = step.fetch() ? null : day.truck(lot.truck()).id();
      String onto = step.hold() == Day.NONE ? null : day.truck(step.hold()).id();
      moves.add(
          new Move(period, from, onto, day.cargo().destination(lot.commodity()), step.pallets()));
    }

    /** Checks the day against its instance, less the rules that a disturbance may break. */
    Plan asPlan() {
      int periods =
          Math.max(script.day.periods(), slots.stream().mapToInt(Window::end).max().orElse(0));
      Instance given = script.day.instance();
      Instance.Builder day = given.toBuilder().periods(periods);
      for (DoorPool pool : DoorPool.values()) {
        day.doors(pool, given.doors(pool).max());
      }
      given.storageCapacity().ifPresent(c -> day.storageCapacity(c + outcome.overflow()));
      given
          .moveCapacity()
          .map(c -> IntStream.range(0, periods).map(h -> inPeriod(c, h, given.periods())))
          .ifPresent(capacity -> day.moveCapacity(PerPeriod.of(capacity.boxed().toList())));
      for (int t = 0; t < script.day.truckCount(); t++) {
        Truck.Builder<?> truck =
            script.day.truck(t) instanceof OutboundTruck out
                ? out.toBuilder().minLoad(0)
                : realLoad(t);
        int minStay =
            Math.min(
                script.day.truck(t).minStay(),
                script.places.departure[t] - script.places.arrival[t]);
        day.replace(truck.unpinned().allowed(0, periods).minStay(minStay).build());
      }
      List<Move> net = new ArrayList<>();
      totals(moves)
          .forEach((m, n) -> net.add(new Move(m.period(), m.from(), m.to(), m.destination(), n)));
      Schedule schedule =
          new Schedule(RandomPlans.dockings(t -> script.day.truck(t).id(), slots, pools), net);
      return Plan.builder(day.build(), schedule).build();
    }

    private InboundTruck.Builder realLoad(int i) {
      InboundTruck announced = (InboundTruck) script.day.truck(i);
      InboundTruck.Builder truck = announced.toBuilder();
      for (int lot : script.day.cargo().lotsOf(i)) {
        String destination = script.day.cargo().destination(script.day.lot(lot).commodity());
        int difference = scenario.lotPallets[lot] - script.lotPallets[lot];
        truck.load(destination, announced.load().get(destination) + difference);
      }
      return truck;
    }
  }
}

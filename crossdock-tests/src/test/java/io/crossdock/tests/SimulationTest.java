package io.crossdock.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.internal.simulate.Dispatch;
import io.crossdock.internal.simulate.Outcome;
import io.crossdock.internal.simulate.Scenario;
import io.crossdock.internal.simulate.Script;
import io.crossdock.simulate.StressTest;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dispatch rule where not every truck may take every pallet. */
class SimulationTest {
  /** B1 brings 20 pallets that only T1 may take. T2 comes hours later, and has room to spare. */
  private static final Instance ASSIGNED = Cases.day("faults", "simulate-assigned");

  private static final InboundTruck B1 = ASSIGNED.inbound().get(0);
  private static final OutboundTruck T1 = ASSIGNED.outbound().get(0);

  private static Outcome play(Instance day, Consumer<Scenario> disturb) {
    Script script = new Script(Planner.plan(day, Strategy.AUTO, Cases.unhurried("highs").build()));
    Scenario scenario = new Scenario(script);
    disturb.accept(scenario);
    return Dispatch.play(script, scenario);
  }

  @Test
  void aTruckWaitsForFreightThatIsAssignedToIt() {
    assertThat(play(ASSIGNED, late -> late.delay[0] = 2)).isEqualTo(new Outcome(42, 4, 0, 0, 0, 0));
  }

  @Test
  void andForThatOfAStopWhereNoOtherGoes() {
    Instance day =
        ASSIGNED.toBuilder()
            .replace(B1.toBuilder().clearShipments().load("S2", 20).build())
            .replace(T1.toBuilder().destinations("S1", "S2").build())
            .build();
    assertThat(play(day, late -> late.delay[0] = 2)).isEqualTo(new Outcome(42, 4, 0, 0, 0, 0));
  }

  /** The 20 pallets in stock are for a later truck. Taking them would leave no room for its own. */
  @Test
  void andDoesNotFillUpWithOthersMeanwhile() {
    OutboundTruck.Builder later = ASSIGNED.outbound().get(1).toBuilder().wish(16, 19);
    Instance day =
        ASSIGNED.toBuilder()
            .initialStock("S1", 20)
            .replace(T1.toBuilder().capacity(20).build())
            .replace(later.build())
            .build();
    assertThat(play(day, late -> late.delay[0] = 2)).isEqualTo(new Outcome(42, 4, 0, 0, 0, 0));
  }

  @Test
  void noTruckWaitsForFreightThatItMayNotTake() {
    Instance day = ASSIGNED.toBuilder().replace(T1.toBuilder().allowed(0, 2).build()).build();
    Outcome outcome = play(day, late -> late.delay[0] = 2);
    assertThat(outcome.shortPallets()).isEqualTo(20);
    assertThat(outcome.lateness()).as("B1's own two periods").isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "freight-000",
        "freight-001",
        "freight-002",
        "freight-003",
        "site-201",
        "site-202"
      })
  void anUndisturbedDayIsThePlan(String name) {
    Plan plan =
        Planner.plan(Cases.day("real-small", name), Strategy.AUTO, Cases.counted(20).build());
    StressTest calm =
        StressTest.builder().runs(1).lateProbability(0).loadDifferenceProbability(0).build();
    assertThat(calm.run(plan).cost().mean()).isEqualTo(plan.objective());
  }
}

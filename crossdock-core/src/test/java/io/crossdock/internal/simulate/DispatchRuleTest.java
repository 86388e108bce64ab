package io.crossdock.internal.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Schedule;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Small days whose outcome follows from the documented rule. All weights are the defaults. */
class DispatchRuleTest {
  private final Instance.Builder day =
      Instance.builder().periods(8).doors(DoorPool.INBOUND, 2).doors(DoorPool.OUTBOUND, 2);
  private final List<Docking> dockings = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();

  /** Adds trucks In and On, which wish for and get one slot and hand over 10 pallets at once. */
  private OutboundTruck.Builder pair(int n, int start, int end, int door) {
    OutboundTruck.Builder out =
        OutboundTruck.builder("O" + n).wish(start, end).destination("Lyon").capacity(10);
    day.add(InboundTruck.builder("I" + n).wish(start, end).load("Lyon", 10).build());
    day.add(out.build());
    dockings.add(new Docking("I" + n, new Window(start, end), new Door(DoorPool.INBOUND, door)));
    dockings.add(new Docking("O" + n, new Window(start, end), new Door(DoorPool.OUTBOUND, door)));
    moves.add(new Move(start, "I" + n, "O" + n, "Lyon", 10));
    return out;
  }

  private Outcome play(Consumer<Scenario> disturb) {
    Script script = new Script(Plan.builder(day.build(), new Schedule(dockings, moves)).build());
    Scenario scenario = new Scenario(script);
    disturb.accept(scenario);
    return Dispatch.play(script, scenario);
  }

  @Test
  void overlapAbsorbsADelayOnEitherSide() {
    pair(1, 0, 3, 1);

    assertThat(play(s -> s.delay[0] = 2)).isEqualTo(new Outcome(0, 0, 0, 0, 0, 0));
    assertThat(play(s -> s.delay[1] = 2)).isEqualTo(new Outcome(0, 0, 0, 0, 0, 0));
  }

  @Test
  void anOutboundTruckWaitsForItsPalletsButAnInboundOneStoresAndLeaves() {
    pair(1, 0, 1, 1);

    assertThat(play(s -> s.delay[0] = 2)).isEqualTo(new Outcome(4, 4, 0, 0, 0, 0));
    assertThat(play(s -> s.delay[1] = 2)).isEqualTo(new Outcome(12, 2, 10, 0, 0, 0));
  }

  @Test
  void atItsLatestDepartureATruckLeavesShort() {
    day.replace(pair(1, 0, 1, 1).allowed(0, 2).build());

    assertThat(play(s -> s.delay[0] = 2)).isEqualTo(new Outcome(3 + 10 + 100, 3, 10, 1, 10, 0));
  }

  @Test
  void aTruckBorrowsPalletsOfItsDestination() {
    pair(1, 0, 1, 1);
    pair(2, 0, 4, 2);
    moves.set(1, new Move(3, "I2", "O2", "Lyon", 10));

    assertThat(play(s -> s.delay[0] = 2)).isEqualTo(new Outcome(2, 2, 0, 0, 0, 0));
  }

  @Test
  void aTruckWithItsMinLoadLeavesTheRestToALaterOne() {
    day.replace(pair(1, 0, 1, 1).minLoad(0).build());
    day.replace(pair(2, 4, 5, 1).capacity(20).minLoad(10).build());

    assertThat(play(s -> s.delay[0] = 2)).isEqualTo(new Outcome(12, 2, 10, 1, 10, 0));
  }

  @Test
  void nobodyWaitsForPalletsThatWillNotComeAndSurplusStays() {
    pair(1, 0, 1, 1);
    pair(2, 4, 5, 1);

    assertThat(play(s -> s.lotPallets[0] = 8)).isEqualTo(new Outcome(0, 0, 0, 1, 2, 0));
    assertThat(play(s -> s.lotPallets[0] = 12)).isEqualTo(new Outcome(22, 0, 2, 0, 0, 0));
  }

  @Test
  void aLateTruckYieldsTheDoorToOneOnTime() {
    day.doors(DoorPool.INBOUND, 1).doors(DoorPool.OUTBOUND, 1);
    pair(1, 0, 1, 1);
    pair(2, 1, 3, 1);

    Outcome outcome =
        play(
            s -> {
              s.delay[0] = 1;
              s.delay[2] = 1;
            });

    assertThat(outcome).isEqualTo(new Outcome(6, 6, 0, 0, 0, 0));
  }

  @Test
  void fullStorageHoldsATruckUntilItsTimeIsUp() {
    day.storageCapacity(4);
    pair(1, 0, 1, 1);

    assertThat(play(s -> s.delay[1] = 2)).isEqualTo(new Outcome(8, 4, 4, 0, 0, 0));
    assertThat(play(s -> s.delay[1] = 8)).isEqualTo(new Outcome(7 + 8 + 10, 15, 10, 0, 0, 6));
  }
}

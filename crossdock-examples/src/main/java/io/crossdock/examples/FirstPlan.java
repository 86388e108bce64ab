package io.crossdock.examples;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Planner;
import io.crossdock.Strategy;

/** The README's sample. */
public final class FirstPlan {
  private FirstPlan() {}

  /** Plans three trucks and prints the plan. */
  public static void main(String[] args) {
    // sample
    Instance instance =
        Instance.builder()
            .periods(6)
            .doors(DoorPool.INBOUND, 1)
            .doors(DoorPool.OUTBOUND, 1)
            .add(InboundTruck.builder("I1").wish(0, 2).load("Lyon", 20).load("Nice", 13).build())
            .add(OutboundTruck.builder("O1").wish(1, 3).destination("Lyon").capacity(20).build())
            .add(OutboundTruck.builder("O2").wish(3, 5).destination("Nice").capacity(13).build())
            .build();

    Plan plan = Planner.plan(instance, Strategy.AUTO); // or Strategy.H1, H2, EXACT

    System.out.println(plan.status() + ", cost " + plan.objective());
    plan.visits().forEach(System.out::println); // slot and door of each truck
    plan.moves().forEach(System.out::println); // every pallet move
    // end
  }
}

package com.example.wms;

import io.crossdock.DoorPool;
import io.crossdock.Formulation;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.PlanChecker;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.SolverException;
import io.crossdock.Strategy;

/** Plans a small day, and fails unless what happens contains each argument. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    String outcome = plan();
    System.out.println(outcome);
    for (String expected : arguments) {
      if (!outcome.contains(expected)) {
        throw new AssertionError("expected: " + expected);
      }
    }
  }

  private static String plan() {
    Instance instance =
        Instance.builder()
            .periods(8)
            .doors(DoorPool.INBOUND, 1)
            .doors(DoorPool.OUTBOUND, 1)
            .add(InboundTruck.builder("I1").wish(0, 2).load("Lyon", 20).load("Gent", 5).build())
            .add(InboundTruck.builder("I2").wish(1, 3).load("Gent", 10).build())
            .add(OutboundTruck.builder("O1").wish(1, 4).destination("Lyon").capacity(20).build())
            .add(OutboundTruck.builder("O2").wish(3, 6).destination("Gent").capacity(15).build())
            .build();
    try {
      // With these options there is no search, so only the solver can find the plan.
      PlanOptions options =
          PlanOptions.builder().formulation(Formulation.PAPER).workLimit(10_000).build();
      Plan plan = Planner.plan(instance, Strategy.EXACT, options);
      boolean valid = PlanChecker.check(instance, plan.schedule()).isValid();
      return valid ? "planned by " + plan.solver().orElseThrow() : "an invalid plan";
    } catch (SolverException e) {
      return e.getMessage();
    }
  }
}

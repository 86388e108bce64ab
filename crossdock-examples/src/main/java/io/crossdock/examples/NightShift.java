package io.crossdock.examples;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.PlanDiff;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Replanning;
import io.crossdock.SiteClock;
import io.crossdock.Strategy;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** Clock times in and out, on the night the clocks go back, and a replan for a late truck. */
public final class NightShift {
  private NightShift() {}

  /** Plans the shift, then revises the plan. */
  public static void main(String[] args) {
    // sample
    ZonedDateTime start = ZonedDateTime.of(2026, 10, 24, 22, 0, 0, 0, ZoneId.of("Europe/Paris"));
    ZonedDateTime one = start.plusHours(3);
    ZonedDateTime three = one.withHour(3);
    SiteClock clock = SiteClock.of(start, Duration.ofMinutes(30));
    InboundTruck in = InboundTruck.builder("I1").wish(clock, one, three).load("Lyon", 33).build();
    OutboundTruck out =
        OutboundTruck.builder("O1")
            .wish(clock, one, three)
            .destination("Lyon")
            .capacity(33)
            .build();
    Instance night =
        Instance.builder()
            .clock(clock)
            .periods(clock.periodAt(one.withHour(6)))
            .doors(DoorPool.INBOUND, 1)
            .doors(DoorPool.OUTBOUND, 1)
            .add(in)
            .add(out)
            .build();
    Plan plan = Planner.plan(night, Strategy.AUTO);
    System.out.println("O1 leaves at " + plan.visit("O1").departure().orElseThrow());
    // end

    // sample
    InboundTruck late = in.toBuilder().allowed(clock, three, three.plusHours(3)).build();
    Instance updated = night.toBuilder().replace(late).build();
    Replanning fromNow = Replanning.of(plan.schedule(), clock.periodFrom(one));
    PlanOptions options = PlanOptions.builder().replanning(fromNow).build();
    Plan revised = Planner.plan(updated, Strategy.AUTO, options);
    PlanDiff diff = PlanDiff.between(plan.schedule(), revised.schedule());
    diff.changes().forEach(change -> System.out.println(change.describe(clock)));
    // end
  }
}

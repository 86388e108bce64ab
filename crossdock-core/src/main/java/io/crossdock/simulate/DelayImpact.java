package io.crossdock.simulate;

import io.crossdock.Truck;
import java.util.Locale;

/** What happens when one truck is late and all else goes to plan. Immutable. */
public final class DelayImpact {
  private final Truck truck;
  private final int delay;
  private final double extraCost;

  DelayImpact(Truck truck, int delay, double extraCost) {
    this.truck = truck;
    this.delay = delay;
    this.extraCost = extraCost;
  }

  /** Returns the late truck. */
  public Truck truck() {
    return truck;
  }

  /** Returns the periods by which it is late: the test's mean delay, rounded. */
  public int delay() {
    return delay;
  }

  /** Returns what the day then costs beyond the plan. */
  public double extraCost() {
    return extraCost;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s, delay %d: extra cost %.2f", truck, delay, extraCost);
  }
}

package io.crossdock.internal.simulate;

/** How one day differs from its plan. A new one does not differ at all. Not thread-safe. */
public final class Scenario {
  /** The periods by which each truck misses its planned arrival; at most the horizon. */
  public final int[] delay;

  /** The pallets that each lot really holds. */
  public final int[] lotPallets;

  /** Starts from the plan. */
  public Scenario(Script script) {
    delay = new int[script.day.truckCount()];
    lotPallets = script.lotPallets.clone();
  }
}

package io.crossdock.internal.simulate;

import io.crossdock.internal.problem.Day;
import io.crossdock.internal.random.Seeds;

/**
 * Draws scenarios. A draw depends on the seed, the run and the truck's id alone, so that two plans
 * of one day meet the same surprises and can be compared with few runs. Thread-safe.
 */
public final class Sampler {
  /**
   * Who draws. It is the last bit of every key, so a plan is never tested on what it was fit to.
   */
  public enum Purpose {
    TESTING,
    PLANNING
  }

  private enum Draw {
    DELAY,
    LOAD_DIFFERS,
    WHICH_LOT,
    DIFFERENCE
  }

  private final Script script;
  private final Disturbances disturbances;
  private final Purpose purpose;
  private final long[] truckKeys;

  /** Prepares the draws for a plan. */
  public Sampler(Script script, Disturbances disturbances, long seed, Purpose purpose) {
    this.script = script;
    this.disturbances = disturbances;
    this.purpose = purpose;
    truckKeys = new long[script.day.truckCount()];
    for (int t = 0; t < truckKeys.length; t++) {
      String id = script.day.truck(t).id();
      long key = Seeds.mix(seed);
      for (int k = 0; k < id.length(); k++) {
        key = Seeds.mix(key + id.charAt(k));
      }
      truckKeys[t] = key;
    }
  }

  /** Returns the scenario of a run. A truck that has docked already holds no surprise. */
  public Scenario scenario(int run) {
    Scenario scenario = new Scenario(script);
    for (int t = 0; t < truckKeys.length; t++) {
      if (!script.isToCome(t)) {
        continue;
      }
      long key = Seeds.mix(truckKeys[t] + run);
      // The second half of a vehicle is as late as the first makes it.
      boolean follows = !script.day.isInbound(t) && script.day.partner(t) != Day.NONE;
      scenario.delay[t] =
          follows ? 0 : disturbances.delay(uniform(key, Draw.DELAY), script.day.periods());
      int[] lots = script.day.cargo().lotsOf(t);
      if (lots.length > 0 && uniform(key, Draw.LOAD_DIFFERS) < disturbances.loadProbability()) {
        int lot = lots[(int) (uniform(key, Draw.WHICH_LOT) * lots.length)];
        int most = disturbances.maxLoadDifference();
        int difference = (int) (uniform(key, Draw.DIFFERENCE) * 2 * most) - most;
        difference += difference >= 0 ? 1 : 0;
        scenario.lotPallets[lot] = Math.max(0, script.lotPallets[lot] + difference);
      }
    }
    return scenario;
  }

  private double uniform(long key, Draw draw) {
    return Seeds.uniform(((key + draw.ordinal()) << 1) | purpose.ordinal());
  }
}

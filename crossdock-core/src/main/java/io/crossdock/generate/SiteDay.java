package io.crossdock.generate;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.Window;
import io.crossdock.internal.random.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** One generated site day, drawn around a {@link HiddenPlan}. */
final class SiteDay {
  private static final int DOOR_RATE = 20;
  private static final int LONGEST_WISH = 5;
  private static final double INBOUND_PEAK = 0.25;
  private static final double OUTBOUND_PEAK = 0.65;
  private static final double DESTINATION_SKEW = 0.6;

  private final int periods;
  private final Random random;
  private final HiddenPlan hidden;
  private final Instance instance;

  /** What to draw. The trucks are those of both sides, and the doors those of each. */
  record Recipe(
      int trucks, int periods, int doors, int destinations, Set<SiteRule> rules, DockShape shape) {}

  SiteDay(Recipe recipe, long seed) {
    periods = recipe.periods;
    random = Seeds.stream(seed);
    Draws draws = new Draws(seed, recipe.rules);
    List<Window> arrivals = wishes(recipe.trucks - recipe.trucks / 2, INBOUND_PEAK);
    List<Window> departures = wishes(recipe.trucks / 2, OUTBOUND_PEAK);
    int[] bound = destinationsOf(departures.size(), recipe.destinations);
    hidden = new HiddenPlan(arrivals, departures, periods, recipe.doors, draws);
    hidden.drawFreight(bound, random);
    Instance.Builder day =
        Instance.builder().periods(periods).doorRate(DOOR_RATE).changeover(hidden.changeover());
    Weights.Builder weights = Weights.builder().inbound(2).outbound(2);
    new SiteFreight(hidden, draws).draw(bound, recipe.destinations, day, weights);
    if (draws.has(SiteRule.NAMED_DOORS)) {
      new SiteDoors(hidden, draws).draw(recipe.shape, day, weights);
    } else {
      day.doors(DoorPool.INBOUND, recipe.doors).doors(DoorPool.OUTBOUND, recipe.doors);
    }
    hidden.inbound.forEach(booking -> day.add(timed(booking, HiddenPlan.LEEWAY)));
    hidden.outbound.forEach(booking -> day.add(timed(booking, periods)));
    instance = day.weights(weights.build()).build();
  }

  Instance instance() {
    return instance;
  }

  HiddenPlan hidden() {
    return hidden;
  }

  /** Wishes in order of their start, which follows a triangular distribution. */
  private List<Window> wishes(int trucks, double peak) {
    List<Window> wishes = new ArrayList<>();
    for (int k = 0; k < trucks; k++) {
      int length = HiddenPlan.STAY + random.nextInt(LONGEST_WISH - HiddenPlan.STAY + 1);
      double u = random.nextDouble();
      double share = u < peak ? Math.sqrt(u * peak) : 1 - Math.sqrt((1 - u) * (1 - peak));
      int start = (int) (share * (periods - length + 1));
      wishes.add(new Window(start, start + length));
    }
    wishes.sort(Comparator.comparingInt(Window::start));
    return wishes;
  }

  /** One truck for each destination, the others by a power law, in random order. */
  private int[] destinationsOf(int trucks, int destinations) {
    double[] cumulative = new double[destinations];
    double total = 0;
    for (int d = 0; d < destinations; d++) {
      total += StrictMath.pow(d + 1, -DESTINATION_SKEW);
      cumulative[d] = total;
    }
    int[] bound = new int[trucks];
    for (int o = 0; o < trucks; o++) {
      int found =
          o < destinations ? o : Arrays.binarySearch(cumulative, random.nextDouble() * total);
      int place = random.nextInt(o + 1);
      bound[o] = bound[place];
      bound[place] = found < 0 ? -found - 1 : found;
    }
    return bound;
  }

  /** The allowed window widens where it must to hold the hidden slot, as on a crowded day. */
  private Truck timed(Booking<?> booking, int mayOverstay) {
    Window wish = booking.wish;
    int earliest = Math.min(Math.max(0, wish.start() - HiddenPlan.LEEWAY), booking.slot.start());
    int latest = Math.max(Math.min(periods, wish.end() + mayOverstay), booking.slot.end());
    return booking
        .truck
        .wish(wish.start(), wish.end())
        .allowed(earliest, latest)
        .minStay(HiddenPlan.STAY)
        .build();
  }
}

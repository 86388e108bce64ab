package io.crossdock.generate;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Limits;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.OptionalInt;

/**
 * Generates days like those of a pallet network's hub: full trailers with mixed loads, a morning
 * peak inbound, an evening peak outbound, and a few destinations that take much of the volume.
 * Every day has a plan, whichever {@link SiteRule}s it is given. Immutable and thread-safe.
 */
public final class SiteGenerator {
  private static final int MIN_PERIODS = 8;

  /** Doors are busy for this share of the day if every truck stays as briefly as it may. */
  private static final double DOOR_USE = 0.28;

  private final SiteDay.Recipe recipe;

  private SiteGenerator(Builder builder) {
    int trucks = builder.trucks;
    int doors = builder.doors.orElse((int) Math.ceil(trucks / (DOOR_USE * builder.periods)));
    int destinations =
        builder.destinations.orElse((int) Math.round(0.42 * StrictMath.pow(trucks, 0.8)));
    recipe =
        new SiteDay.Recipe(
            trucks,
            builder.periods,
            doors,
            destinations,
            EnumSet.copyOf(builder.rules),
            builder.shape);
  }

  /** Starts from a day of 80 trucks over 32 periods. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the day for a seed: the same one on every JVM.
   *
   * @throws InvalidInputException if the day comes out larger than {@link Limits} allows
   */
  public Instance generate(long seed) {
    return draw(seed).instance();
  }

  SiteDay draw(long seed) {
    return new SiteDay(recipe, seed);
  }

  /** Builds a {@link SiteGenerator}. Not thread-safe. */
  public static final class Builder {
    private int trucks = 80;
    private int periods = 32;
    private OptionalInt doors = OptionalInt.empty();
    private OptionalInt destinations = OptionalInt.empty();
    private final EnumSet<SiteRule> rules = EnumSet.noneOf(SiteRule.class);
    private DockShape shape = DockShape.I;

    private Builder() {}

    /** Sets the trucks of both sides together; 80 by default. An odd one is inbound. */
    public Builder trucks(int count) {
      trucks = count;
      return this;
    }

    /** Sets the horizon, in half hours; 32 by default. */
    public Builder periods(int count) {
      periods = count;
      return this;
    }

    /** Sets the doors on each side; by default one for every nine trucks of a 32-period day. */
    public Builder doors(int perSide) {
      doors = OptionalInt.of(perSide);
      return this;
    }

    /** Sets the destinations; by default 14 for 80 trucks and 105 for 1,000. */
    public Builder destinations(int count) {
      destinations = OptionalInt.of(count);
      return this;
    }

    /** Adds rules of format 2, and those that they need; none by default. */
    public Builder with(SiteRule... more) {
      return with(Arrays.asList(given(more, "rules")));
    }

    /** Adds rules of format 2, such as {@link SiteRule#freight()}, and those that they need. */
    public Builder with(Collection<SiteRule> more) {
      for (SiteRule rule : given(more, "rules")) {
        rules.add(given(rule, "a rule"));
        rules.add(rule.prerequisite());
      }
      return this;
    }

    /** Adds {@link SiteRule#TRAVEL} on a dock of this shape; that rule alone gives an I. */
    public Builder dock(DockShape outline) {
      shape = given(outline, "dock");
      return with(SiteRule.TRAVEL);
    }

    /**
     * Returns the generator.
     *
     * @throws InvalidInputException with every fault found
     */
    public SiteGenerator build() {
      Parameters check = new Parameters();
      boolean counted = check.inRange("trucks", trucks, 2, Limits.MAX_TRUCKS);
      boolean timed = check.inRange("periods", periods, MIN_PERIODS, Limits.MAX_PERIODS);
      if (doors.isPresent()) {
        boolean changeover = rules.contains(SiteRule.CHANGEOVER);
        int fewest = counted && timed ? HiddenPlan.fewestDoors(trucks, periods, changeover) : 1;
        check.inRange("doors", doors.getAsInt(), fewest, Limits.MAX_DOORS);
      }
      int outbound = (counted ? trucks : Limits.MAX_TRUCKS) / 2;
      check.inRange("destinations", destinations.orElse(1), 1, outbound);
      check.throwIfFaulty();
      return new SiteGenerator(this);
    }
  }
}

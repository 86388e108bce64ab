package io.crossdock.generate;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A rule of format 2 that {@link SiteGenerator} can put in a day. Later versions may add more. */
public enum SiteRule {
  /** Inbound trucks bring shipments in place of loads. */
  SHIPMENTS,
  /** Every pallet is a shipment of its own. Brings {@link #SHIPMENTS}. */
  SINGLE_PALLETS,
  /** Some shipments have a due time. Brings {@link #SHIPMENTS}. */
  DUE_TIMES,
  /** Some shipments may leave on one truck only. Brings {@link #SHIPMENTS}. */
  ASSIGNED_TRUCKS,
  /** Some freight is in stock before the day. */
  STOCK,
  /** Some outbound trucks have several stops. */
  TOURS,
  /** There are too few pallets to fill every truck, and minimum loads are soft. */
  PART_LOADS,
  /** Every truck has a longest stay. */
  MAX_STAY,
  /** Some trucks pay for each period at the door. */
  STAY_COST,
  /** Some trucks may be left out, and some outbound ones are not needed. */
  SKIP_COST,
  /** A door stays empty for a period between two trucks. */
  CHANGEOVER,
  /** Doors have names. Each rule below brings this one. */
  NAMED_DOORS,
  /** Some doors are chilled, and some trucks need that. */
  NEEDS,
  /** Some trucks may use a few doors only. */
  ALLOWED_DOORS,
  /** Some doors close for a while. */
  CLOSURES,
  /** Some vehicles unload and then load, at further doors that serve both sides. */
  FOLLOWS,
  /** Some doors have a limit on their pallets in the day. */
  PALLET_LIMITS,
  /** Neighbouring doors share a limit on their pallets in a period. */
  AREAS,
  /** Doors and storage have positions, on a dock of some {@link DockShape}, and travel a price. */
  TRAVEL;

  /** Returns the rules on freight and trucks, without {@link #SINGLE_PALLETS}. */
  public static Set<SiteRule> freight() {
    Set<SiteRule> rules = EnumSet.range(DUE_TIMES, SKIP_COST);
    rules.add(SHIPMENTS);
    return Collections.unmodifiableSet(rules);
  }

  /** Returns the rules on doors. */
  public static Set<SiteRule> doors() {
    return Collections.unmodifiableSet(EnumSet.range(CHANGEOVER, TRAVEL));
  }

  /** Returns the rule that this one cannot do without, or itself. */
  SiteRule prerequisite() {
    return switch (this) {
      case SINGLE_PALLETS, DUE_TIMES, ASSIGNED_TRUCKS -> SHIPMENTS;
      case NEEDS, ALLOWED_DOORS, CLOSURES, FOLLOWS, PALLET_LIMITS, AREAS, TRAVEL -> NAMED_DOORS;
      default -> this;
    };
  }
}

package io.crossdock.io.internal.lists;

import io.crossdock.io.DateOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to read a site's lists.
 *
 * @param lists the rules of each list that has any
 * @param dateOrder how to read 03/04/2026
 * @param dates what a date column means after midnight; null to judge by the list
 * @param skipOutside whether every truck wished outside the day is left out
 * @param sameVehicle whether an id on both sides is one vehicle that unloads and then loads
 */
public record Mapping(
    Map<ListKind, ListRules> lists,
    @Nullable DateOrder dateOrder,
    @Nullable Dates dates,
    boolean skipOutside,
    boolean sameVehicle) {
  /** The mapping of a site that has none. */
  public static final Mapping NONE = new Mapping(Map.of(), null, null, false, false);

  /** The meanings of a date column in a day that runs past midnight. */
  public enum Dates {
    /** The date of the time beside it. */
    CALENDAR,
    /** The date on which the shift began. */
    SHIFT
  }

  /** Returns a copy with another date order. */
  public Mapping with(DateOrder order) {
    return new Mapping(lists, order, dates, skipOutside, sameVehicle);
  }

  /** Tells whether this describes inbound and outbound trucks as two lists. */
  public boolean splitsTrucks() {
    return lists.containsKey(ListKind.INBOUND) || lists.containsKey(ListKind.OUTBOUND);
  }

  /** Two lists that look alike can share the rules given for "trucks". */
  ListRules of(ListKind kind) {
    ListKind stated = lists.containsKey(kind) || kind.side() == null ? kind : ListKind.TRUCKS;
    return lists.getOrDefault(stated, ListRules.NONE);
  }
}

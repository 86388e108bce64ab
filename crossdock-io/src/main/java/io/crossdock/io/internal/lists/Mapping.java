package io.crossdock.io.internal.lists;

import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.time.Moment;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to read a site's lists.
 *
 * @param lists the rules of each list that has any
 * @param dateOrder how to read 03/04/2026
 * @param dates what a date column means after midnight; null to judge by the list
 * @param skipOutside whether every truck wished outside the day is left out
 * @param sameVehicle whether an id on both sides is one vehicle that unloads and then loads
 * @param anyTime the starts, folded, that stand for any time on their date
 * @param keepLength whether a truck stays as long as it booked; null if only a day of bookings does
 */
public record Mapping(
    Map<ListKind, ListRules> lists,
    @Nullable DateOrder dateOrder,
    @Nullable Dates dates,
    boolean skipOutside,
    boolean sameVehicle,
    Set<String> anyTime,
    @Nullable Boolean keepLength) {
  /** The mapping of a site that has none. */
  public static final Mapping NONE =
      new Mapping(Map.of(), null, null, false, false, Set.of(), null);

  /** The meanings of a date column in a day that runs past midnight. */
  public enum Dates {
    /** The date of the time beside it. */
    CALENDAR,
    /** The date on which the shift began. */
    SHIFT
  }

  /** Returns a copy with another date order. */
  public Mapping with(DateOrder order) {
    return new Mapping(lists, order, dates, skipOutside, sameVehicle, anyTime, keepLength);
  }

  /**
   * Returns the mapping for trucks that have no load list, whose only work is their booked time.
   */
  Mapping forBookings() {
    return new Mapping(
        lists,
        dateOrder,
        dates,
        skipOutside,
        sameVehicle,
        anyTime,
        keepLength == null || keepLength);
  }

  /** Tells whether a start stands for any time: as it is written, or as the time that it is. */
  boolean isAnyTime(String cell, @Nullable Moment time) {
    return anyTime.contains(Spelling.fold(cell))
        || (time != null && anyTime.contains(time.time().toString()));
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

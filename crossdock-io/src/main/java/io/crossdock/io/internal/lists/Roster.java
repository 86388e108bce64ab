package io.crossdock.io.internal.lists;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import io.crossdock.io.internal.WindowDraft;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which trucks of the lists belong to the day, and remembers those that do not. */
final class Roster {
  private static final Topic NEXT_MORNING =
      Topic.of(
          Kind.TIME_MOVED,
          "took the date of {rows} as the shift's, so their times are on the next morning",
          "in a mapping, set \"dates\" to shift or calendar",
          "date");

  private static final Topic ALONE =
      Topic.of(
          Kind.ROWS_DOUBTFUL,
          "kept {rows} of trucks that follow one that was left out, as vehicles of their own",
          "check that they still come",
          "follows");

  private final @Nullable SiteTimes times;
  private final Mapping mapping;
  private final DayDraft day;
  private final Faults faults;
  private final TruckRows joined = new TruckRows();
  private final List<TruckDraft> rows = new ArrayList<>();
  private final Map<String, TruckDraft> byId = new LinkedHashMap<>();
  private final Map<TruckDraft, LocalDate> listedDates = new HashMap<>();
  private final Set<String> cancelled = new HashSet<>();
  private final Set<String> onOtherDays = new HashSet<>();

  /** Trucks that are in the day only if their date is the shift's, which the whole list decides. */
  private final Set<TruckDraft> ifShiftDated = new HashSet<>();

  private Map<String, String> secondVisits = Map.of();
  private boolean sawOtherDates;
  private @Nullable String firstOutside;

  Roster(Instance site, Mapping mapping, DayDraft day, Faults faults) {
    times = site.clock().map(clock -> new SiteTimes(clock, site.periods())).orElse(null);
    this.mapping = mapping;
    this.day = day;
    this.faults = faults;
  }

  void cancel(String id) {
    cancelled.add(id);
  }

  /** Tells whether a row belongs to another day, and notes it if so. A null wish was unreadable. */
  boolean leavesOut(Row row, String id, @Nullable WindowDraft wish, @Nullable LocalDate date) {
    if (times == null) {
      return false;
    }
    sawOtherDates |= date != null && !date.equals(times.firstDate());
    if (wish instanceof WindowDraft.Times typed) {
      Moment from = start(typed, date, times);
      Moment to = end(typed, from, times);
      boolean outside =
          times.misses(from, to)
              && (mapping.skipOutside()
                  || (from.date() != null && times.waiting(from, to).isEmpty()));
      if (!outside || mayBeShiftDated(typed, date, times)) {
        return false;
      }
      skip(row.place(), id, when(from), times);
    } else if (wish == null && date != null) {
      skip(row.place(), id, date.toString(), times);
    } else {
      return false;
    }
    return true;
  }

  private Moment start(WindowDraft.Times wish, @Nullable LocalDate date, SiteTimes times) {
    Moment from = Objects.requireNonNull(wish.from());
    if (date == null || from.date() != null || mapping.dates() != Mapping.Dates.SHIFT) {
      return date == null ? from : from.on(date);
    }
    // A shift's date is the site's, in whichever zone the list gives its times.
    Moment local =
        from.zone() == null || from.zone() instanceof ZoneOffset ? from : times.local(from);
    return local.on(times.isAfterMidnight(local.time()) ? date.plusDays(1) : date);
  }

  /** A length counts from the start on its date, since the clocks may change on that night. */
  private static Moment end(WindowDraft.Times wish, Moment from, SiteTimes times) {
    Duration length = wish.length();
    return length == null ? Objects.requireNonNull(wish.to()) : times.after(from, length);
  }

  private boolean mayBeShiftDated(
      WindowDraft.Times wish, @Nullable LocalDate date, SiteTimes times) {
    Moment from = Objects.requireNonNull(wish.from());
    return mapping.dates() == null
        && times.firstDate().equals(date)
        && from.date() == null
        && (from.zone() == null || from.zone() instanceof ZoneOffset)
        && times.isAfterMidnight(from.time())
        && times.misses(from.on(times.firstDate()), Objects.requireNonNull(wish.to()));
  }

  private static String when(Moment from) {
    return (from.date() == null ? "" : from.date() + " ") + from.time();
  }

  private void skip(Place place, String id, String when, SiteTimes times) {
    String example = Spelling.shorten(id) + " (" + when + ")";
    String lead = "left out {rows} outside the day (" + times + ")";
    faults.notes().add(Topic.of(Kind.ROWS_SKIPPED, lead, ""), place, example, id, null);
    onOtherDays.add(id);
    firstOutside = firstOutside == null ? example : firstOutside;
  }

  /** Adds a row's truck and dates its wish; or returns the truck that an earlier row gave. */
  TruckDraft add(Row row, TruckDraft truck, @Nullable LocalDate date) {
    TruckDraft first = joined.join(row, truck);
    if (!first.equals(truck)) {
      return first;
    }
    if (times != null && truck.wish instanceof WindowDraft.Times typed) {
      Moment from = start(typed, date, times);
      if (mayBeShiftDated(typed, date, times)) {
        ifShiftDated.add(truck);
        from = Objects.requireNonNull(typed.from()).on(times.firstDate().plusDays(1));
      }
      truck.wish = new WindowDraft.Times(from, end(typed, from, times), typed.length());
      LocalDate listed = date == null ? from.date() : date;
      if (listed != null) {
        listedDates.put(truck, listed);
      }
    }
    rows.add(truck);
    day.add(truck);
    return truck;
  }

  /**
   * Settles the night's dates once every list is read. A list with a single date was exported for
   * one shift; one with several goes by the calendar.
   */
  void close() {
    for (TruckDraft truck : rows) {
      String id = Objects.requireNonNullElse(truck.id, "");
      if (times != null
          && ifShiftDated.contains(truck)
          && truck.wish instanceof WindowDraft.Times wish) {
        Moment from = Objects.requireNonNull(wish.from());
        if (sawOtherDates) {
          String used =
              times.firstDate() + " " + from.time() + ", unless a mapping sets \"dates\" to shift";
          skip(truck.place, id, used, times);
          continue;
        }
        faults.notes().add(NEXT_MORNING, truck.place, id + " (" + when(from) + ")", id, null);
      }
    }
    if (sawOtherDates) {
      rows.removeAll(ifShiftDated);
      day.removeAll(ifShiftDated);
    }
    Set<TruckDraft> duplicates = joined.duplicates(rows, faults);
    rows.removeAll(duplicates);
    day.removeAll(duplicates);
    index();
  }

  private void index() {
    secondVisits = Vehicles.link(rows, mapping.sameVehicle(), faults);
    for (TruckDraft truck : rows) {
      if (truck.id != null) {
        byId.putIfAbsent(truck.id, truck);
      }
    }
    for (TruckDraft truck : rows) {
      String first = truck.follows;
      if (first != null && isLeftOut(first, DoorPool.INBOUND)) {
        faults.notes().add(ALONE, truck.place, String.valueOf(truck.id), truck.id, first);
        truck.follows = null;
      }
    }
  }

  /** Returns the id that the outbound truck listed under this one has in the day. */
  String outboundId(String listed) {
    return secondVisits.getOrDefault(listed, listed);
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Says why there are no trucks. */
  String whyEmpty() {
    if (firstOutside != null) {
      return "every truck lies outside the day ("
          + times
          + "), the first being "
          + firstOutside
          + "; check the day's date, the date order and the list's date column";
    }
    return cancelled.isEmpty()
        ? "there are no trucks below the header; export the list again"
        : "every truck is left out by its status; check the list and the mapping";
  }

  Collection<TruckDraft> trucks() {
    return byId.values();
  }

  List<String> ids(DoorPool side) {
    return byId.entrySet().stream()
        .filter(e -> e.getValue().side == side)
        .map(Map.Entry::getKey)
        .toList();
  }

  @Nullable TruckDraft truck(String id) {
    return byId.get(id);
  }

  boolean hasInbound() {
    return rows.stream().anyMatch(truck -> truck.side == DoorPool.INBOUND);
  }

  /** Tells whether every visit of this side under an id was left out. */
  boolean isLeftOut(String id, DoorPool side) {
    TruckDraft kept = byId.get(id);
    return !id.isEmpty()
        && (kept == null || kept.side != side)
        && (cancelled.contains(id) || onOtherDays.contains(id));
  }

  /** Tells whether a truck of the day is listed for other days too, under the same id. */
  boolean recurs(String id) {
    return byId.containsKey(id) && onOtherDays.contains(id);
  }

  /** Tells whether a date begins only after the day. */
  boolean isLater(LocalDate date) {
    return times != null && date.isAfter(times.firstDate()) && !times.touches(date);
  }

  /** Tells whether a load's date is not that of its truck's visit. */
  boolean isOtherDay(String id, LocalDate date) {
    LocalDate listed = recurs(id) ? listedDates.get(byId.get(id)) : null;
    return listed != null ? !listed.equals(date) : times != null && !times.touches(date);
  }
}

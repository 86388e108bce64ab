package io.crossdock.io.internal;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Limits;
import io.crossdock.OutboundTruck;
import io.crossdock.SiteClock;
import io.crossdock.Truck;
import io.crossdock.Warning.Kind;
import io.crossdock.Window;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.time.SiteTimes;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns what was read into an {@link Instance}. A harmless value stands in for each one that was
 * refused, so that the instance's own validation still runs and every fault comes out at once.
 */
public final class DayDraft {
  private static final Topic WAITING =
      Topic.of(
          Kind.TIME_MOVED,
          "trucks wished just before the day are taken to be waiting at its start",
          "remove those that have left",
          "wish");

  private final Faults faults;
  private final Place file;
  private final List<TruckDraft> trucks = new ArrayList<>();
  private final Map<String, Place> placeById = new HashMap<>();
  private int loadEntries;
  private @Nullable SiteClock clock;
  private @Nullable Rounding rounding;
  private int periods;
  private boolean clockReported;

  /** Starts a day whose general faults belong to {@code file}. */
  public DayDraft(Place file, Faults faults) {
    this.file = file;
    this.faults = faults;
  }

  /** Adds a truck. */
  public void add(TruckDraft truck) {
    trucks.add(truck);
    checkLimit(trucks.size(), Limits.MAX_TRUCKS, "trucks", truck.place);
  }

  /** Takes trucks out again. */
  public void removeAll(Set<TruckDraft> unwanted) {
    trucks.removeAll(unwanted);
  }

  /** Counts one more entry in some truck's load. */
  public void countLoadEntry(Place place) {
    checkLimit(++loadEntries, Limits.MAX_LOAD_ENTRIES, "load entries", place);
  }

  private void checkLimit(int count, int max, String what, Place place) {
    if (count > max) {
      throw faults.fatal(
          place, "the day is over the limit of " + max + " " + what + "; split the day");
    }
  }

  /** Notes that the clock was refused, so that the times in the file are not blamed for it. */
  public void clockRefused() {
    clockReported = true;
  }

  /** Sets the clock and the periods; {@code horizon} is 0 if it was refused. */
  public void horizon(@Nullable SiteClock siteClock, int horizon) {
    clock = siteClock;
    periods = horizon;
    rounding = clock == null || periods == 0 ? null : new Rounding(clock, periods);
  }

  /** Notes a time at which one of the site's settings changes, in case it has to be rounded. */
  public void settingChanges(Place place, String field, ZonedDateTime time) {
    if (rounding != null) {
      rounding.setting(place, field, time);
    }
  }

  /** Adds the trucks to a site and returns the day. */
  public Instance build(Instance.Builder site) {
    for (int k = 0; k < trucks.size(); k++) {
      TruckDraft draft = trucks.get(k);
      String id = draft.id != null ? draft.id : "#" + (k + 1) + " (no id)";
      placeById.put(id, draft.place);
      site.add(truck(id, draft));
      draft.load.clear();
    }
    Instance day = null;
    try {
      day = site.periods(periods).build();
    } catch (InvalidInputException e) {
      for (String fault : e.faults()) {
        if (periods != 0 || !fault.startsWith("periods ")) {
          faults.add(placeOf(fault), fault);
        }
      }
    }
    faults.check();
    Objects.requireNonNull(day);
    if (rounding != null) {
      rounding.report(day, file, faults.notes());
    }
    return day;
  }

  /** The instance's faults start with their truck, whose line is known here. */
  private Place placeOf(String fault) {
    String lead = "truck ";
    if (fault.startsWith(lead)) {
      for (int end = fault.indexOf(": "); end > 0; end = fault.indexOf(": ", end + 1)) {
        Place place = placeById.get(fault.substring(lead.length(), end));
        if (place != null) {
          return place;
        }
      }
    }
    return file;
  }

  private Truck truck(String id, TruckDraft draft) {
    Truck.Builder<?> truck =
        draft.side == DoorPool.INBOUND ? inbound(id, draft) : outbound(id, draft);
    Window wish = window(draft, "wish", draft.wish, false).orElse(new Window(0, 1));
    truck.wish(wish.start(), wish.end());
    window(draft, "allowed", draft.allowed, true).ifPresent(w -> truck.allowed(w.start(), w.end()));
    window(draft, "pinned", draft.pinned, true).ifPresent(w -> truck.pinned(w.start(), w.end()));
    length(draft, "minStay", draft.minStay).ifPresent(truck::minStay);
    Optional.ofNullable(draft.earlyCost).ifPresent(truck::earlyCost);
    Optional.ofNullable(draft.lateCost).ifPresent(truck::lateCost);
    return truck.build();
  }

  private static InboundTruck.Builder inbound(String id, TruckDraft draft) {
    InboundTruck.Builder truck = InboundTruck.builder(id);
    draft.load.forEach(truck::load);
    return truck;
  }

  private static OutboundTruck.Builder outbound(String id, TruckDraft draft) {
    OutboundTruck.Builder truck =
        OutboundTruck.builder(id)
            .destination(Objects.requireNonNullElse(draft.destination, "?"))
            .capacity(Objects.requireNonNullElse(draft.capacity, 0));
    if (draft.capacity != null && draft.minLoad != null) {
      truck.minLoad(draft.minLoad);
    }
    return truck;
  }

  private Optional<Window> window(
      TruckDraft truck, String field, @Nullable WindowDraft draft, boolean hard) {
    if (draft instanceof WindowDraft.Periods given) {
      return Optional.of(given.window());
    }
    if (draft instanceof WindowDraft.Times times) {
      try {
        return round(truck, field, times, hard);
      } catch (BadValue e) {
        faults.add(truck.place, truck.subject() + ": " + e.about(field, times.toString()));
      }
    }
    return Optional.empty();
  }

  private Optional<Window> round(
      TruckDraft truck, String field, WindowDraft.Times times, boolean hard) throws BadValue {
    requireClock();
    if (clock == null || rounding == null) {
      return Optional.empty();
    }
    SiteTimes day = new SiteTimes(clock, periods);
    Optional<Duration> waiting = hard ? Optional.empty() : day.waiting(times.from(), times.to());
    if (waiting.isPresent()) {
      faults.notes().add(WAITING, truck.place, truck.id + " " + times, truck.id, null);
      return Optional.of(new Window(0, Math.min(periods, clock.periodsFor(waiting.get()))));
    }
    SiteTimes.Span span = day.place(times.from(), times.to());
    Window window =
        hard ? clock.within(span.from(), span.to()) : clock.covering(span.from(), span.to());
    if (window.length() < 1) {
      throw BadValue.which(
          "holds no whole period of " + clock.periodLength().toMinutes() + " minutes",
          "widen it, or shorten the periods");
    }
    rounding.window(truck, field, span, window);
    return Optional.of(window);
  }

  /** Rounds a shortest length up. */
  private Optional<Integer> length(TruckDraft truck, String field, @Nullable LengthDraft draft) {
    if (draft instanceof LengthDraft.Periods given) {
      return Optional.of(given.count());
    }
    if (draft instanceof LengthDraft.Time time) {
      try {
        requireClock();
      } catch (BadValue e) {
        String typed = time.duration().toMinutes() + " min";
        faults.add(truck.place, truck.subject() + ": " + e.about(field, typed));
      }
      if (clock != null && rounding != null) {
        int count = Math.max(1, clock.periodsFor(time.duration()));
        rounding.length(truck, field, time.duration(), count);
        return Optional.of(count);
      }
    }
    return Optional.empty();
  }

  /** A missing clock is one fault, however many times need it. */
  public void requireClock() throws BadValue {
    if (clock == null && !clockReported) {
      clockReported = true;
      throw SiteTimes.noClock();
    }
  }
}

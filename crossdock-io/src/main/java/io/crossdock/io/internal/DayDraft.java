package io.crossdock.io.internal;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Limits;
import io.crossdock.OutboundTruck;
import io.crossdock.SiteClock;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.io.internal.time.SiteTimes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns what was read into an {@link Instance}. A harmless value stands in for each one that was
 * refused, so that the instance's own validation still runs and every fault comes out at once.
 */
public final class DayDraft {
  private final Faults faults;
  private final Place file;
  private final List<TruckDraft> trucks = new ArrayList<>();
  private final Map<String, Place> placeById = new HashMap<>();
  private int loadEntries;
  private @Nullable SiteClock clock;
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

  /** Adds the trucks to a site and returns the day; {@code horizon} is 0 if it was refused. */
  public Instance build(Instance.Builder site, @Nullable SiteClock siteClock, int horizon) {
    clock = siteClock;
    periods = horizon;
    for (int k = 0; k < trucks.size(); k++) {
      TruckDraft draft = trucks.get(k);
      String id = draft.id != null ? draft.id : "#" + (k + 1) + " (no id)";
      placeById.put(id, draft.place);
      site.add(truck(id, draft));
      draft.load.clear();
    }
    Instance day = null;
    try {
      day = site.periods(horizon).build();
    } catch (InvalidInputException e) {
      for (String fault : e.faults()) {
        if (horizon != 0 || !fault.startsWith("periods ")) {
          faults.add(placeOf(fault), fault);
        }
      }
    }
    faults.check();
    return Objects.requireNonNull(day);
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
    Optional.ofNullable(draft.minStay).ifPresent(truck::minStay);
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
        return round(times, hard);
      } catch (BadValue e) {
        faults.add(truck.place, truck.subject() + ": " + e.about(field, times.toString()));
      }
    }
    return Optional.empty();
  }

  private Optional<Window> round(WindowDraft.Times times, boolean hard) throws BadValue {
    if (clock == null && !clockReported) {
      clockReported = true;
      throw SiteTimes.noClock();
    }
    if (clock == null || periods == 0) {
      return Optional.empty();
    }
    SiteTimes.Span span = new SiteTimes(clock, periods).place(times.from(), times.to());
    Window window =
        hard ? clock.within(span.from(), span.to()) : clock.covering(span.from(), span.to());
    if (window.length() < 1) {
      throw BadValue.which(
          "holds no whole period of " + clock.periodLength().toMinutes() + " minutes",
          "widen it, or shorten the periods");
    }
    return Optional.of(window);
  }
}

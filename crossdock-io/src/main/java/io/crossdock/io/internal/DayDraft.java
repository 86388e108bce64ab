package io.crossdock.io.internal;

import io.crossdock.DoorPool;
import io.crossdock.Fault;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Limits;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.Shipment;
import io.crossdock.SiteClock;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns what was read into an {@link Instance}. A harmless value stands in for each one that was
 * refused, so that the instance's own validation still runs and every fault comes out at once.
 */
public final class DayDraft {
  private final Faults faults;
  private final Place file;
  private final DayTimes times;
  private final List<TruckDraft> trucks = new ArrayList<>();
  private final List<DoorDraft> doors = new ArrayList<>();
  private final List<ShipmentDraft> stock = new ArrayList<>();

  /** By the words with which the instance's faults name a truck, door or shipment. */
  private final Map<String, Place> placeBySubject = new HashMap<>();

  private @Nullable LengthDraft changeover;
  private Place changeoverPlace;
  private @Nullable LengthDraft maxStay;
  private Place maxStayPlace;
  private int loadEntries;
  private int freightEntries;
  private int listEntries;
  private int periods;

  /** Starts a day whose general faults belong to {@code file}. */
  public DayDraft(Place file, Faults faults) {
    this.file = file;
    this.faults = faults;
    times = new DayTimes(faults);
    changeoverPlace = file;
    maxStayPlace = file;
  }

  /** Adds a truck. */
  public void add(TruckDraft truck) {
    trucks.add(truck);
    checkLimit(trucks.size(), Limits.MAX_TRUCKS, "trucks", truck.place);
    countListed(truck.destinations.size() + truck.needs.size() + truck.doors.size(), truck.place);
  }

  /** Adds a named door. */
  public void add(DoorDraft door) {
    doors.add(door);
    checkLimit(doors.size(), Limits.MAX_DOORS, "named doors", door.place);
    countListed(door.features.size() + door.closed.size(), door.place);
  }

  /** Adds a shipment in stock. */
  public void addStock(ShipmentDraft shipment) {
    stock.add(shipment);
    countStockEntry(shipment.place);
  }

  /** Sets the changeover. */
  public void changeover(Place place, @Nullable LengthDraft length) {
    changeoverPlace = place;
    changeover = length;
  }

  /** Sets the longest stay of the trucks that state none. */
  public void maxStay(Place place, @Nullable LengthDraft length) {
    maxStayPlace = place;
    maxStay = length;
  }

  /** Takes trucks out again. */
  public void removeAll(Set<TruckDraft> unwanted) {
    trucks.removeAll(unwanted);
  }

  /** Counts one more entry in some truck's load, or one more shipment on it. */
  public void countLoadEntry(Place place) {
    checkLimit(++loadEntries, Limits.MAX_LOAD_ENTRIES, "load entries", place);
    countStockEntry(place);
  }

  /** Counts one more entry in the initial stock. */
  public void countStockEntry(Place place) {
    checkLimit(++freightEntries, Limits.MAX_FREIGHT_ENTRIES, "load and stock entries", place);
  }

  private void countListed(int entries, Place place) {
    listEntries += entries;
    String what = "entries in destinations, needs, doors, features and closed";
    checkLimit(listEntries, Limits.MAX_LIST_ENTRIES, what, place);
  }

  private void checkLimit(int count, int max, String what, Place place) {
    if (count > max) {
      throw faults.fatal(
          place,
          Fault.Kind.TOO_LARGE,
          "the day is over the limit of " + max + " " + what + "; split the day");
    }
  }

  /** Notes that the clock was refused, so that the times in the file are not blamed for it. */
  public void clockRefused() {
    times.clockRefused();
  }

  /** Sets the clock and the periods; {@code horizon} is 0 if it was refused. */
  public void horizon(@Nullable SiteClock clock, int horizon) {
    periods = horizon;
    times.horizon(clock, horizon);
  }

  /** A missing clock is one fault, however many times need it. */
  public void requireClock() throws BadValue {
    times.requireClock();
  }

  /** Notes a time at which one of the site's settings changes, in case it has to be rounded. */
  public void settingChanges(Place place, String field, ZonedDateTime time) {
    times.rounding().ifPresent(rounding -> rounding.setting(place, field, time));
  }

  /** Hands one of the site's prices to the setter for its unit. */
  public void price(
      Place place,
      String field,
      @Nullable PriceDraft price,
      DoubleConsumer perPeriod,
      ObjDoubleConsumer<SiteClock> perHour) {
    times.price(new Subject(place, "", ""), field, price, perPeriod, perHour);
  }

  /** Adds the doors, the stock and the trucks to a site and returns the day. */
  public Instance build(Instance.Builder site) {
    times
        .shortest(new Subject(changeoverPlace, "", ""), "changeover", changeover, 0)
        .ifPresent(site::changeover);
    times.longest(new Subject(maxStayPlace, "", ""), "maxStay", maxStay).ifPresent(site::maxStay);
    doors.forEach(draft -> site.add(door(draft)));
    stock.forEach(draft -> site.addStock(shipment("stock", draft)));
    for (TruckDraft draft : trucks) {
      site.add(truck(draft));
      draft.load.clear();
      draft.shipments.clear();
    }
    Instance day = null;
    try {
      day = site.periods(periods).build();
    } catch (InvalidInputException e) {
      for (Fault fault : e.details()) {
        if (periods != 0 || !fault.field().orElse("").equals("periods")) {
          faults.add(placeOf(fault.toString()), fault);
        }
      }
    }
    faults.check();
    Instance valid = Objects.requireNonNull(day);
    times.rounding().ifPresent(rounding -> rounding.report(valid, file, faults.notes()));
    return valid;
  }

  private Subject subject(String kind, @Nullable String id, Place place) {
    String name = id != null ? id : "#" + (placeBySubject.size() + 1) + " (no id)";
    placeBySubject.put(kind + " " + name, place);
    return new Subject(place, kind, name);
  }

  /** The instance's faults start with their subject, whose line is known here. */
  private Place placeOf(String fault) {
    Place place = file;
    for (int end = fault.indexOf(": "); end > 0; end = fault.indexOf(": ", end + 1)) {
      place = placeBySubject.getOrDefault(fault.substring(0, end), place);
    }
    return place;
  }

  private NamedDoor door(DoorDraft draft) {
    Subject of = subject("door", draft.id, draft.place);
    NamedDoor.Builder door =
        NamedDoor.builder(of.id()).serves(draft.serves).features(draft.features);
    draft.closed.forEach(closure -> times.close(of, closure, door));
    Optional.ofNullable(draft.palletLimit).ifPresent(door::palletLimit);
    Optional.ofNullable(draft.area).ifPresent(door::area);
    Optional.ofNullable(draft.at).ifPresent(door::at);
    return door.build();
  }

  private Shipment shipment(String holder, ShipmentDraft draft) {
    Subject of = subject(holder + ": shipment", draft.id, draft.place);
    Shipment.Builder shipment =
        Shipment.builder(of.id())
            .destination(Objects.requireNonNullElse(draft.destination, "?"))
            .pallets(Objects.requireNonNullElse(draft.pallets, 0));
    times.due(of, draft.due, shipment);
    if (draft.destination != null && draft.truck != null) {
      shipment.truck(draft.truck);
    }
    return shipment.build();
  }

  private Truck truck(TruckDraft draft) {
    Subject of = subject(Subject.TRUCK, draft.id, draft.place);
    Truck.Builder<?> truck =
        draft.side == DoorPool.INBOUND ? inbound(of.id(), draft) : outbound(of.id(), draft);
    Window wish = times.window(of, "wish", draft.wish, false).orElse(new Window(0, 1));
    truck.wish(wish.start(), wish.end());
    Optional<Window> allowed = times.window(of, "allowed", draft.allowed, true);
    allowed.ifPresent(w -> truck.allowed(w.start(), w.end()));
    times.window(of, "pinned", draft.pinned, true).ifPresent(w -> truck.pinned(w.start(), w.end()));
    times.shortest(of, "minStay", draft.minStay, 1).ifPresent(truck::minStay);
    Optional<Integer> longest = times.longest(of, "maxStay", draft.maxStay);
    // A saved day repeats its own limit in each truck. Only one that was edited is the truck's.
    longest.filter(stay -> !stay.equals(draft.maxStayFromDay)).ifPresent(truck::maxStay);
    if (draft.keepsLength && draft.minStay == null && draft.pinned == null) {
      // The hard limits that a truck states come before the length that it wished.
      int most = Math.min(longest.orElse(periods), allowed.map(this::inDay).orElse(periods));
      int booked = Math.min(inDay(wish), times.booked(draft.wish).orElse(periods));
      truck.minStay(Math.max(1, Math.min(booked, most)));
    }
    Optional.ofNullable(draft.earlyCost).ifPresent(truck::earlyCost);
    Optional.ofNullable(draft.lateCost).ifPresent(truck::lateCost);
    times.price(of, "stayCost", draft.stayCost, truck::stayCost, truck::stayCostPerHour);
    Optional.ofNullable(draft.skipCost).ifPresent(truck::skipCost);
    return truck.needs(draft.needs).doors(draft.doors).build();
  }

  private int inDay(Window window) {
    return Math.min(window.end(), periods) - window.start();
  }

  private InboundTruck.Builder inbound(String id, TruckDraft draft) {
    InboundTruck.Builder truck = InboundTruck.builder(id);
    draft.load.forEach(truck::load);
    draft.shipments.forEach(shipment -> truck.add(shipment("truck " + id, shipment)));
    return truck;
  }

  private static OutboundTruck.Builder outbound(String id, TruckDraft draft) {
    OutboundTruck.Builder truck =
        OutboundTruck.builder(id)
            .destination(Objects.requireNonNullElse(draft.destination, "?"))
            .capacity(Objects.requireNonNullElse(draft.capacity, 0));
    if (!draft.destinations.isEmpty()) {
      truck.destinations(draft.destinations);
    }
    if (draft.withoutFreight) {
      truck.withoutFreight();
    }
    if (draft.capacity != null && draft.minLoad != null) {
      truck.minLoad(draft.minLoad);
    }
    Optional.ofNullable(draft.follows).ifPresent(truck::follows);
    return truck;
  }
}

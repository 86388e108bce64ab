package io.crossdock.io.internal.lists;

import io.crossdock.Instance;
import io.crossdock.Shipment;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.ShipmentDraft;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TimeDraft;
import io.crossdock.io.internal.TruckDraft;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds up the rows of a load list, and hands them to trucks and stock as loads or shipments. */
final class Freight {
  /**
   * What the rows that add up have in common.
   *
   * @param holder the inbound truck; null for stock
   * @param destination where the pallets go
   * @param id the shipment's id, if the list gives one
   * @param due when they should have left
   * @param truck the outbound truck to which they are assigned
   */
  record Lot(
      @Nullable TruckDraft holder,
      String destination,
      @Nullable String id,
      @Nullable TimeDraft due,
      @Nullable String truck) {}

  /** A lot's pallets, and what they would be if parts of pallets in its rows were put together. */
  private record Sum(Place first, BigDecimal counted, BigDecimal exact) {
    /** A sum over the limit is refused later; it must not wrap around first. */
    int pallets() {
      return (int) Math.min(Integer.MAX_VALUE, whole(counted).longValue());
    }
  }

  private final Instance site;
  private final Map<Lot, Sum> lots = new LinkedHashMap<>();
  private final Map<String, Lot> byId = new HashMap<>();
  private final Map<String, Integer> madeIds = new HashMap<>();
  private final Set<String> destinations = new HashSet<>();

  Freight(Instance site) {
    this.site = site;
    destinations.addAll(site.initialStock().keySet());
    site.stock().stream().map(Shipment::destination).forEach(destinations::add);
  }

  /** Returns the places for which there are pallets. */
  Set<String> destinations() {
    return destinations;
  }

  /** Adds a row's pallets, and tells whether an earlier row had the same lot. */
  boolean add(Row row, Lot lot, BigDecimal pallets) {
    destinations.add(lot.destination());
    Lot first = lot.id() == null ? null : byId.putIfAbsent(lot.id(), lot);
    if (first != null && !first.equals(lot)) {
      row.fault(
          "shipment "
              + Spelling.quote(String.valueOf(lot.id()))
              + " is a duplicate: line "
              + Objects.requireNonNull(lots.get(first)).first().line()
              + " has it with another "
              + difference(first, lot)
              + "; give each its own id, or ignore "
              + Spelling.quote(row.header().heading(LaterColumns.SHIPMENT))
              + " in a mapping");
      return false;
    }
    boolean repeats = lots.containsKey(lot);
    boolean sumFirst = row.header().rules().of(PalletCounts.COUNT).round() == ColumnRule.Round.SUM;
    lots.merge(
        lot,
        new Sum(row.place(), sumFirst ? pallets : whole(pallets), pallets),
        (a, b) -> new Sum(a.first, a.counted.add(b.counted), a.exact.add(b.exact)));
    return repeats;
  }

  private static BigDecimal whole(BigDecimal pallets) {
    return pallets.setScale(0, RoundingMode.UP);
  }

  /** Warns if rounding each row made pallets, and the mapping does not say that it should. */
  void checkRounding(Header header, Faults faults) {
    long counted = lots.values().stream().mapToLong(Sum::pallets).sum();
    long packed = lots.values().stream().mapToLong(sum -> whole(sum.exact()).longValue()).sum();
    if (counted > packed && header.rules().of(PalletCounts.COUNT).round() == null) {
      String heading = header.heading(PalletCounts.COUNT);
      String lead =
          "rounded each row of "
              + Spelling.quote(heading)
              + " up, which makes "
              + counted
              + " pallets; added up first, they make "
              + packed;
      String remedy = "in the mapping, set \"round\" to sum or row";
      faults.notes().add(Topic.of(Kind.UNIT_ASSUMED, lead, remedy, heading), header.place(), "");
    }
  }

  /**
   * Refuses tours whose stops were not told apart, as one fault. Otherwise each shipment on them
   * would be blamed for a truck that does not go where it does.
   */
  void checkStopsSplit(Roster roster, Faults faults) {
    for (Lot lot : lots.keySet()) {
      TruckDraft truck = lot.truck() == null ? null : roster.truck(lot.truck());
      String only =
          truck != null && truck.destinations.size() == 1 ? truck.destinations.get(0) : "";
      if (truck != null && only.contains(lot.destination()) && !destinations.contains(only)) {
        faults.add(
            truck.place,
            truck.subject()
                + " goes to "
                + Spelling.quote(only)
                + ", but has freight for "
                + Spelling.quote(lot.destination())
                + "; if that cell lists stops, give destinations its heading and its \"separator\" in a mapping");
        return;
      }
    }
  }

  private static String difference(Lot one, Lot other) {
    if (!Objects.equals(one.holder(), other.holder())) {
      return "truck";
    }
    if (!one.destination().equals(other.destination())) {
      return "destination";
    }
    return Objects.equals(one.due(), other.due()) ? "outbound truck" : "due time";
  }

  /**
   * Pallets become a shipment only if they have an id, a due time or a truck.
   *
   * @param assign false after a fault in the lists, for which the shipments would be blamed too
   */
  void deliver(
      CutOffs cutOffs, DayDraft day, Instance.Builder stocked, Roster roster, boolean assign) {
    Set<List<String>> blamed = new HashSet<>();
    lots.forEach(
        (lot, sum) -> {
          TruckDraft holder = lot.holder();
          TimeDraft due =
              lot.due() == null ? cutOffs.due(lot.destination(), lot.truck()) : lot.due();
          if (lot.id() != null || due != null || lot.truck() != null) {
            ShipmentDraft shipment = new ShipmentDraft(sum.first());
            shipment.id = lot.id() == null ? makeId(lot) : lot.id();
            shipment.destination = lot.destination();
            shipment.pallets = sum.pallets();
            shipment.due = due;
            shipment.truck = assign && !repeatsFault(lot, roster, blamed) ? lot.truck() : null;
            if (holder == null) {
              day.addStock(shipment);
            } else {
              holder.shipments.add(shipment);
            }
          } else if (holder == null) {
            int before = site.initialStock().getOrDefault(lot.destination(), 0);
            stocked.initialStock(
                lot.destination(),
                (int) Math.min(Integer.MAX_VALUE, (long) before + sum.pallets()));
          } else {
            holder.load.put(lot.destination(), sum.pallets());
          }
        });
    lots.clear();
  }

  /** The day refuses the first shipment on a wrong truck, which is enough to show the cause. */
  private static boolean repeatsFault(Lot lot, Roster roster, Set<List<String>> blamed) {
    String id = lot.truck();
    if (id == null) {
      return false;
    }
    TruckDraft truck = roster.truck(id);
    if (truck == null || truck.destinations.isEmpty()) {
      return !blamed.add(List.of(id));
    }
    return !truck.destinations.contains(lot.destination())
        && !blamed.add(List.of(id, lot.destination()));
  }

  /** The date keeps what is carried over apart from the next day's freight. */
  private String makeId(Lot lot) {
    String name =
        (lot.holder() == null ? "stock" : Spelling.shorten(String.valueOf(lot.holder().id)))
            + "/"
            + Spelling.shorten(lot.destination())
            + site.clock().map(clock -> "/" + clock.start().toLocalDate()).orElse("");
    String id;
    do {
      int nth = madeIds.merge(name, 1, Integer::sum);
      id = nth == 1 ? name : name + "/" + nth;
    } while (byId.containsKey(id) || site.shipment(id).isPresent());
    return id;
  }
}

package io.crossdock.io.internal.lists;

import io.crossdock.Instance;
import io.crossdock.Shipment;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.ShipmentDraft;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TimeDraft;
import io.crossdock.io.internal.TruckDraft;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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

  private record Sum(Place first, int pallets) {}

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
  boolean add(Row row, Lot lot, int pallets) {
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
    lots.merge(
        lot, new Sum(row.place(), pallets), (a, b) -> new Sum(a.first, sum(a.pallets, b.pallets)));
    return repeats;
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

  /** A sum over the limit is refused later; it must not wrap around first. */
  private static int sum(int a, int b) {
    return (int) Math.min(Integer.MAX_VALUE, (long) a + b);
  }

  /** Pallets become a shipment only if they have an id, a due time or a truck. */
  void deliver(CutOffs cutOffs, DayDraft day, Instance.Builder stocked) {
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
            shipment.truck = lot.truck();
            if (holder == null) {
              day.addStock(shipment);
            } else {
              holder.shipments.add(shipment);
            }
          } else if (holder == null) {
            int before = site.initialStock().getOrDefault(lot.destination(), 0);
            stocked.initialStock(lot.destination(), sum(before, sum.pallets()));
          } else {
            holder.load.put(lot.destination(), sum.pallets());
          }
        });
    lots.clear();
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

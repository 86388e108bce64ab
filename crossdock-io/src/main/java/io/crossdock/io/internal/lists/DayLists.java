package io.crossdock.io.internal.lists;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.Warning;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins a site, its truck lists and perhaps a load list into a day. */
public final class DayLists {
  private final Faults faults = Faults.ofRows();
  private final Destinations destinations = new Destinations(faults);
  private final StarterMapping starter = new StarterMapping(faults);
  private final Instance site;
  private final Mapping mapping;
  private final TimeCells times;
  private final DayDraft day;
  private final Roster roster;
  private final Tours tours = new Tours(destinations, faults);
  private final CutOffs cutOffs;
  private final Instance.Builder stocked;
  private final boolean hasFreight;

  private DayLists(Instance site, Mapping mapping, Source trucks, boolean hasLoads) {
    this.site = site;
    this.mapping = hasLoads ? mapping : mapping.forBookings();
    hasFreight =
        hasLoads
            || !site.stock().isEmpty()
            || site.initialStock().values().stream().anyMatch(n -> n > 0);
    times = new TimeCells(site, mapping.dateOrder());
    day = new DayDraft(trucks.at(0), faults);
    day.horizon(site.clock().orElse(null), site.periods());
    roster = new Roster(site, mapping, day, faults);
    cutOffs = new CutOffs(site, faults);
    stocked = site.toBuilder();
    for (String destination : site.destinations()) {
      destinations.use(destination, new Place("the site's settings", 0));
    }
  }

  /**
   * Returns the site with the lists' trucks.
   *
   * @param trucks the trucks of both sides, or the inbound ones if {@code outbound} is given
   * @param loads null for a day of bookings alone
   */
  public static Instance read(
      Instance site,
      Mapping mapping,
      Source trucks,
      @Nullable Source outbound,
      @Nullable Source loads,
      Consumer<? super Warning> warnings)
      throws IOException {
    DayLists lists = new DayLists(site, mapping, trucks, loads != null);
    boolean allRead = lists.readTrucks(trucks, outbound);
    lists.readFreight(loads, allRead);
    lists.starter.offer();
    Instance day = lists.day.build(lists.stocked);
    lists.faults.notes().deliver(warnings);
    return day;
  }

  private boolean readTrucks(Source trucks, @Nullable Source outbound) throws IOException {
    int before = faults.count();
    Header first;
    Header last;
    if (outbound == null && !mapping.splitsTrucks()) {
      first = readTrucks(trucks, ListKind.TRUCKS);
      last = first;
    } else {
      Source inbound = outbound == null ? trucks.buffered(faults) : trucks;
      first = readTrucks(inbound, ListKind.INBOUND);
      last = readTrucks(outbound == null ? inbound : outbound, ListKind.OUTBOUND);
    }
    roster.close();
    if (first == null || last == null) {
      return false;
    }
    if (roster.isEmpty() && faults.count() == before) {
      faults.add(first.place(), roster.whyEmpty());
    }
    return !roster.isEmpty();
  }

  private @Nullable Header readTrucks(Source source, ListKind kind) throws IOException {
    TruckList trucks =
        new TruckList(site, mapping, times, roster, hasFreight ? tours : null, cutOffs, faults);
    Header header = read(source, kind, trucks::read);
    if (header != null) {
      Booking.checkHeadings(header, faults);
    }
    return header;
  }

  private @Nullable Header read(Source source, ListKind kind, Consumer<Row> rows)
      throws IOException {
    Header header = new ListReader(source, kind, mapping.of(kind), faults, starter).read(rows);
    if (header != null) {
      header.reportIgnored(faults.notes());
    }
    return header;
  }

  private void readFreight(@Nullable Source source, boolean trucksKnown) throws IOException {
    int before = faults.count();
    Freight freight = new Freight(site);
    LoadList loads =
        new LoadList(
            roster,
            trucksKnown,
            times,
            destinations,
            tours,
            new LaterColumns(site, times),
            freight);
    Header header = source == null ? null : read(source, ListKind.LOADS, loads::read);
    if (header != null) {
      loads.finish(header, faults);
    }
    roster.trucks().forEach(truck -> tours.settle(truck, freight.destinations()));
    cutOffs.settle(roster.trucks());
    freight.checkStopsSplit(roster, faults);
    freight.deliver(cutOffs, day, stocked, roster, faults.count() == 0);
    if (source != null && trucksKnown && faults.count() == before) {
      roster.trucks().forEach(this::checkDirection);
    }
  }

  private void checkDirection(TruckDraft truck) {
    if (truck.side == DoorPool.INBOUND
        && truck.destination != null
        && truck.load.isEmpty()
        && truck.shipments.isEmpty()) {
      faults.add(
          truck.place,
          truck.subject()
              + " is inbound, but has the destination "
              + Spelling.quote(truck.destination)
              + " and no load; make it outbound, or add its pallets to the load list");
    }
  }
}

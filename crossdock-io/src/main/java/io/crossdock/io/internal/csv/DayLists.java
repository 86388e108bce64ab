package io.crossdock.io.internal.csv;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.io.DateOrder;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Destinations;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TruckDraft;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins a site, a truck list and a load list into a day. */
public final class DayLists {
  private final Faults faults = new Faults();
  private final Destinations destinations = new Destinations(faults);
  private final Map<String, TruckDraft> byId = new LinkedHashMap<>();
  private final DayDraft day;
  private final TruckList truckList;
  private boolean anyTruck;

  private DayLists(Instance site, @Nullable DateOrder dateOrder, Source trucks) {
    day = new DayDraft(trucks.at(0), faults);
    truckList = new TruckList(site, dateOrder, destinations);
    for (String destination : site.destinations()) {
      destinations.use(destination, new Place("the site's settings", 0));
    }
  }

  /** Reads both lists and returns the site with their trucks. */
  public static Instance read(
      Instance site, @Nullable DateOrder dateOrder, Source trucks, Source loads)
      throws IOException {
    DayLists lists = new DayLists(site, dateOrder, trucks);
    lists.readLoads(loads, lists.readTrucks(trucks));
    return lists.day.build(site.toBuilder(), site.clock().orElse(null), site.periods());
  }

  private boolean readTrucks(Source source) throws IOException {
    Header header = CsvFile.read(source, TruckList.COLUMNS, faults, this::addTruck);
    if (header != null && !anyTruck) {
      faults.add(header.place(), "there are no trucks below the header; export the list again");
    }
    return anyTruck;
  }

  private void addTruck(Row row) {
    int firstFault = faults.count();
    TruckDraft truck = truckList.read(row);
    if (truck.id != null) {
      faults.attribute(firstFault, truck.subject());
      byId.putIfAbsent(truck.id, truck);
    }
    day.add(truck);
    anyTruck = true;
  }

  private void readLoads(Source source, boolean trucksKnown) throws IOException {
    int before = faults.count();
    LoadList loads = new LoadList(trucksKnown ? byId : null, destinations);
    Header header = CsvFile.read(source, LoadList.COLUMNS, faults, loads::read);
    if (header != null) {
      loads.finish(header, faults);
    }
    if (faults.count() == before) {
      byId.values().forEach(this::checkDirection);
    }
  }

  private void checkDirection(TruckDraft truck) {
    if (truck.side == DoorPool.INBOUND && truck.destination != null && truck.load.isEmpty()) {
      faults.add(
          truck.place,
          truck.subject()
              + " is inbound, but has the destination "
              + Spelling.quote(truck.destination)
              + " and no load; make it outbound, or add its pallets to the load list");
    }
  }
}

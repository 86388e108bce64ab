package io.crossdock.io.internal.json;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.Shipment;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.io.internal.Destinations;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes a day as JSON, with windows in period numbers. */
public final class InstanceWriter {
  private final JsonOutput out;

  private InstanceWriter(JsonOutput out) {
    this.out = out;
  }

  /** Writes the day and flushes. */
  public static void write(Instance day, Writer target) throws IOException {
    JsonOutput out = new JsonOutput(target, day);
    InstanceWriter writer = new InstanceWriter(out);
    writer.site(day);
    writer.weights(day.weights());
    out.lines("inbound", day.inbound(), writer::inbound);
    out.lines("outbound", day.outbound(), writer::outbound);
    out.finish();
  }

  private void site(Instance day) throws IOException {
    out.field("periods", day.periods());
    if (day.clock().isPresent()) {
      ClockFields.write(out, day.clock().get());
    }
    names("distinctDestinations", Destinations.toDeclare(day.destinations()));
    if (day.namedDoors().isEmpty()) {
      countedDoors(day);
    } else {
      namedDoors(day);
    }
    if (day.changeover() != 0) {
      out.field("changeover", day.changeover());
    }
    out.optional("maxStay", day.maxStay());
    out.optional("pairLimit", day.pairLimit());
    out.optional("doorRate", day.doorRate());
    if (day.moveCapacity().isPresent()) {
      perPeriod("moveCapacity", day.moveCapacity().get());
    }
    out.optional("storageCapacity", day.storageCapacity());
    if (!day.initialStock().isEmpty()) {
      lots("initialStock", day.initialStock());
    }
    shipments("stock", day.stock());
    out.field("penalty", day.penalty().name());
  }

  private void countedDoors(Instance day) throws IOException {
    out.begin("doors");
    for (DoorPool pool : DoorPool.values()) {
      if (pool != DoorPool.FLEXIBLE || !day.doors(pool).equals(PerPeriod.constant(0))) {
        perPeriod(pool.label(), day.doors(pool));
      }
    }
    out.end();
  }

  private void namedDoors(Instance day) throws IOException {
    out.lines("doors", day.namedDoors(), this::door);
    if (!day.areaCapacity().isEmpty()) {
      lots("areaCapacity", day.areaCapacity());
    }
    if (day.distances().isPresent()) {
      out.list("distances", day.distances().get(), out::row);
    }
    if (day.storageAt().isPresent()) {
      out.field("storageAt", day.storageAt().get());
    }
  }

  private void door(NamedDoor door) throws IOException {
    out.field("id", door.id());
    out.field("serves", DoorReader.word(door.serves()));
    names("features", door.features());
    if (!door.closed().isEmpty()) {
      out.list("closed", door.closed(), closed -> out.row(List.of(closed.start(), closed.end())));
    }
    out.optional("palletLimit", door.palletLimit());
    out.optional("area", door.area());
    if (door.at().isPresent()) {
      out.field("at", door.at().get());
    }
  }

  private void shipments(String name, List<Shipment> shipments) throws IOException {
    if (!shipments.isEmpty()) {
      out.lines(name, shipments, this::shipment);
    }
  }

  private void shipment(Shipment shipment) throws IOException {
    out.field("id", shipment.id());
    out.field("destination", shipment.destination());
    out.field("pallets", shipment.pallets());
    out.optional("due", shipment.due());
    out.optional("truck", shipment.truck());
  }

  private void weights(Weights weights) throws IOException {
    out.begin("weights");
    out.field("inbound", weights.inbound());
    out.field("outbound", weights.outbound());
    out.field("storage", weights.storage());
    out.field("leftBehind", weights.leftBehind());
    out.field("peak", weights.peak());
    price("overdue", weights.overdue(), 1);
    out.optional("shortLoad", weights.shortLoad());
    price("travel", weights.travel(), 0);
    out.end();
  }

  private void inbound(InboundTruck truck) throws IOException {
    shared(truck);
    if (!truck.load().isEmpty() || truck.shipments().isEmpty()) {
      lots("load", truck.load());
    }
    shipments("shipments", truck.shipments());
  }

  private void outbound(OutboundTruck truck) throws IOException {
    shared(truck);
    if (truck.destinations().size() == 1) {
      out.field("destination", truck.destination());
    } else if (!truck.destinations().isEmpty()) {
      out.texts("destinations", truck.destinations());
    }
    if (!truck.destinations().isEmpty()) {
      out.field("capacity", truck.capacity());
    }
    if (truck.minLoad() != truck.capacity()) {
      out.field("minLoad", truck.minLoad());
    }
    out.optional("follows", truck.follows());
  }

  private void shared(Truck truck) throws IOException {
    out.field("id", truck.id());
    out.field("wish", truck.wish());
    if (truck.allowed().isPresent()) {
      out.field("allowed", truck.allowed().get());
    }
    if (truck.pinned().isPresent()) {
      out.field("pinned", truck.pinned().get());
    }
    if (truck.minStay() != 1) {
      out.field("minStay", truck.minStay());
    }
    out.optional("maxStay", truck.maxStay());
    if (truck.ownMaxStay().isEmpty()) {
      out.optional("maxStayFromDay", truck.maxStay());
    }
    price("earlyCost", truck.earlyCost(), 1);
    price("lateCost", truck.lateCost(), 1);
    price("stayCost", truck.stayCost(), 0);
    out.optional("skipCost", truck.skipCost());
    names("needs", truck.needs());
    names("doors", truck.doors());
  }

  private void price(String name, double price, double usual) throws IOException {
    if (price != usual) {
      out.field(name, price);
    }
  }

  private void names(String name, List<String> names) throws IOException {
    if (!names.isEmpty()) {
      out.texts(name, names);
    }
  }

  private void perPeriod(String name, PerPeriod values) throws IOException {
    if (values.isConstant()) {
      out.field(name, values.at(0));
    } else {
      out.numbers(name, values.values());
    }
  }

  private void lots(String name, Map<String, Integer> lots) throws IOException {
    out.begin(name);
    for (Map.Entry<String, Integer> lot : lots.entrySet()) {
      out.field(lot.getKey(), lot.getValue().intValue());
    }
    out.end();
  }
}

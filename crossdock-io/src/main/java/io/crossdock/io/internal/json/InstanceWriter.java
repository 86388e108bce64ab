package io.crossdock.io.internal.json;

import io.crossdock.DoorPool;
import io.crossdock.InboundTruck;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.Truck;
import io.crossdock.Weights;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.OptionalInt;

/** Writes a day as JSON, with windows in period numbers. */
public final class InstanceWriter {
  private final JsonOutput out;

  private InstanceWriter(JsonOutput out) {
    this.out = out;
  }

  /** Writes the day and flushes. */
  public static void write(Instance day, Writer target) throws IOException {
    JsonOutput out = new JsonOutput(target);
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
    out.begin("doors");
    for (DoorPool pool : DoorPool.values()) {
      if (pool != DoorPool.FLEXIBLE || !day.doors(pool).equals(PerPeriod.constant(0))) {
        perPeriod(pool.label(), day.doors(pool));
      }
    }
    out.end();
    limit("pairLimit", day.pairLimit());
    limit("doorRate", day.doorRate());
    if (day.moveCapacity().isPresent()) {
      perPeriod("moveCapacity", day.moveCapacity().get());
    }
    limit("storageCapacity", day.storageCapacity());
    if (!day.initialStock().isEmpty()) {
      lots("initialStock", day.initialStock());
    }
    out.field("penalty", day.penalty().name());
  }

  private void weights(Weights weights) throws IOException {
    out.begin("weights");
    out.field("inbound", weights.inbound());
    out.field("outbound", weights.outbound());
    out.field("storage", weights.storage());
    out.field("leftBehind", weights.leftBehind());
    out.field("peak", weights.peak());
    out.end();
  }

  private void inbound(InboundTruck truck) throws IOException {
    shared(truck);
    lots("load", truck.load());
  }

  private void outbound(OutboundTruck truck) throws IOException {
    shared(truck);
    out.field("destination", truck.destination());
    out.field("capacity", truck.capacity());
    if (truck.minLoad() != truck.capacity()) {
      out.field("minLoad", truck.minLoad());
    }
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
    if (truck.earlyCost() != 1) {
      out.field("earlyCost", truck.earlyCost());
    }
    if (truck.lateCost() != 1) {
      out.field("lateCost", truck.lateCost());
    }
  }

  private void limit(String name, OptionalInt limit) throws IOException {
    if (limit.isPresent()) {
      out.field(name, limit.getAsInt());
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

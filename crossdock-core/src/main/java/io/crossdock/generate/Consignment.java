package io.crossdock.generate;

import io.crossdock.InboundTruck;
import io.crossdock.OutboundTruck;
import io.crossdock.Shipment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pallets that go one way in the hidden plan, while they are being drawn. */
final class Consignment {
  final Booking<OutboundTruck.Builder> to;

  /** What the day calls them; empty if they are part of a truck's load. */
  final List<Shipment> shipments = new ArrayList<>();

  /** Null for stock. */
  @Nullable Booking<InboundTruck.Builder> from;

  int destination;
  int pallets;

  Consignment(
      Booking<InboundTruck.Builder> from,
      Booking<OutboundTruck.Builder> to,
      int destination,
      int pallets) {
    this.from = from;
    this.to = to;
    this.destination = destination;
    this.pallets = pallets;
  }
}

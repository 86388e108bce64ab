package io.crossdock.internal.robust;

import java.util.List;

/** All pallets that go from one inbound lot, or the stock, to one outbound lot, or stay behind. */
final class Flow {
  /** Stands for a missing end, as a lot and as a truck. */
  static final int NONE = -1;

  /** Pallets of a flow that move together. Unless direct, they wait in storage in between. */
  record Leg(int unloaded, int loaded, int pallets, boolean direct) {}

  final int destination;
  final int fromLot;
  final int toLot;

  /** The trucks of the two lots. */
  final int from;

  final int to;
  int pallets;
  List<Leg> legs = List.of();

  /** What the flow added to the goal when it was last priced. */
  double cost;

  /** The last edit that touched it. */
  long edit;

  Flow(int destination, int fromLot, int from, int toLot, int to) {
    this.destination = destination;
    this.fromLot = fromLot;
    this.from = from;
    this.toLot = toLot;
    this.to = to;
  }

  int directPallets() {
    int direct = 0;
    for (Leg leg : legs) {
      direct += leg.direct() ? leg.pallets() : 0;
    }
    return direct;
  }
}

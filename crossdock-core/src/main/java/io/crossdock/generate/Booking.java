package io.crossdock.generate;

import io.crossdock.Door;
import io.crossdock.DoorPool;
import io.crossdock.Truck;
import io.crossdock.Window;

/**
 * A truck while it is being drawn, with its place in the hidden plan.
 *
 * @param <B> the builder of its side
 */
final class Booking<B extends Truck.Builder<B>> {
  final String id;
  final B truck;
  Window wish;
  Window slot = new Window(0, 0);
  Door door = new Door(DoorPool.INBOUND, 1);
  boolean skipped;

  Booking(String id, B truck, Window wish) {
    this.id = id;
    this.truck = truck;
    this.wish = wish;
  }

  /** Tells whether it is one half of a vehicle that unloads and then loads. */
  boolean isLinked() {
    return door.pool() == DoorPool.FLEXIBLE;
  }
}

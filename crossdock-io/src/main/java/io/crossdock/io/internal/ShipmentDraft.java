package io.crossdock.io.internal;

import org.jspecify.annotations.Nullable;

/** A shipment as it was read. A field is null if it was absent, or refused with a fault. */
public final class ShipmentDraft {
  public final Place place;
  public @Nullable String id;
  public @Nullable String destination;
  public @Nullable Integer pallets;
  public @Nullable TimeDraft due;
  public @Nullable String truck;

  /** Starts a shipment. */
  public ShipmentDraft(Place place) {
    this.place = place;
  }
}

package io.crossdock.io.internal;

import io.crossdock.DoorPool;
import io.crossdock.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named door as it was read. A field is null if it was absent, or refused with a fault. */
public final class DoorDraft {
  public final Place place;
  public final List<WindowDraft> closed = new ArrayList<>();
  public DoorPool serves = DoorPool.FLEXIBLE;
  public List<String> features = List.of();
  public @Nullable String id;
  public @Nullable Integer palletLimit;
  public @Nullable String area;
  public @Nullable Position at;

  /** Starts a door. */
  public DoorDraft(Place place) {
    this.place = place;
  }
}

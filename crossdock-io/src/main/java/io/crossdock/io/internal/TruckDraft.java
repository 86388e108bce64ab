package io.crossdock.io.internal;

import io.crossdock.DoorPool;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A truck as it was read. A field is null if it was absent, or refused with a fault. */
public final class TruckDraft {
  public final Place place;
  public final DoorPool side;
  public final Map<String, Integer> load = new LinkedHashMap<>();
  public final List<ShipmentDraft> shipments = new ArrayList<>();
  public List<String> needs = List.of();
  public List<String> doors = List.of();

  /** An outbound truck's stops; if there are any, they hold in place of its destination. */
  public List<String> destinations = List.of();

  /** Whether an outbound truck is a booking alone, with no destination or capacity. */
  public boolean withoutFreight;

  /** Whether it stays as long as it wished, unless it has a shortest stay of its own. */
  public boolean keepsLength;

  public @Nullable String id;
  public @Nullable WindowDraft wish;
  public @Nullable WindowDraft allowed;
  public @Nullable WindowDraft pinned;
  public @Nullable LengthDraft minStay;
  public @Nullable LengthDraft maxStay;
  public @Nullable Integer maxStayFromDay;
  public @Nullable Double earlyCost;
  public @Nullable Double lateCost;
  public @Nullable PriceDraft stayCost;
  public @Nullable Double skipCost;
  public @Nullable String destination;
  public @Nullable Integer capacity;
  public @Nullable Integer minLoad;
  public @Nullable String follows;

  /** Starts a truck of one side. */
  public TruckDraft(Place place, DoorPool side) {
    this.place = place;
    this.side = side;
  }

  /** Returns what messages call this truck. */
  public String subject() {
    return id == null ? "a truck" : "truck " + Spelling.shorten(id);
  }
}

package io.crossdock.internal.problem;

import io.crossdock.Plan;
import io.crossdock.Visit;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Slots that trucks should keep, and the price for each truck that does not: the slots announced
 * before a replan, or those from the first step of H1 or H2.
 */
public final class Anchors {
  private final @Nullable Window[] slots;
  private final double price;

  /** Takes a slot, or null, for each truck. */
  public Anchors(@Nullable Window[] slots, double price) {
    this.slots = slots.clone();
    this.price = price;
  }

  /** Returns the slot that a truck should keep, if any. */
  public @Nullable Window slot(int truck) {
    return slots[truck];
  }

  /** Returns the price for each truck that leaves its slot. */
  public double price() {
    return price;
  }

  /** Tells whether this slot takes the truck off its anchor. */
  public boolean isLeft(int truck, int arrival, int departure) {
    Window slot = slots[truck];
    return slot != null && (slot.start() != arrival || slot.end() != departure);
  }

  /** Returns the ids of the trucks that a plan takes off their anchors. */
  public List<String> leftIn(Plan plan) {
    List<String> ids = new ArrayList<>();
    Map<String, Window> given = new HashMap<>();
    for (Visit visit : plan.visits()) {
      given.put(visit.truck().id(), visit.slot());
    }
    for (int t = 0; t < slots.length; t++) {
      String id = plan.instance().trucks().get(t).id();
      Window slot = given.getOrDefault(id, Solution.SKIPPED);
      if (isLeft(t, slot.start(), slot.end())) {
        ids.add(id);
      }
    }
    return ids;
  }
}

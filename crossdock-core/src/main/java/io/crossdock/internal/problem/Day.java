package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.Replanning;
import io.crossdock.Revision;
import io.crossdock.Schedule;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is left to decide about an instance. Trucks, lots, commodities and classes of doors are
 * numbered from 0, inbound trucks first. Immutable.
 */
public final class Day {
  /** Stands for a limit that is not set. Sums of a few such values do not overflow. */
  public static final int UNLIMITED = Integer.MAX_VALUE / 4;

  /** Stands for no truck, lot or door; at an end of a move, for storage. */
  public static final int NONE = -1;

  private static final double CHANGE_PRICE_IN_WEIGHTS = 3;

  private final Instance instance;
  private final Past past;
  private final Cargo cargo;
  private final DoorClasses doors;
  private final Map<String, Integer> numbers;
  private final SlotRange[] ranges;
  private final List<Anchors> anchors;

  private Day(Instance instance, Past past) {
    this.instance = instance;
    this.past = past;
    cargo = new Cargo(instance, past);
    doors = new DoorClasses(instance, past::docked);
    numbers = new HashMap<>();
    ranges = new SlotRange[instance.trucks().size()];
    anchors = List.of();
    for (int t = 0; t < ranges.length; t++) {
      numbers.put(truck(t).id(), t);
      ranges[t] = SlotRange.after(past, truck(t), instance.periods());
    }
  }

  private Day(Day day, DoorClasses doors, SlotRange[] ranges, List<Anchors> anchors) {
    instance = day.instance;
    past = day.past;
    cargo = day.cargo;
    this.doors = doors;
    numbers = day.numbers;
    this.ranges = ranges;
    this.anchors = anchors;
  }

  /** Returns the whole day, with nothing decided. */
  public static Day of(Instance instance) {
    return new Day(instance, new Past(instance, new Schedule(List.of(), List.of()), 0));
  }

  /**
   * Returns the rest of a day, anchored to the announced slots.
   *
   * @throws io.crossdock.InvalidInputException if the instance contradicts the past
   */
  public static Day of(Instance instance, Replanning replanning) {
    Past past = PastValidator.validate(instance, replanning);
    @Nullable Window[] slots = new Window[instance.trucks().size()];
    for (int t = 0; t < slots.length; t++) {
      Docking docking = past.announced(instance.trucks().get(t).id());
      slots[t] = docking == null ? null : docking.slot();
    }
    Weights weights = instance.weights();
    double largest = Math.max(weights.storage(), Math.max(weights.inbound(), weights.outbound()));
    double price = replanning.changePrice().orElse(CHANGE_PRICE_IN_WEIGHTS * largest);
    return new Day(instance, past).anchoredTo(new Anchors(slots, price));
  }

  /** Returns what of a plan's day had not happened when the plan was made, with no anchors. */
  public static Day restOf(Plan plan) {
    int now = Math.min(plan.instance().periods(), plan.revision().map(Revision::now).orElse(0));
    return new Day(plan.instance(), new Past(plan.instance(), plan.schedule(), now));
  }

  /** Returns the rest of a changed instance that keeps this day's past, with no anchors. */
  public Day withInstance(Instance changed) {
    return new Day(changed, past);
  }

  /** Returns this day with each given slot as its truck's only choice. */
  public Day fixedTo(@Nullable Window[] slots) {
    SlotRange[] narrowed = ranges.clone();
    for (int t = 0; t < narrowed.length; t++) {
      Window slot = slots[t];
      if (slot != null) {
        narrowed[t] = SlotRange.only(slot);
      }
    }
    return new Day(this, doors, narrowed, anchors);
  }

  /** Returns this day with every truck held to the class of its announced door. */
  public Day keepingDoors() {
    return new Day(this, new DoorClasses(instance, past::announced), ranges, anchors);
  }

  /** Returns this day with one more set of anchors. */
  public Day anchoredTo(Anchors more) {
    List<Anchors> all = new ArrayList<>(anchors);
    all.add(more);
    return new Day(this, doors, ranges, List.copyOf(all));
  }

  public Instance instance() {
    return instance;
  }

  public Past past() {
    return past;
  }

  public Cargo cargo() {
    return cargo;
  }

  public DoorClasses doors() {
    return doors;
  }

  public List<Anchors> anchors() {
    return anchors;
  }

  /** Returns the first period in which moves can be planned. */
  public int now() {
    return past.now();
  }

  public int periods() {
    return instance.periods();
  }

  public Weights weights() {
    return instance.weights();
  }

  public int truckCount() {
    return ranges.length;
  }

  public Truck truck(int truck) {
    return instance.trucks().get(truck);
  }

  public int numberOf(String truck) {
    return Objects.requireNonNull(numbers.get(truck));
  }

  public boolean isInbound(int truck) {
    return truck < instance.inbound().size();
  }

  public SlotRange range(int truck) {
    return ranges[truck];
  }

  /** Returns the first period in which a truck could move pallets. */
  public int firstWorkPeriod(int truck) {
    return Math.max(now(), ranges[truck].firstArrival());
  }

  public int lotCount() {
    return cargo.lots().size();
  }

  public Lot lot(int lot) {
    return cargo.lots().get(lot);
  }

  /** Returns the slot that a truck should keep, if any: that of the latest anchors. */
  public @Nullable Window anchor(int truck) {
    Window slot = null;
    for (Anchors set : anchors) {
      slot = set.slot(truck) == null ? slot : set.slot(truck);
    }
    return slot;
  }

  /** Returns the class of the door that a truck was given and may still use, or {@link #NONE}. */
  public int announcedClass(int truck) {
    Docking docking = past.announced(truck(truck).id());
    int doorClass = docking == null ? NONE : doors.classOf(docking.door());
    return doors.permits(truck, doorClass) ? doorClass : NONE;
  }
}

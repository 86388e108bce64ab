package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Replanning;
import io.crossdock.Revision;
import io.crossdock.Truck;
import io.crossdock.Weights;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

  private enum Attendance {
    REQUIRED,
    OPTIONAL,
    ABSENT
  }

  private final Instance instance;
  private final Past past;
  private final Map<String, Integer> numbers;
  private final Cargo cargo;

  /** The other half of each truck's vehicle, while the second has not docked. */
  private final int[] partner;

  private final BitSet followed;

  // Each of these is set once: in a constructor, or on a copy before anyone else sees it.
  private DoorClasses doors;
  private SlotRange[] ranges;
  private Attendance[] attendance;
  private List<Anchors> anchors = List.of();

  private Day(Instance instance, Past past, DoorClasses.Grain grain) {
    this.instance = instance;
    this.past = past;
    int trucks = instance.trucks().size();
    numbers = new HashMap<>();
    for (Truck truck : instance.trucks()) {
      numbers.put(truck.id(), numbers.size());
    }
    cargo = new Cargo(instance, past, numbers);
    partner = new int[trucks];
    Arrays.fill(partner, NONE);
    followed = new BitSet();
    for (OutboundTruck truck : instance.outbound()) {
      truck.follows().ifPresent(first -> followed.set(numberOf(first)));
      if (truck.follows().isPresent() && past.docked(truck.id()) == null) {
        partner[numberOf(truck.id())] = numberOf(truck.follows().get());
        partner[numberOf(truck.follows().get())] = numberOf(truck.id());
      }
    }
    doors = classes(grain, past::docked);
    ranges = new SlotRange[trucks];
    attendance = new Attendance[trucks];
    for (int t = 0; t < trucks; t++) {
      Docking docking = past.docked(truck(t).id());
      ranges[t] =
          docking == null ? SlotRange.of(truck(t), now(), periods()) : afterDocking(t, docking);
      attendance[t] =
          docking == null && truck(t).skipCost().isPresent()
              ? Attendance.OPTIONAL
              : Attendance.REQUIRED;
    }
    settle();
  }

  private Day(Day day) {
    instance = day.instance;
    past = day.past;
    numbers = day.numbers;
    cargo = day.cargo;
    partner = day.partner;
    followed = day.followed;
    doors = day.doors;
    ranges = day.ranges.clone();
    attendance = day.attendance.clone();
    anchors = day.anchors;
  }

  private DoorClasses classes(DoorClasses.Grain grain, Function<String, @Nullable Docking> kept) {
    DoorClasses classes = new DoorClasses(instance, grain, kept);
    for (int t = 0; t < instance.inbound().size(); t++) {
      if (partner[t] != NONE) {
        classes.share(t, partner[t], past.docked(truck(t).id()) != null);
      }
    }
    return classes;
  }

  private SlotRange afterDocking(int t, Docking docking) {
    Window slot = docking.slot();
    if (past.hasLeft(truck(t).id())) {
      return SlotRange.only(slot);
    }
    return past.isFromFacts()
        ? new DockedSlots(this).of(t, docking)
        : SlotRange.of(truck(t), 0, periods())
            .arriving(slot.start(), slot.start())
            .leaving(slot.end(), periods());
  }

  /** Ties the halves of each vehicle together, and leaves out optional trucks that cannot come. */
  private Day settle() {
    for (int t = 0; t < ranges.length; t++) {
      if (isInbound(t)
          && partner[t] != NONE
          && !ranges[t].isEmpty()
          && !ranges[partner[t]].isEmpty()) {
        SlotRange.join(ranges, t, partner[t]);
      }
      if (attendance[t] == Attendance.OPTIONAL
          && (ranges[t].isEmpty() || doors.permitted(t).length == 0)) {
        attendance[t] = Attendance.ABSENT;
      }
      ranges[t] = isAbsent(t) ? SlotRange.only(new Window(periods() - 1, periods())) : ranges[t];
    }
    return this;
  }

  /** Returns the whole day, with nothing decided. */
  public static Day of(Instance instance) {
    return new Day(instance, Past.none(), DoorClasses.Grain.EXACT);
  }

  /**
   * Returns the rest of a day, anchored to the announced slots.
   *
   * @throws io.crossdock.InvalidInputException if the instance contradicts the past
   */
  public static Day of(Instance instance, Replanning replanning) {
    Past past = History.of(instance, replanning);
    @Nullable Window[] slots = new Window[instance.trucks().size()];
    for (int t = 0; t < slots.length; t++) {
      Docking docking = past.announced(instance.trucks().get(t).id());
      slots[t] = docking == null ? null : docking.slot();
    }
    Weights weights = instance.weights();
    double largest = Math.max(weights.storage(), Math.max(weights.inbound(), weights.outbound()));
    double price = replanning.changePrice().orElse(CHANGE_PRICE_IN_WEIGHTS * largest);
    return new Day(instance, past, DoorClasses.Grain.EXACT).anchoredTo(new Anchors(slots, price));
  }

  /** Returns what of a plan's day had not happened when the plan was made, with no anchors. */
  public static Day restOf(Plan plan) {
    int now = plan.revision().map(Revision::now).orElse(plan.factsBefore().orElse(0));
    return new Day(
        plan.instance(),
        History.of(plan, Math.min(plan.instance().periods(), now)),
        DoorClasses.Grain.EXACT);
  }

  /** Returns the rest of a changed instance that keeps this day's past, with no anchors. */
  public Day withInstance(Instance changed) {
    return new Day(changed, past, doors.grain());
  }

  /** Returns this day with each given slot, which may be a skip, as its truck's only choice. */
  public Day fixedTo(@Nullable Window[] slots) {
    Day day = new Day(this);
    for (int t = 0; t < slots.length; t++) {
      Window slot = slots[t];
      if (slot != null) {
        day.ranges[t] = SlotRange.only(slot);
        day.attendance[t] = slot.equals(Solution.SKIPPED) ? Attendance.ABSENT : Attendance.REQUIRED;
      }
    }
    return day.settle();
  }

  /** Returns this day with every truck optional that has not docked and is a vehicle by itself. */
  public Day withOptionalTrucks() {
    Day day = new Day(this);
    for (int t = 0; t < ranges.length; t++) {
      if (attendance[t] == Attendance.REQUIRED
          && partner[t] == NONE
          && past.docked(truck(t).id()) == null) {
        day.attendance[t] = Attendance.OPTIONAL;
      }
    }
    return day.settle();
  }

  /** Returns this day with its named doors told apart more or less finely. */
  public Day withGrain(DoorClasses.Grain grain) {
    Day day = new Day(this);
    day.doors = doors.isNamed() ? classes(grain, past::docked) : doors;
    return day;
  }

  /** Returns this day with every truck held to the class of its announced door. */
  public Day keepingDoors() {
    Day day = new Day(this);
    day.doors = classes(doors.grain(), past::announced);
    return day;
  }

  /** Returns this day with one more set of anchors. */
  public Day anchoredTo(Anchors more) {
    Day day = new Day(this);
    day.anchors = new ArrayList<>(anchors);
    day.anchors.add(more);
    return day;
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

  /** Tells whether the day has no past and no anchors, so that its instance says all about it. */
  public boolean isUnbegun() {
    return now() == 0 && anchors.isEmpty();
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

  /** Tells whether a plan of this day has to say where each pallet goes. */
  public boolean needsRoutes() {
    return !instance.format2Fields().isEmpty();
  }

  /** Tells whether travel has a price, and the classes of doors are fine enough to say how much. */
  public boolean pricesTravel() {
    return weights().travel() > 0 && doors.grain() != DoorClasses.Grain.COARSE;
  }

  public int truckCount() {
    return partner.length;
  }

  public Truck truck(int truck) {
    return instance.trucks().get(truck);
  }

  /** Returns a truck's number, or {@link #NONE}. */
  public int numberOf(String truck) {
    return numbers.getOrDefault(truck, NONE);
  }

  public boolean isInbound(int truck) {
    return truck < instance.inbound().size();
  }

  /** Tells whether a plan may do without a truck, or has to. */
  public boolean maySkip(int truck) {
    return attendance[truck] != Attendance.REQUIRED;
  }

  /** Tells whether every truck that must come has a slot and a door, as a model needs. */
  public boolean hasPlaceForEach() {
    for (int t = 0; t < ranges.length; t++) {
      if (!isAbsent(t) && (ranges[t].isEmpty() || doors.permitted(t).length == 0)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a truck is in no plan. Its range of slots is then a mere stand-in. */
  public boolean isAbsent(int truck) {
    return attendance[truck] == Attendance.ABSENT;
  }

  /**
   * Returns the other half of a vehicle that has yet to turn from unloading to loading, or NONE.
   */
  public int partner(int truck) {
    return partner[truck];
  }

  /** Returns the periods for which a truck's door stays empty after it. */
  public int changeover(int truck) {
    return followed.get(truck) ? 0 : instance.changeover();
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

package io.crossdock.internal.diagnosis;

import static io.crossdock.internal.diagnosis.Words.count;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.PerPeriod;
import io.crossdock.Remedy.Change;
import io.crossdock.Remedy.Change.Kind;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The changes that turn a day into a loosened one, and their {@link Effort}. */
final class Difference {
  private final Instance given;
  private final Words words;
  private final List<Change> changes = new ArrayList<>();
  private long effort;

  Difference(Instance given, Instance loosened) {
    this.given = given;
    words = new Words(given);
    for (Truck truck : given.trucks()) {
      String id = truck.id();
      if (loosened.truck(id).isEmpty()) {
        String text = "leave " + id + " for another day";
        add(Change.builder(Kind.REMOVE_TRUCK, text).truck(id), Effort.REMOVED_TRUCK);
      } else if (!truck.equals(loosened.truck(id).get())) {
        windows(truck, loosened.truck(id).get());
        minimums(truck, loosened.truck(id).get());
      }
    }
    for (DoorPool pool : DoorPool.values()) {
      doors(pool, given.doors(pool), loosened.doors(pool));
    }
    if (given.moveCapacity().isPresent()) {
      moves(given.moveCapacity().get(), loosened.moveCapacity().orElseThrow());
    }
    limit(
        Kind.STORAGE_CAPACITY,
        "storage capacity",
        given.storageCapacity(),
        loosened.storageCapacity());
    limit(Kind.DOOR_RATE, "door rate", given.doorRate(), loosened.doorRate());
    limit(Kind.PAIR_LIMIT, "pair limit", given.pairLimit(), loosened.pairLimit());
  }

  List<Change> changes() {
    return changes;
  }

  long effort() {
    return effort;
  }

  private void windows(Truck old, Truck next) {
    if (!old.pinned().equals(next.pinned())) {
      window(Kind.PINNED, old.id(), old.pinned().orElseThrow(), next.pinned().orElseThrow());
    }
    if (!old.allowed().equals(next.allowed())) {
      window(Kind.ALLOWED, old.id(), old.allowed().orElseThrow(), next.allowed().orElseThrow());
    }
  }

  private void window(Kind kind, String id, Window old, Window next) {
    String text =
        (kind == Kind.PINNED ? "change the pinned slot of " : "widen the allowed window of ")
            + (id + " from " + words.window(old) + " to " + words.window(next));
    long periods = Math.abs(next.start() - old.start()) + (long) Math.abs(next.end() - old.end());
    add(
        Change.builder(kind, text).truck(id).periods(next),
        Effort.CHANGE + Effort.TRUCK_PERIOD * periods);
  }

  private void minimums(Truck old, Truck next) {
    String id = old.id();
    long periods = (long) old.minStay() - next.minStay();
    if (periods > 0) {
      String text =
          ("cut the shortest stay of " + id + " from " + words.length(old.minStay()))
              + (" to " + words.length(next.minStay()));
      add(
          Change.builder(Kind.MIN_STAY, text).truck(id).value(next.minStay()),
          Effort.CHANGE + Effort.TRUCK_PERIOD * periods);
    }
    if (old instanceof OutboundTruck was
        && next instanceof OutboundTruck is
        && is.minLoad() < was.minLoad()) {
      String text =
          ("lower the minimum load of " + id + " from " + was.minLoad())
              + (" to " + count(is.minLoad(), "pallet"));
      add(
          Change.builder(Kind.MIN_LOAD, text).truck(id).value(is.minLoad()),
          Effort.CHANGE + (long) Effort.MIN_LOAD_PALLET * (was.minLoad() - is.minLoad()));
    }
  }

  private void doors(DoorPool pool, PerPeriod old, PerPeriod next) {
    for (Window run : rises(old, next)) {
      int value = next.at(run.start());
      long more = (long) value - old.at(run.start());
      String text =
          ("open " + count(more, "more " + pool.label() + " door") + " " + when(run))
              + (", " + value + " in all");
      add(
          Change.builder(Kind.DOORS, text).pool(pool).periods(run).value(value),
          Effort.DOOR_PERIOD * more * run.length());
    }
  }

  private void moves(PerPeriod old, PerPeriod next) {
    for (Window run : rises(old, next)) {
      int was = old.at(run.start());
      int value = next.at(run.start());
      String text =
          "raise the move capacity from " + was + " to " + count(value, "pallet") + " " + when(run);
      add(
          Change.builder(Kind.MOVE_CAPACITY, text).periods(run).value(value),
          (long) Effort.MOVED_PALLET * (value - was) * run.length());
    }
  }

  private String when(Window run) {
    return run.length() == given.periods() ? "all day" : words.during(run);
  }

  /** Returns the longest runs of periods in which a limit rises from one value to another. */
  private List<Window> rises(PerPeriod old, PerPeriod next) {
    List<Window> runs = new ArrayList<>();
    int start = 0;
    for (int h = 1; h <= given.periods(); h++) {
      if (h == given.periods() || old.at(h) != old.at(start) || next.at(h) != next.at(start)) {
        if (next.at(start) > old.at(start)) {
          runs.add(new Window(start, h));
        }
        start = h;
      }
    }
    return runs;
  }

  private void limit(Kind kind, String name, OptionalInt old, OptionalInt next) {
    long more = (long) next.orElse(0) - old.orElse(0);
    if (more > 0) {
      int value = next.getAsInt();
      String text =
          "raise the " + name + " from " + old.getAsInt() + " to " + count(value, "pallet");
      int price = kind == Kind.STORAGE_CAPACITY ? Effort.STORED_PALLET : Effort.RATE_PALLET;
      add(Change.builder(kind, text).value(value), Effort.CHANGE + price * more);
    }
  }

  private void add(Change.Builder change, long price) {
    changes.add(change.build());
    effort += price;
  }
}

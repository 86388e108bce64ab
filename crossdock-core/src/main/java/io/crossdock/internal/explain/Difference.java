package io.crossdock.internal.explain;

import io.crossdock.Instance;
import io.crossdock.OutboundTruck;
import io.crossdock.Remedy.Change;
import io.crossdock.Remedy.Change.Kind;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Effort;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.rules.Rules;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The changes that turn a day into a loosened one, and their {@link Effort}. */
final class Difference {
  private final Instance given;
  private final Words words;
  private final List<Change> changes = new ArrayList<>();
  private long effort;

  Difference(Day before, Day after) {
    given = before.instance();
    Instance loosened = after.instance();
    words = new Words(given);
    for (Truck truck : given.trucks()) {
      String id = truck.id();
      if (loosened.truck(id).isEmpty()) {
        String text = "leave " + id + " for another day";
        add(Change.builder(Kind.REMOVE_TRUCK, text).truck(id), Effort.REMOVED_TRUCK);
      } else if (!truck.equals(loosened.truck(id).get())) {
        windows(truck, loosened.truck(id).get());
        minimums(truck, loosened.truck(id).get());
        doors(truck, loosened.truck(id).get(), loosened);
      }
    }
    Iterator<Limit> raised = new Rules(after).limits().iterator();
    for (Limit limit : new Rules(before).limits()) {
      Limit next = raised.next();
      for (int row = 0;
          row < (limit.scope == Limit.Scope.TRUCK ? 1 : limit.rows()) && !limit.isImplied();
          row++) {
        rises(limit, next, row);
      }
    }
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

  private void doors(Truck old, Truck next, Instance loosened) {
    String id = old.id();
    if (!old.needs().equals(next.needs()) || !old.doors().equals(next.doors())) {
      List<String> asked = new ArrayList<>(old.needs());
      if (!old.doors().isEmpty()) {
        asked.add("door " + String.join(" or ", old.doors()));
      }
      String text =
          "let " + id + " do without what it asks of its door (" + String.join(", ", asked) + ")";
      add(Change.builder(Kind.ANY_DOOR, text).truck(id), Effort.ANY_DOOR);
    }
    // A pair that ends because the inbound truck is removed needs no change of its own.
    if (old instanceof OutboundTruck was
        && next instanceof OutboundTruck is
        && is.follows().isEmpty()) {
      was.follows()
          .flatMap(loosened::truck)
          .ifPresent(
              leader ->
                  add(
                      Change.builder(Kind.SEPARATE, "let " + id + " dock apart from " + leader.id())
                          .truck(id),
                      Effort.ANY_DOOR));
    }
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
          Effort.CHANGE + Effort.SHORTER_STAY_PERIOD * periods);
    }
    long longer = (long) next.maxStay().orElse(0) - old.maxStay().orElse(0);
    if (longer > 0) {
      int value = next.maxStay().getAsInt();
      String text =
          "raise the longest stay of "
              + id
              + " from "
              + words.length(value - longer)
              + " to "
              + words.length(value);
      add(
          Change.builder(Kind.MAX_STAY, text).truck(id).value(value),
          Effort.CHANGE + Effort.TRUCK_PERIOD * longer);
    }
    if (old instanceof OutboundTruck was
        && next instanceof OutboundTruck is
        && is.minLoad() < was.minLoad()) {
      String text =
          ("lower the minimum load of " + id + " from " + was.minLoad())
              + (" to " + Words.count(is.minLoad(), "pallet"));
      add(
          Change.builder(Kind.MIN_LOAD, text).truck(id).value(is.minLoad()),
          Effort.CHANGE + (long) Effort.MIN_LOAD_PALLET * (was.minLoad() - is.minLoad()));
    }
  }

  /**
   * Adds a change for each longest run of periods in which a row rises from one value to another.
   */
  private void rises(Limit old, Limit next, int row) {
    int periods = given.periods();
    for (int start = 0, h = 1; h <= periods; h++) {
      int was = old.capacity(row, start);
      int value = next.capacity(row, start);
      if (h == periods || old.capacity(row, h) != was || next.capacity(row, h) != value) {
        Window run = new Window(start, h);
        long price =
            (long) old.effort(row, was) * Math.min(1, value - was)
                + (long) old.effort(row, value - 1) * Math.max(0, value - was - 1);
        boolean byPeriod = old.raise.byPeriod();
        String when =
            !byPeriod ? "" : run.length() == periods ? " all day" : " " + words.during(run);
        if (value > was) {
          add(
              old.change(row, run, value, old.advice(row, was, value, when)),
              byPeriod ? price * run.length() : Effort.CHANGE + price);
        }
        start = h;
      }
    }
  }

  private void add(Change.Builder change, long price) {
    changes.add(change.build());
    effort += price;
  }
}

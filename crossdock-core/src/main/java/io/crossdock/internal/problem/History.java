package io.crossdock.internal.problem;

import io.crossdock.Docking;
import io.crossdock.Door;
import io.crossdock.Facts;
import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Move;
import io.crossdock.OutboundTruck;
import io.crossdock.Plan;
import io.crossdock.Replanning;
import io.crossdock.Route;
import io.crossdock.SiteClock;
import io.crossdock.Truck;
import io.crossdock.Window;
import io.crossdock.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the past of a replan: from the previous plan, and from the facts if there are any. */
final class History {
  private final Instance instance;
  private final Replanning replanning;
  private final int now;
  private final Words words;
  private final Map<String, Docking> announced = new LinkedHashMap<>();
  private final Map<String, Past.Stay> stays = new HashMap<>();
  private final List<String> faults = new ArrayList<>();

  private History(Instance instance, Replanning replanning) {
    this.instance = instance;
    this.replanning = replanning;
    now = replanning.now();
    words = new Words(instance);
  }

  /** Returns the past, or throws {@link InvalidInputException} with all that contradicts it. */
  static Past of(Instance instance, Replanning replanning) {
    History history = new History(instance, replanning);
    history.checkTime();
    history.readPrevious();
    Facts facts = replanning.facts().orElse(null);
    history.readStays(facts == null ? Facts.builder().build() : facts);
    history.refuseIfFaulty();
    Past past = facts == null ? history.asPlanned() : history.fromFacts(facts);
    history.refuseIfFaulty();
    return past;
  }

  /** Returns the past of a plan that was made at some time of its day. */
  static Past of(Plan plan, int now) {
    History history = new History(plan.instance(), Replanning.of(plan.schedule(), now));
    history.readPrevious();
    history.readStays(Facts.builder().build());
    Playback playback = new Playback(plan.instance(), now, history.stays);
    playback.play(plan.moves(), now == 0 ? List.of() : plan.routes(), false);
    return playback.toPast(plan.isFromFacts(), history.announced);
  }

  private void refuseIfFaulty() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  private void checkTime() {
    SiteClock was = replanning.previousClock().orElse(null);
    SiteClock is = instance.clock().orElse(null);
    if (was != null
        && is != null
        && !(was.start().isEqual(is.start()) && was.periodLength().equals(is.periodLength()))) {
      faults.add(
          "the previous plan counts "
              + was
              + ", but the day counts "
              + is
              + "; give the day the plan's clock, or plan it afresh");
    }
    if (now > instance.periods()) {
      faults.add(
          "now is "
              + words.time(now)
              + ", after the day's end; give "
              + words.time(instance.periods())
              + " at the latest");
    }
    refuseIfFaulty();
  }

  private void readPrevious() {
    Instance before = replanning.previousInstance().orElse(instance);
    for (Docking docking : replanning.previous().dockings()) {
      String id = docking.truck();
      Window slot = docking.slot();
      // Named doors go by their names. A door that is gone becomes number 0, which no site has.
      boolean named = !before.namedDoors().isEmpty() || !instance.namedDoors().isEmpty();
      Door door =
          named
              ? instance
                  .door(before.doorName(docking.door()))
                  .orElse(new Door(docking.door().pool(), 0))
              : docking.door();
      if (announced.put(id, new Docking(id, slot, door)) != null) {
        faults.add("truck " + id + " is twice in the previous plan; list it once");
      } else if (slot.start() < 0 || slot.length() < 1) {
        faults.add(
            "truck " + id + " has slot " + slot + " in the previous plan; give a valid plan");
      }
    }
  }

  private void readStays(Facts facts) {
    for (String id : facts.trucks()) {
      if (instance.truck(id).isEmpty() && !facts.hasNotDocked(id)) {
        faults.add(
            "the facts name truck "
                + id
                + ", which is not part of the day; check the id, or add the truck");
      }
    }
    // Inbound trucks come first, so a vehicle's first half is known before its second.
    for (Truck truck : instance.trucks()) {
      String id = truck.id();
      Docking planned = announced.get(id);
      int arrival =
          planned == null || planned.slot().start() >= now ? Day.UNLIMITED : planned.slot().start();
      Door door = planned == null ? null : planned.door();
      if (replanning.facts().isPresent()
          && truck instanceof OutboundTruck out
          && out.follows().isPresent()) {
        Past.Stay first = stays.get(out.follows().get());
        int end = first == null || !first.over() ? now : first.docking().slot().end();
        arrival = end < now ? end : Day.UNLIMITED;
        door = first == null ? door : first.docking().door();
      }
      arrival = facts.hasNotDocked(id) ? Day.UNLIMITED : facts.docked(id).orElse(arrival);
      if (arrival < Day.UNLIMITED) {
        addStay(id, facts, arrival, door, planned == null ? 0 : planned.slot().end());
      } else if (facts.left(id).isPresent() || facts.door(id).isPresent()) {
        faults.add(
            "truck "
                + id
                + " has a door or has left in the facts, but was not to dock before "
                + words.time(now)
                + "; say when it docked");
      }
    }
  }

  private void addStay(
      String id, Facts facts, int arrival, @Nullable Door planned, int plannedEnd) {
    Door door =
        facts.door(id).isPresent() ? instance.door(facts.door(id).get()).orElse(null) : planned;
    boolean asPlanned = !facts.hasNotLeft(id) && arrival < plannedEnd && plannedEnd <= now;
    boolean over = facts.left(id).isPresent() || asPlanned;
    int earliest =
        Math.min(instance.periods(), facts.hasNotLeft(id) || arrival == now ? now + 1 : now);
    int end = facts.left(id).orElse(asPlanned ? plannedEnd : earliest);
    if (door == null || door.number() == 0) {
      faults.add(
          facts.door(id).isPresent()
              ? "truck "
                  + id
                  + ": door is \""
                  + facts.door(id).get()
                  + "\" in the facts, which the site does not have; check the name"
              : "truck "
                  + id
                  + " has docked, but at no door that the day has; keep its door in the day, or name it in the facts");
    } else if (arrival > Math.min(now, instance.periods() - 1) || (over && end > now)) {
      faults.add(
          "truck "
              + id
              + " cannot have docked or left after now, which is "
              + words.time(now)
              + "; correct the facts, or give a later now");
    } else if (end <= arrival) {
      faults.add(
          "truck "
              + id
              + " cannot have left by "
              + words.time(end)
              + ", as it docked at "
              + words.time(arrival)
              + "; say when it docked");
    } else {
      stays.put(id, new Past.Stay(new Docking(id, new Window(arrival, end), door), over));
    }
  }

  private Past asPlanned() {
    PastValidator validator = new PastValidator(instance, now, faults);
    validator.trucks(announced, replanning.previous().moves());
    refuseIfFaulty();
    Playback playback = new Playback(instance, now, stays);
    playback.play(replanning.previous().moves(), replanning.routes(), false);
    playback.misses.forEach(validator::contradicts);
    refuseIfFaulty();
    Past past = playback.toPast(false, announced);
    validator.site(past);
    return past;
  }

  private Past fromFacts(Facts facts) {
    checkDoors();
    Playback playback = new Playback(instance, now, stays);
    if (facts.moves().isEmpty() && facts.routes().isEmpty()) {
      playback.play(replanning.previous().moves(), replanning.routes(), true);
      playback.play(playback.leftAboard(), List.of(), true);
      return playback.toPast(true, announced);
    }
    List<Move> moves = facts.moves().orElse(List.of());
    List<Route> routes = facts.routes().orElse(List.of());
    if (moves.stream()
            .anyMatch(move -> move.period() < 0 || move.period() >= now || move.pallets() < 1)
        || routes.stream()
            .anyMatch(
                r ->
                    Math.max(r.unloaded().orElse(-1), r.loaded().orElse(-1)) >= now
                        || r.pallets() < 1)) {
      faults.add(
          "the facts have a move that is not before now, "
              + words.time(now)
              + ", or has no pallets; list only what has moved");
    }
    refuseIfFaulty();
    playback.play(moves, routes, false);
    playback.misses.forEach(miss -> faults.add(miss + "; correct the facts or the day"));
    for (Move rest : playback.leftAboard()) {
      faults.add(
          ("truck "
                  + rest.from()
                  + " has left, but "
                  + Words.count(rest.pallets(), "pallet")
                  + " for "
                  + rest.destination())
              + " never came off it; add their move to the facts, or correct its load");
    }
    Past past = playback.toPast(true, announced);
    for (OutboundTruck truck : instance.outbound()) {
      if (!past.hasLeft(truck.id()) && past.loaded(truck.id()) > truck.capacity()) {
        faults.add(
            truck
                + " has loaded "
                + past.loaded(truck.id())
                + " pallets, over its capacity of "
                + truck.capacity()
                + "; raise that");
      }
    }
    return past;
  }

  /** Rounding to periods can make past stays overlap, so only trucks that are still there count. */
  private void checkDoors() {
    Map<Door, String> holders = new HashMap<>();
    for (Truck truck : instance.trucks()) {
      Past.Stay stay = stays.get(truck.id());
      String other =
          stay == null || stay.over() ? null : holders.put(stay.docking().door(), truck.id());
      if (stay != null && other != null) {
        faults.add(
            ("trucks "
                    + other
                    + " and "
                    + truck.id()
                    + " cannot both be at door "
                    + instance.doorName(stay.docking().door()))
                + "; say in the facts which has left, has not docked, or is at another door");
      }
    }
  }
}

package io.crossdock.io.internal;

import io.crossdock.DoorPool;
import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.SiteClock;
import io.crossdock.Truck;
import io.crossdock.Warning.Kind;
import io.crossdock.Window;
import io.crossdock.internal.text.ClockText;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.time.SiteTimes.Span;
import java.math.BigInteger;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells what rounding to periods did to a day's times, and what it hides. */
public final class Rounding {
  private static final int MOST_OVERLAPS = 20;
  private static final int MOST_NAMED = 10;

  private record Change(
      Place place, String field, String words, @Nullable String truck, String before) {}

  private record Pin(Truck truck, Span typed) {}

  private final SiteClock clock;
  private final ZonedDateTime end;
  private final List<Change> changes = new ArrayList<>();
  private final Map<String, Span> typedPins = new HashMap<>();

  /** The longest step, in seconds, that divides the period and every time so far. */
  private long exactStep;

  /** Starts with nothing rounded. */
  public Rounding(SiteClock clock, int periods) {
    this.clock = clock;
    end = clock.timeOf(periods);
    exactStep = clock.periodLength().toSeconds();
  }

  void window(Subject of, String field, Span typed, Window rounded) {
    // Both ends are measured, since each has a say in the exact step.
    boolean startsOff = isOffGrid(typed.from());
    boolean endsOff = isOffGrid(typed.to());
    if (startsOff || endsOff) {
      changes.add(
          new Change(
              of.place(),
              field,
              of.shows(words(typed) + " as " + ClockText.window(clock, rounded, " to ")),
              of.truck(),
              typed.from().toOffsetDateTime() + "/" + typed.to().toOffsetDateTime()));
      if (field.equals("pinned")) {
        typedPins.put(of.id(), typed);
      }
    }
  }

  void length(Subject of, String field, Duration typed, int rounded) {
    if (isOffGrid(typed)) {
      long minutes = clock.periodLength().toMinutes() * rounded;
      String words = of.shows(typed.toMinutes() + " min as " + minutes);
      changes.add(new Change(of.place(), field, words, of.truck(), typed.toString()));
    }
  }

  /** Notes a time that is rounded down. */
  void deadline(Subject of, String field, ZonedDateTime typed) {
    if (isOffGrid(typed)) {
      String words = typed.toLocalTime() + " as " + ClockText.time(clock, clock.periodAt(typed));
      changes.add(
          new Change(
              of.place(), field, of.shows(words), null, typed.toOffsetDateTime().toString()));
    }
  }

  /** Notes a time at which one of the site's settings changes. */
  public void setting(Place place, String field, ZonedDateTime time) {
    if (isOffGrid(time)) {
      String words = "the change at " + time.toLocalTime();
      changes.add(new Change(place, field, words, null, time.toOffsetDateTime().toString()));
    }
  }

  private boolean isOffGrid(ZonedDateTime time) {
    return time.isAfter(clock.start())
        && time.isBefore(end)
        && isOffGrid(Duration.between(clock.start(), time));
  }

  private boolean isOffGrid(Duration length) {
    exactStep =
        BigInteger.valueOf(exactStep).gcd(BigInteger.valueOf(length.toSeconds())).longValue();
    return length.toSeconds() % clock.periodLength().toSeconds() != 0;
  }

  private static String words(Span span) {
    return span.from().toLocalTime().truncatedTo(ChronoUnit.SECONDS)
        + " to "
        + span.to().toLocalTime().truncatedTo(ChronoUnit.SECONDS);
  }

  void report(Instance day, Place file, Notes notes) {
    String remedy =
        exactStep % 60 == 0
            ? "periodMinutes " + exactStep / 60 + " would be exact"
            : "no period length would be exact, since some times have seconds";
    String periods = " is rounded to periods of " + clock.periodLength().toMinutes() + " minutes";
    for (Change change : changes) {
      notes.add(
          Topic.of(Kind.TIME_ROUNDED, change.field() + periods, remedy, change.field()),
          change.place(),
          change.words(),
          change.truck(),
          change.before());
    }
    if (!typedPins.isEmpty()) {
      reportOverlaps(day, file, notes, remedy);
    }
  }

  /** Sweeps over the pins as typed; the doors are fullest just as one of them begins. */
  private void reportOverlaps(Instance day, Place file, Notes notes, String remedy) {
    PriorityQueue<Pin> docked = new PriorityQueue<>(Comparator.comparing(pin -> pin.typed().to()));
    int reported = 0;
    int inbound = 0;
    for (Pin pin : pins(day)) {
      while (!docked.isEmpty() && !docked.element().typed().to().isAfter(pin.typed().from())) {
        inbound -= docked.remove().truck().side() == DoorPool.INBOUND ? 1 : 0;
      }
      docked.add(pin);
      inbound += pin.truck().side() == DoorPool.INBOUND ? 1 : 0;
      int period = Math.max(0, clock.periodAt(pin.typed().from()));
      if (isOverfull(day, period, inbound, docked.size() - inbound)) {
        reportOverlap(day, period, pin, List.copyOf(docked), file, notes, remedy);
        if (++reported == MOST_OVERLAPS) {
          return;
        }
      }
    }
  }

  private void reportOverlap(
      Instance day, int period, Pin last, List<Pin> docked, Place file, Notes notes, String exact) {
    boolean sharesDoors = open(day, DoorPool.FLEXIBLE, period) > 0;
    List<Pin> rivals =
        docked.stream()
            .filter(pin -> sharesDoors || pin.truck().side() == last.truck().side())
            .sorted(Comparator.comparing(pin -> pin.typed().from()))
            .toList();
    int inbound = count(rivals, DoorPool.INBOUND);
    List<Pin> kept =
        rivals.stream().filter(pin -> pin.truck().pinned().orElseThrow().contains(period)).toList();
    if (!isOverfull(day, period, inbound, rivals.size() - inbound)
        || isOverfull(day, period, count(kept, DoorPool.INBOUND), count(kept, DoorPool.OUTBOUND))) {
      return; // The other side is the full one, or the planner will see the clash for itself.
    }
    String lead =
        "the pinned slots of "
            + rivals.stream()
                .skip(Math.max(0, rivals.size() - MOST_NAMED))
                .map(pin -> pin.truck().id() + " (" + words(pin.typed()) + ")")
                .collect(Collectors.joining(", "))
            + (rivals.size() > MOST_NAMED ? " and others" : "")
            + " overlap and need more doors than are open, which rounding hides";
    Topic topic = Topic.of(Kind.HIDDEN_OVERLAP, lead, "move one; " + exact, "pinned");
    rivals.forEach(pin -> notes.add(topic, file, "", pin.truck().id(), null));
  }

  private static int count(List<Pin> pins, DoorPool side) {
    return (int) pins.stream().filter(pin -> pin.truck().side() == side).count();
  }

  private static boolean isOverfull(Instance day, int period, int inbound, int outbound) {
    return Math.max(0, inbound - open(day, DoorPool.INBOUND, period))
            + Math.max(0, outbound - open(day, DoorPool.OUTBOUND, period))
        > open(day, DoorPool.FLEXIBLE, period);
  }

  private static int open(Instance day, DoorPool pool, int period) {
    int open = day.doors(pool).at(period);
    for (NamedDoor door : day.namedDoors()) {
      if (door.serves() == pool && door.closed().stream().anyMatch(c -> c.contains(period))) {
        open--;
      }
    }
    return open;
  }

  private List<Pin> pins(Instance day) {
    List<Pin> pins = new ArrayList<>();
    for (Truck truck : day.trucks()) {
      truck
          .pinned()
          .map(slot -> new Span(clock.timeOf(slot.start()), clock.timeOf(slot.end())))
          .ifPresent(span -> pins.add(new Pin(truck, typedPins.getOrDefault(truck.id(), span))));
    }
    pins.sort(Comparator.comparing(pin -> pin.typed().from()));
    return pins;
  }
}

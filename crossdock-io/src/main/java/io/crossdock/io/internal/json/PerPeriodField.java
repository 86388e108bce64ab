package io.crossdock.io.internal.json;

import io.crossdock.Fault;
import io.crossdock.Limits;
import io.crossdock.PerPeriod;
import io.crossdock.SiteClock;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.WindowDraft;
import io.crossdock.io.internal.time.Shifts;
import io.crossdock.io.internal.time.SiteTimes;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A setting that may vary over the day: one number, a list by period, or shifts in clock time. */
final class PerPeriodField {
  static final List<String> SHIFTS = List.of("usual", "except");
  static final List<String> SHIFT = List.of("during", "value");

  private static final int MAX_SHIFTS = 100;

  private record Shift(Place place, WindowDraft.Times during, int value) {}

  private final String field;
  private final Place place;
  private final int max;
  private final Faults faults;
  private final List<Shift> shifts = new ArrayList<>();
  private PerPeriod plain = PerPeriod.constant(0);

  /** Reads the value at the cursor. */
  PerPeriodField(JsonCursor json, String field, int max, Faults faults) throws IOException {
    this.field = field;
    this.max = max;
    this.faults = faults;
    place = json.place();
    if (json.isObject()) {
      readShifts(json);
    } else {
      plain = json.isList() ? readList(json) : PerPeriod.constant(number(json, field));
    }
  }

  private int number(JsonCursor json, String name) throws IOException {
    return Objects.requireNonNullElse(json.whole(name, 0, max), 0);
  }

  private PerPeriod readList(JsonCursor json) throws IOException {
    List<Integer> values = new ArrayList<>();
    while (json.nextItem()) {
      if (values.size() == Limits.MAX_PERIODS) {
        throw faults.fatal(
            json.place(),
            Fault.Kind.TOO_LARGE,
            field + " is over the limit of " + Limits.MAX_PERIODS + " periods; split the day");
      }
      values.add(number(json, field + "[" + values.size() + "]"));
    }
    return PerPeriod.of(values);
  }

  private void readShifts(JsonCursor json) throws IOException {
    Fields fields = new Fields(json, field + ".", SHIFTS);
    while (fields.next()) {
      if (fields.name().equals("usual")) {
        plain = PerPeriod.constant(number(json, fields.path()));
      } else if (json.list(fields.path())) {
        for (int k = 0; json.nextItem(); k++) {
          if (k == MAX_SHIFTS) {
            throw faults.fatal(
                json.place(),
                Fault.Kind.TOO_LARGE,
                fields.path()
                    + " is over the limit of "
                    + MAX_SHIFTS
                    + " entries; remove past ones");
          }
          readShift(json, fields.path() + "[" + k + "]");
        }
      }
    }
    fields.require("usual");
  }

  private void readShift(JsonCursor json, String path) throws IOException {
    if (!json.object(path)) {
      return;
    }
    WindowDraft during = null;
    int value = 0;
    Fields fields = new Fields(json, path + ".", SHIFT);
    while (fields.next()) {
      if (fields.name().equals("during")) {
        during = Windows.read(json, fields.path());
      } else {
        value = number(json, fields.path());
      }
    }
    fields.require("during", "value");
    if (during instanceof WindowDraft.Times times) {
      shifts.add(new Shift(fields.place(), times, value));
    } else if (during != null) {
      json.fault(
          fields.place(), path + ".during is in periods; give two times, or a list by period");
    }
  }

  /** Returns the value in each period; {@code rounded} says what a change inside one does. */
  PerPeriod resolve(
      @Nullable SiteClock clock, int periods, DayDraft day, Function<Shifts, PerPeriod> rounded) {
    if (shifts.isEmpty()) {
      if (clock != null && Set.copyOf(plain.values()).size() > 1) {
        warnOfClockChange(new SiteTimes(clock, periods));
      }
      return plain;
    }
    Shifts minutes = clock == null || periods == 0 ? null : new Shifts(clock, periods, plain.at(0));
    for (Shift shift : shifts) {
      WindowDraft.Times during = shift.during();
      try {
        day.requireClock();
        if (minutes != null) {
          minutes.set(
              Objects.requireNonNull(during.from()),
              Objects.requireNonNull(during.to()),
              shift.value());
        }
      } catch (BadValue e) {
        faults.add(shift.place(), e.about("a time of " + field, during.toString()));
      }
    }
    if (minutes == null) {
      return plain;
    }
    for (ZonedDateTime change : minutes.changes()) {
      day.settingChanges(place, field, change);
    }
    return rounded.apply(minutes);
  }

  private void warnOfClockChange(SiteTimes times) {
    times
        .clockChange()
        .ifPresent(
            change -> {
              String lead =
                  field
                      + " is a list by period, and the clocks change at "
                      + change.getDateTimeBefore()
                      + ", so later entries fall at other times than on other days";
              String remedy = "write it in clock time, with \"usual\" and \"except\"";
              faults.notes().add(Topic.of(Kind.CLOCK_CHANGE, lead, remedy, field), place, "");
            });
  }
}

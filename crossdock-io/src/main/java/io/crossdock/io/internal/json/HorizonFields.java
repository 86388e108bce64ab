package io.crossdock.io.internal.json;

import io.crossdock.Limits;
import io.crossdock.SiteClock;
import io.crossdock.Warning.Kind;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.DayDraft;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Notes.Topic;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields periods and end, either of which gives the day's length. */
final class HorizonFields {
  private final Faults faults;
  private Place place = new Place("", 0);
  private int periods;
  private @Nullable String end;

  HorizonFields(Faults faults) {
    this.faults = faults;
  }

  void read(JsonCursor json, String field) throws IOException {
    place = json.place();
    if (field.equals("end")) {
      end = json.text(field);
    } else {
      periods = Objects.requireNonNullElse(json.whole(field, 1, Limits.MAX_PERIODS), 0);
    }
  }

  /** Gives the day its horizon, and returns the periods; 0 if they were refused. */
  int resolve(@Nullable SiteClock clock, boolean servesEveryDay, DayDraft day) {
    day.horizon(clock, periods);
    if (end != null) {
      try {
        day.requireClock();
        if (clock != null) {
          resolveEnd(Moment.parse(end, null), clock, servesEveryDay, day);
        }
      } catch (BadValue e) {
        faults.add(place, e.fault("end", Spelling.quote(end)));
      }
    } else if (clock != null && servesEveryDay) {
      new SiteTimes(clock, periods).clockChange().ifPresent(change -> warnOfClockChange(clock));
    }
    return periods;
  }

  private void resolveEnd(Moment moment, SiteClock clock, boolean servesEveryDay, DayDraft day)
      throws BadValue {
    if (servesEveryDay && moment.date() != null) {
      throw BadValue.which("has a date, so it fits no other day", "give the time alone");
    }
    ZonedDateTime time = SiteTimes.end(moment, clock.start());
    int count = clock.periodAt(time);
    if (count < 1 || count > Limits.MAX_PERIODS) {
      throw BadValue.remedy("end the day 1 to " + Limits.MAX_PERIODS + " periods after its start");
    }
    periods = count;
    day.horizon(clock, periods);
    if (!clock.timeOf(count).isEqual(time)) {
      String lead = "end is rounded down to " + clock.timeOf(count).toLocalTime();
      String remedy = "choose a periodMinutes that divides the day";
      faults.notes().add(Topic.of(Kind.TIME_ROUNDED, lead, remedy, "end"), place, "");
    }
  }

  private void warnOfClockChange(SiteClock clock) {
    String lead =
        "the clocks change during this day, so its "
            + periods
            + " periods end at "
            + clock.timeOf(periods).toLocalTime();
    String remedy = "give \"end\" in place of \"periods\" to end at the same time every day";
    faults.notes().add(Topic.of(Kind.CLOCK_CHANGE, lead, remedy, "periods"), place, "");
  }
}

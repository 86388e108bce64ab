package io.crossdock.io.internal.json;

import io.crossdock.SiteClock;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Place;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.time.Moment;
import io.crossdock.io.internal.time.SiteTimes;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** The fields start, zone and periodMinutes, which days and plans share. */
final class ClockFields {
  private static final int MINUTES_IN_A_DAY = 1440;

  private final Faults faults;
  private @Nullable String start;
  private @Nullable Place startPlace;
  private @Nullable ZoneId zone;
  private @Nullable Integer minutes = 30;
  private boolean refused;

  ClockFields(Faults faults) {
    this.faults = faults;
  }

  static void write(JsonOutput out, SiteClock clock) throws IOException {
    ZoneId zone = clock.start().getZone();
    // ISO 8601 has no offsets with seconds, as old local mean times are; the zone then says it.
    boolean oddOffset = clock.start().getOffset().getTotalSeconds() % 60 != 0;
    out.field(
        "start",
        oddOffset ? clock.start().toLocalDateTime().toString() : SiteTimes.iso(clock.start()));
    if (oddOffset || (!(zone instanceof ZoneOffset) && !zone.equals(SiteTimes.NO_ZONE))) {
      out.field("zone", zone.getId());
    }
    out.field("periodMinutes", clock.periodLength().toMinutes());
  }

  void read(JsonCursor json, String field) throws IOException {
    int before = faults.count();
    switch (field) {
      case "start" -> {
        start = json.text(field);
        startPlace = json.place();
      }
      case "zone" -> readZone(json);
      default -> minutes = json.whole(field, 1, MINUTES_IN_A_DAY);
    }
    refused |= faults.count() > before;
  }

  private void readZone(JsonCursor json) throws IOException {
    String name = json.text("zone");
    if (name != null) {
      try {
        zone = SiteTimes.zone(name);
      } catch (BadValue e) {
        json.fault(e.fault("zone", Spelling.quote(name)));
      }
    }
  }

  /** Returns the clock, or null if there is none or it is refused. A date replaces its own. */
  @Nullable SiteClock resolve(@Nullable LocalDate date) {
    if (start == null || startPlace == null) {
      return null;
    }
    try {
      Moment moment = Moment.parse(start, null);
      if (date != null) {
        // The offset of another date may be wrong for this one; the zone knows better.
        moment = new Moment(start, date, moment.time(), zone == null ? moment.zone() : null);
      }
      ZonedDateTime time = SiteTimes.start(moment, zone);
      return refused || minutes == null ? null : SiteClock.of(time, Duration.ofMinutes(minutes));
    } catch (BadValue e) {
      faults.add(startPlace, e.fault("start", Spelling.quote(start)));
      refused = true;
      return null;
    }
  }

  boolean isRefused() {
    return refused;
  }
}

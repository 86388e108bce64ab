package io.crossdock.io.internal.json;

import io.crossdock.Limits;
import io.crossdock.Window;
import io.crossdock.io.internal.BadValue;
import io.crossdock.io.internal.LengthDraft;
import io.crossdock.io.internal.Spelling;
import io.crossdock.io.internal.TimeDraft;
import io.crossdock.io.internal.WindowDraft;
import io.crossdock.io.internal.time.Durations;
import io.crossdock.io.internal.time.Moment;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads windows, times and lengths, each in periods or in clock time. */
final class Windows {
  private static final String REMEDY = "give two period numbers like [4, 6], or two times";

  private Windows() {}

  static @Nullable WindowDraft read(JsonCursor json, String field) throws IOException {
    if (!json.isList()) {
      json.refuse(field, REMEDY);
      return null;
    }
    @Nullable TimeDraft[] ends = new TimeDraft[2];
    int count = 0;
    for (; json.nextItem(); count++) {
      if (count < ends.length) {
        ends[count] =
            time(json, field + (count == 0 ? "'s start" : "'s end"), 2 * Limits.MAX_PERIODS);
      } else {
        json.skip();
      }
    }
    if (count != ends.length) {
      json.fault(field + " lists " + count + (count == 1 ? " value; " : " values; ") + REMEDY);
    } else if (ends[0] instanceof TimeDraft.Period from && ends[1] instanceof TimeDraft.Period to) {
      return new WindowDraft.Periods(new Window(from.number(), to.number()));
    } else if (ends[0] instanceof TimeDraft.Time from && ends[1] instanceof TimeDraft.Time to) {
      return new WindowDraft.Times(from.moment(), to.moment());
    } else if (ends[0] != null && ends[1] != null) {
      json.fault(field + " mixes a period number with a time; " + REMEDY);
    }
    return null;
  }

  static @Nullable LengthDraft length(JsonCursor json, String field, int least) throws IOException {
    String text = json.isText() ? json.text(field) : null;
    if (text == null) {
      Integer periods = json.whole(field, least, Limits.MAX_PERIODS);
      return periods == null ? null : new LengthDraft.Periods(periods);
    }
    Duration length = Durations.parse(text).orElse(null);
    if (length == null) {
      json.refuse(field, "give periods without quotes, or " + Durations.EXAMPLES);
    }
    return length == null ? null : new LengthDraft.Time(length);
  }

  static @Nullable TimeDraft time(JsonCursor json, String field, int lastPeriod)
      throws IOException {
    String text = json.isText() ? json.text(field) : null;
    if (text == null) {
      Integer period = json.whole(field, 0, lastPeriod);
      return period == null ? null : new TimeDraft.Period(period);
    }
    try {
      return new TimeDraft.Time(Moment.parse(text, null));
    } catch (BadValue e) {
      json.fault(e.fault(field, Spelling.quote(text)));
      return null;
    }
  }
}

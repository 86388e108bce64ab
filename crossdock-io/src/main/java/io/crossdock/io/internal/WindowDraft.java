package io.crossdock.io.internal;

import io.crossdock.Window;
import io.crossdock.io.internal.time.Moment;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A window as it was read, before the day's clock is known. */
public sealed interface WindowDraft {
  /**
   * A window in period numbers.
   *
   * @param window the window
   */
  record Periods(Window window) implements WindowDraft {}

  /**
   * A window in clock times.
   *
   * @param from its start, or null for the start of the day
   * @param to its end, or null for the end of the day
   * @param length the length from which its end was worked out, if that is how it was given
   */
  record Times(@Nullable Moment from, @Nullable Moment to, @Nullable Duration length)
      implements WindowDraft {
    /** Takes a window that was given by its ends. */
    public Times(@Nullable Moment from, @Nullable Moment to) {
      this(from, to, null);
    }

    @Override
    public String toString() {
      return (from == null ? "the start" : Spelling.quote(from.text()))
          + " to "
          + (to == null ? "the end" : Spelling.quote(to.text()));
    }
  }
}

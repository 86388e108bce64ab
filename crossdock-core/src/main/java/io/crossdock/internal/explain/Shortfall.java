package io.crossdock.internal.explain;

import io.crossdock.Reason;
import io.crossdock.Reason.Kind;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A count that proves that a day has no plan. */
record Shortfall(Kind kind, Cause cause, Window periods, long needed, long available) {

  /** What was counted. It knows who takes part, how to say so, and how to make it good. */
  interface Cause {
    /** Returns the trucks that make up the need. */
    List<Share> shares(Window periods);

    /** Puts a shortfall in the site's terms. */
    String sentence(Shortfall shortfall, List<String> trucks, Words words);

    /** Returns the destination, if just one is concerned. */
    default @Nullable String destination() {
      return null;
    }

    /** Widens trucks' windows by the least that would do, and tells whether it widened any. */
    default boolean giveTime(Shortfall shortfall, Relief relief) {
      return relief.defer(shortfall);
    }

    /** Leaves as few trucks as would do for another day, and tells whether it left any. */
    default boolean rebook(Shortfall shortfall, Relief relief) {
      return false;
    }

    /** Changes the very rule that falls short, by the least that would do. */
    void raiseLimit(Shortfall shortfall, Relief relief);
  }

  long missing() {
    return needed - available;
  }

  List<Share> shares() {
    return cause.shares(periods);
  }

  Reason toReason(Day day) {
    List<String> trucks =
        shares().stream()
            .map(Share::truck)
            .distinct()
            .sorted()
            .map(t -> day.truck(t).id())
            .toList();
    return Reason.builder(kind, periods, cause.sentence(this, trucks, new Words(day.instance())))
        .trucks(trucks)
        .destination(cause.destination())
        .amounts(needed, available)
        .build();
  }
}

package io.crossdock.internal.explain;

import io.crossdock.Remedy.Change;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.rules.Limit;
import io.crossdock.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A truck that cannot be served even alone: its window is too short for its stay, or for its load
 * under one of its own limits.
 *
 * @param limit the limit that slows it, or null if its stay is too long
 * @param destination that of the pallets that it cannot handle, if the limit is on just those
 */
record TruckCount(Day day, Share share, @Nullable Limit limit, @Nullable String destination)
    implements Shortfall.Cause {

  @Override
  public List<Share> shares(Window periods) {
    return List.of(share);
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    int truck = share.truck();
    String id = trucks.get(0);
    String verb = day.isInbound(truck) ? "unload" : "load";
    if (limit != null) {
      return (id + " must " + verb + " " + Words.count(shortfall.needed(), "pallet"))
          + ((destination == null ? "" : " for " + destination)
              + " "
              + (isHurried(shortfall)
                  ? "within its longest stay of " + words.length(day.range(truck).maxStay())
                  : words.during(shortfall.periods())))
          + (" but the " + limit.noun(truck) + " of " + limit.capacity(truck, 0))
          + (" allows only " + shortfall.available());
    }
    if (shortfall.available() > 0) {
      return (id + " must stay " + words.length(shortfall.needed()) + " but can dock for only ")
          + (words.length(shortfall.available()) + ", " + words.window(shortfall.periods()));
    }
    String toDo =
        day.past().docked(id) == null
            ? " has yet to dock"
            : " still has " + Words.count(day.cargo().least(truck), "pallet") + " to " + verb;
    return (id + toDo + " but must be gone " + words.before(day.range(truck).lastDeparture()))
        + (", and it is now " + words.time(day.now()));
  }

  private boolean isHurried(Shortfall shortfall) {
    return shortfall.available() < (long) share.rate() * shortfall.periods().length();
  }

  @Override
  public boolean giveTime(Shortfall shortfall, Relief relief) {
    return relief.lengthen(share.truck(), Needs.ceil(share.total(), share.rate()));
  }

  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    int truck = share.truck();
    if (limit != null) {
      int turns = (int) (shortfall.available() / limit.capacity(truck, 0));
      relief.loosening.raise(
          limit, truck, shortfall.periods(), Needs.ceil(shortfall.needed(), turns));
    } else if (shortfall.periods().length() > 0 && day.truck(truck).pinned().isEmpty()) {
      relief.loosening.set(Change.Kind.MIN_STAY, truck, shortfall.periods().length());
    } else if (!relief.lengthen(truck, 1) && day.past().docked(day.truck(truck).id()) == null) {
      relief.loosening.set(Change.Kind.REMOVE_TRUCK, truck);
    }
  }
}

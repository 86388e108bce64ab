package io.crossdock.internal.explain;

import io.crossdock.OutboundTruck;
import io.crossdock.Reason;
import io.crossdock.Remedy.Change;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import io.crossdock.internal.problem.Lot;
import io.crossdock.internal.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hold whose minimum load is more than all the pallets that it may take and can meet. */
record HoldCount(Needs needs, int hold) implements Shortfall.Cause {

  /** Counting by group misses this where shipments are assigned, or tours share only some stops. */
  static void check(Needs needs, List<Shortfall> shortfalls) {
    Day day = needs.day;
    for (int hold = day.instance().inbound().size();
        hold < day.truckCount() && day.needsRoutes();
        hold++) {
      long supply = 0;
      for (int stop : day.cargo().stops(hold)) {
        int[] lots = day.cargo().lotsFor(stop);
        for (int k = 0; k < lots.length && supply < needs.load[hold]; k++) {
          Lot lot = day.lot(lots[k]);
          boolean inTime = lot.inStock() || needs.start[lot.truck()] < needs.end[hold];
          supply += inTime && day.cargo().accepts(hold, lots[k]) ? lot.pallets() : 0;
        }
      }
      if (supply < needs.load[hold]) {
        Window periods = new Window(day.now(), needs.end[hold]);
        shortfalls.add(
            new Shortfall(
                Reason.Kind.SUPPLY, new HoldCount(needs, hold), periods, needs.load[hold], supply));
      }
    }
  }

  @Override
  public List<Share> shares(Window periods) {
    return List.of(new Share(hold, needs.load[hold], needs.load[hold], needs.truckRate[hold]));
  }

  @Override
  public @Nullable String destination() {
    int[] stops = needs.day.cargo().stops(hold);
    return stops.length == 1 ? needs.day.cargo().destination(stops[0]) : null;
  }

  @Override
  public String sentence(Shortfall shortfall, List<String> trucks, Words words) {
    return (trucks.get(0)
            + " needs "
            + Words.count(shortfall.needed(), "pallet")
            + " "
            + words.deadline(shortfall.periods().end()))
        + ((shortfall.available() == 0 ? " but none" : " but only " + shortfall.available())
            + " that it may take can have arrived");
  }

  @Override
  public void raiseLimit(Shortfall shortfall, Relief relief) {
    int minLoad = ((OutboundTruck) needs.day.truck(hold)).minLoad();
    if (shortfall.available() > 0 || !relief.remove(hold)) {
      relief.loosening.set(Change.Kind.MIN_LOAD, hold, minLoad - (int) shortfall.missing());
    }
  }
}

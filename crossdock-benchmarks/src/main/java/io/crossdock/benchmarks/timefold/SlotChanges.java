package io.crossdock.benchmarks.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Moves that suit slots: shift one, move an end of it, send it home, or trade with a neighbour. */
public class SlotChanges implements MoveIteratorFactory<Timetable, SlotChanges.Change> {
  /** New slots for one or two trucks. */
  public static final class Change extends AbstractMove<Timetable> {
    private final List<Appointment> trucks = new ArrayList<>(2);
    private final List<Window> slots = new ArrayList<>(2);

    Change and(Site site, Appointment truck, int from, int to) {
      Window slot =
          site.nearest(
              truck,
              from == truck.arrival ? Math.min(from, to - site.minStay[truck.truck]) : from,
              to);
      if ((slot.start() != truck.arrival || slot.end() != truck.departure)
          && !trucks.contains(truck)) {
        trucks.add(truck);
        slots.add(slot);
      }
      return this;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<Timetable> director) {
      return !trucks.isEmpty();
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Timetable> director) {
      for (int k = 0; k < trucks.size(); k++) {
        Appointment truck = trucks.get(k);
        director.beforeVariableChanged(truck, "arrival");
        truck.arrival = slots.get(k).start();
        director.afterVariableChanged(truck, "arrival");
        director.beforeVariableChanged(truck, "departure");
        truck.departure = slots.get(k).end();
        director.afterVariableChanged(truck, "departure");
      }
    }
  }

  @Override
  public long getSize(ScoreDirector<Timetable> director) {
    return director.getWorkingSolution().appointments.size();
  }

  @Override
  public Iterator<Change> createOriginalMoveIterator(ScoreDirector<Timetable> director) {
    throw new UnsupportedOperationException("these moves are drawn at random");
  }

  @Override
  public Iterator<Change> createRandomMoveIterator(
      ScoreDirector<Timetable> director, Random random) {
    Timetable timetable = director.getWorkingSolution();
    return Stream.generate(() -> draw(timetable, random)).iterator();
  }

  private static Change draw(Timetable timetable, Random random) {
    Site site = timetable.site();
    Appointment truck = timetable.appointments.get(random.nextInt(timetable.appointments.size()));
    int reach = site.stride * (random.nextInt(4) > 0 ? 1 : 1 + random.nextInt(10));
    int step = (1 + random.nextInt(reach)) * (random.nextBoolean() ? 1 : -1);
    int from = truck.arrival;
    int to = truck.departure;
    Change change = new Change();
    int kind = random.nextInt(10);
    if (kind < 6) {
      return change.and(site, truck, from + (kind < 4 ? step : 0), to + (kind < 2 ? 0 : step));
    }
    if (kind == 6) {
      Window wish = site.day.trucks().get(truck.truck).wish();
      return change.and(site, truck, wish.start(), wish.end());
    }
    Appointment other = neighbour(timetable, truck, random, kind < 9);
    if (kind == 7) {
      return change.and(site, truck, other.arrival, other.departure).and(site, other, from, to);
    }
    return change
        .and(site, truck, from, to + step)
        .and(site, other, other.arrival + step, other.departure);
  }

  /**
   * Returns the one of a few trucks with a common destination that arrives nearest to the
   * departure.
   */
  private static Appointment neighbour(
      Timetable timetable, Appointment truck, Random random, boolean sameSide) {
    Site site = timetable.site();
    int[] destinations = site.destinationsOf[truck.truck];
    Appointment best = truck;
    for (int k = 0; k < 12 && destinations.length > 0; k++) {
      int d = destinations[random.nextInt(destinations.length)];
      int[] trucks = (truck.truck < site.inbound) == sameSide ? site.sources[d] : site.holds[d];
      Appointment other =
          trucks.length == 0
              ? truck
              : timetable.appointments.get(trucks[random.nextInt(trucks.length)]);
      if (other.truck != truck.truck
          && (best.truck == truck.truck
              || Math.abs(other.arrival - truck.departure)
                  < Math.abs(best.arrival - truck.departure))) {
        best = other;
      }
    }
    return best;
  }
}

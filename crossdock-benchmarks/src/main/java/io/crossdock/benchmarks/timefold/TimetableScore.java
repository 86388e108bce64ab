package io.crossdock.benchmarks.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import io.crossdock.DoorPool;
import io.crossdock.Weights;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Scores a timetable incrementally: only the destinations of trucks that moved are routed again.
 */
public class TimetableScore implements IncrementalScoreCalculator<Timetable, HardSoftLongScore> {
  private @Nullable Tally tally;

  private static final class Tally {
    final Site site;
    final int[] arrival;
    final int[] departure;
    final Flows flows;
    final BitSet changed = new BitSet();

    /** By side and period, the doors that are free. */
    final int[][] free = new int[2][];

    long doorsShort;
    long penalty;

    Tally(Site site) {
      this.site = site;
      arrival = new int[site.minStay.length];
      departure = new int[arrival.length];
      flows = new Flows(site, arrival, departure);
      Arrays.setAll(
          free,
          side ->
              IntStream.range(0, site.day.periods())
                  .map(site.day.doors(side == 0 ? DoorPool.INBOUND : DoorPool.OUTBOUND)::at)
                  .toArray());
    }

    void book(Appointment slot, int sign) {
      arrival[slot.truck] = slot.arrival;
      departure[slot.truck] = slot.departure;
      penalty += sign * site.penalty(slot.truck, slot.arrival, slot.departure);
      int[] doors = free[slot.truck < site.inbound ? 0 : 1];
      for (int h = slot.arrival; h < slot.departure; h++) {
        doorsShort += Math.min(0, doors[h]) - Math.min(0, doors[h] - sign);
        doors[h] -= sign;
      }
      for (int destination : site.destinationsOf[slot.truck]) {
        changed.set(destination);
      }
    }
  }

  @Override
  public void resetWorkingSolution(Timetable timetable) {
    tally = new Tally(timetable.site());
    timetable.appointments.forEach(this::afterEntityAdded);
  }

  @Override
  public void beforeEntityAdded(Object slot) {}

  @Override
  public void afterEntityAdded(Object slot) {
    Objects.requireNonNull(tally).book((Appointment) slot, 1);
  }

  @Override
  public void beforeVariableChanged(Object slot, String variable) {
    beforeEntityRemoved(slot);
  }

  @Override
  public void afterVariableChanged(Object slot, String variable) {
    afterEntityAdded(slot);
  }

  @Override
  public void beforeEntityRemoved(Object slot) {
    Objects.requireNonNull(tally).book((Appointment) slot, -1);
  }

  @Override
  public void afterEntityRemoved(Object slot) {}

  @Override
  public HardSoftLongScore calculateScore() {
    Tally now = Objects.requireNonNull(tally);
    now.flows.update(now.changed);
    now.changed.clear();
    Weights weights = now.site.day.weights();
    double pallets =
        weights.storage() * now.flows.stored + weights.leftBehind() * now.flows.leftBehind;
    return HardSoftLongScore.of(
        -now.doorsShort - now.flows.lacking, -now.penalty - Math.round(Site.UNIT * pallets));
  }
}

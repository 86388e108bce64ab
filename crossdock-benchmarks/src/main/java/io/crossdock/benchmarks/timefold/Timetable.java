package io.crossdock.benchmarks.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import io.crossdock.Truck;
import io.crossdock.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The slots of all trucks. */
@PlanningSolution
public class Timetable {
  @PlanningEntityCollectionProperty List<Appointment> appointments = new ArrayList<>();
  @PlanningScore @Nullable HardSoftLongScore score;
  private @Nullable Site site;

  /** Gives every truck its wish, as far as it may have it. */
  static Timetable of(Site site) {
    Timetable timetable = new Timetable();
    timetable.site = site;
    for (Truck truck : site.day.trucks()) {
      Appointment slot = new Appointment();
      slot.truck = timetable.appointments.size();
      slot.earliest = truck.allowed().map(Window::start).orElse(0);
      slot.latest =
          Math.min(site.day.periods(), truck.allowed().map(Window::end).orElse(Integer.MAX_VALUE));
      Window wish = site.nearest(slot, truck.wish().start(), truck.wish().end());
      slot.arrival = wish.start();
      slot.departure = wish.end();
      timetable.appointments.add(slot);
    }
    return timetable;
  }

  Site site() {
    return Objects.requireNonNull(site);
  }
}

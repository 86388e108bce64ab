package io.crossdock.benchmarks.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;

/** One truck's slot. */
@PlanningEntity
public class Appointment {
  int truck;
  int earliest;
  int latest;

  @PlanningVariable(valueRangeProviderRefs = "times")
  Integer arrival = 0;

  @PlanningVariable(valueRangeProviderRefs = "times")
  Integer departure = 0;

  @ValueRangeProvider(id = "times")
  CountableValueRange<Integer> times() {
    return ValueRangeFactory.createIntValueRange(earliest, latest + 1);
  }
}

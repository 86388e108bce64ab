package io.crossdock.internal.rules;

import io.crossdock.Reason;
import io.crossdock.Remedy;
import io.crossdock.Window;
import io.crossdock.internal.problem.Day;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Only so many pallets enter or leave trucks at the doors of an area in a period. */
final class AreaCapacity extends Limit {
  private final List<String> areas;
  private final int[] rowOfClass;

  AreaCapacity(Day day) {
    super(
        day,
        "areaCapacity",
        Usage.HANDLED,
        Scope.DOORS,
        Reason.Kind.AREA_CAPACITY,
        new Raise(Remedy.Change.Kind.AREA_CAPACITY, false, Effort.RATE_PALLET));
    areas = List.copyOf(day.instance().areaCapacity().keySet());
    rowOfClass = new int[areas.isEmpty() ? 0 : day.doors().count()];
    Map<String, Integer> rows = new HashMap<>();
    areas.forEach(area -> rows.put(area, rows.size()));
    Arrays.setAll(
        rowOfClass, c -> day.doors().members(c).get(0).area().map(rows::get).orElse(Day.NONE));
  }

  @Override
  boolean isSet() {
    return !areas.isEmpty();
  }

  @Override
  public int rows() {
    return areas.size();
  }

  @Override
  public int rowOf(int truck, int doorClass) {
    return rowOfClass[doorClass];
  }

  @Override
  public int capacity(int row, int period) {
    return day.instance().areaCapacity().getOrDefault(areas.get(row), Day.UNLIMITED);
  }

  @Override
  public String noun(int row) {
    return "capacity of area " + areas.get(row);
  }

  @Override
  public Remedy.Change.Builder change(int row, Window periods, int value, String sentence) {
    return super.change(row, periods, value, sentence).area(areas.get(row));
  }
}

package io.crossdock.io.internal.lists;

import io.crossdock.io.internal.table.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Repeats a cell in the empty ones below it, where a report prints a value once for a group. */
final class FillDown {
  private final List<Integer> positions;
  private @Nullable Line above;

  FillDown(Header header) {
    positions = header.rules().filledDown().stream().map(header::position).toList();
  }

  /** Takes the rows of data in order, and returns each with its gaps filled. */
  Line fill(Line line) {
    Line last = above;
    above = last == null || positions.isEmpty() ? line : filled(line, last);
    return above;
  }

  private Line filled(Line line, Line last) {
    List<String> cells = new ArrayList<>(line.cells());
    Map<Integer, String> numbers = new HashMap<>(line.numbers());
    Set<Integer> repeated = new HashSet<>(line.repeated());
    for (int position : positions) {
      cells.addAll(Collections.nCopies(Math.max(0, position + 1 - cells.size()), ""));
      if (Cells.clean(cells.get(position)).isEmpty() && position < last.cells().size()) {
        cells.set(position, last.cells().get(position));
        numbers.compute(position, (k, none) -> last.numbers().get(k));
        repeated.add(position);
      }
    }
    return new Line(line.place(), cells, line.separator(), line.hidden(), numbers, repeated);
  }
}

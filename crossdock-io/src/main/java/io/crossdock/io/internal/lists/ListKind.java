package io.crossdock.io.internal.lists;

import io.crossdock.DoorPool;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lists that make a day. */
public enum ListKind {
  TRUCKS,
  INBOUND,
  OUTBOUND,
  LOADS,
  DOORS;

  /** Returns what a mapping calls this list. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the columns that it may have. */
  public List<Column> columns() {
    return switch (this) {
      case LOADS -> LoadList.COLUMNS;
      case DOORS -> DoorRows.COLUMNS;
      default -> TruckList.COLUMNS;
    };
  }

  /** Returns the side of all its trucks, if they share one. */
  @Nullable DoorPool side() {
    return this == INBOUND ? DoorPool.INBOUND : this == OUTBOUND ? DoorPool.OUTBOUND : null;
  }

  /** Returns the columns that every row needs, given the others that a header has. */
  List<Column> required(Predicate<Column> has) {
    return switch (this) {
      case LOADS -> LoadList.REQUIRED;
      case DOORS -> DoorRows.REQUIRED;
      default -> TruckList.required(has, side() == null);
    };
  }
}

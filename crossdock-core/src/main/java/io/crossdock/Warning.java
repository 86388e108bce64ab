package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that a person should know about input that was accepted. Like cases share one warning:
 * its sentence names the first few, and its lists hold them all. Immutable.
 */
public final class Warning {
  /** What a warning is about. May grow. */
  public enum Kind {
    /** Columns, or cells, hold values that were not used. The fields are their headings. */
    COLUMN_IGNORED,
    /** Rows were left out: totals, cancelled trucks, other days. */
    ROWS_SKIPPED,
    /** Rows were read that may not be meant, such as those with an unknown status. */
    ROWS_DOUBTFUL,
    /** Numbers had no unit, and one was assumed. */
    UNIT_ASSUMED,
    /**
     * Times were rounded to periods. Each truck has one value, what it was before, in ISO 8601: two
     * times with their offsets around a slash, or a duration.
     */
    TIME_ROUNDED,
    /** Times were moved into the day: from just before its start, or to the next morning. */
    TIME_MOVED,
    /** Pinned slots need more doors than there are, and fit only because they were rounded. */
    HIDDEN_OVERLAP,
    /** The clocks change during the day, and a setting may not mean what it does on other days. */
    CLOCK_CHANGE,
    /** The outbound trucks of these destinations, if there are any, cannot take all the pallets. */
    PALLETS_WITHOUT_TRUCK,
    /** These trucks have nothing to bring or to take. */
    TRUCK_WITHOUT_PALLETS,
    /** Two destinations may be one place. */
    SIMILAR_NAMES,
    /** Nothing limits how fast a truck is unloaded or loaded. */
    NO_DOOR_RATE,
    /** A plan keeps these trucks at their doors far longer than they wished or need. */
    LONG_STAY,
    /** These shipments are due before any truck can leave with them. */
    ALWAYS_OVERDUE,
    /** Some doors have a position and others have none, so travel is not measured. */
    POSITIONS_MISSING,
    /** The next day's stock lacks a shipment's assigned truck, or a skipped truck's freight. */
    NOT_CARRIED_OVER,
    /** In a day with no freight, a plan gives these trucks less time than they wished. */
    BOOKING_SHORTENED
  }

  private final Kind kind;
  private final String description;
  private final @Nullable String file;
  private final List<Long> lines;
  private final List<String> fields;
  private final List<String> values;
  private final List<String> trucks;
  private final List<String> destinations;
  private final List<String> shipments;

  private Warning(Builder builder) {
    kind = builder.kind;
    description = builder.description;
    file = builder.file;
    lines = builder.lines;
    fields = builder.fields;
    values = builder.values;
    trucks = builder.trucks;
    destinations = builder.destinations;
    shipments = builder.shipments;
  }

  /** Starts a warning. */
  public static Builder builder(Kind kind, String description) {
    given(kind, "kind");
    given(description, "description");
    return new Builder(kind, description);
  }

  /** Returns what it is about. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name of the file or list, if it arose in reading one. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the lines concerned, from 1. */
  public List<Long> lines() {
    return lines;
  }

  /** Returns the fields or headings concerned. */
  public List<String> fields() {
    return fields;
  }

  /** Returns the values concerned. */
  public List<String> values() {
    return values;
  }

  /** Returns the ids of the trucks concerned. */
  public List<String> trucks() {
    return trucks;
  }

  /** Returns the destinations concerned. */
  public List<String> destinations() {
    return destinations;
  }

  /** Returns the ids of the shipments concerned. */
  public List<String> shipments() {
    return shipments;
  }

  /** Returns a sentence in English, with the place and a remedy. Its wording may change. */
  @Override
  public String toString() {
    return description;
  }

  /** Builds a {@link Warning}. Not thread-safe. */
  public static final class Builder {
    private final Kind kind;
    private final String description;
    private @Nullable String file;
    private List<Long> lines = List.of();
    private List<String> fields = List.of();
    private List<String> values = List.of();
    private List<String> trucks = List.of();
    private List<String> destinations = List.of();
    private List<String> shipments = List.of();

    private Builder(Kind kind, String description) {
      this.kind = kind;
      this.description = description;
    }

    /** Sets the name of the file or list. */
    public Builder file(@Nullable String name) {
      file = name;
      return this;
    }

    /** Sets the lines concerned. */
    public Builder lines(List<Long> numbers) {
      lines = allGiven(numbers, "lines");
      return this;
    }

    /** Sets the fields or headings concerned. */
    public Builder fields(List<String> names) {
      fields = allGiven(names, "fields");
      return this;
    }

    /** Sets the values concerned. */
    public Builder values(List<String> texts) {
      values = allGiven(texts, "values");
      return this;
    }

    /** Sets the ids of the trucks concerned. */
    public Builder trucks(List<String> ids) {
      trucks = allGiven(ids, "trucks");
      return this;
    }

    /** Sets the destinations concerned. */
    public Builder destinations(List<String> names) {
      destinations = allGiven(names, "destinations");
      return this;
    }

    /** Sets the ids of the shipments concerned. */
    public Builder shipments(List<String> ids) {
      shipments = allGiven(ids, "shipments");
      return this;
    }

    /** Returns the warning. */
    public Warning build() {
      return new Warning(this);
    }
  }
}

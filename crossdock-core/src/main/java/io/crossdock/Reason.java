package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One cause of a day having no plan: what is needed against what is available. Immutable. */
public final class Reason implements Serializable {
  private static final long serialVersionUID = 1;

  /** What falls short, and the unit of {@link #needed()} and {@link #available()}. May grow. */
  public enum Kind {
    /** A truck's window is shorter than its shortest stay. In periods. */
    WINDOW,
    /** A truck cannot handle its load at the door rate. In pallets. */
    DOOR_RATE,
    /** A truck cannot handle its load within the pair limit. In pallets. */
    PAIR_LIMIT,
    /** Too little arrives in time for a destination's minimum loads. In pallets. */
    SUPPLY,
    /** Too few doors are open. In doors times periods. */
    DOORS,
    /** Closures leave a truck no unbroken stay that is long enough. In periods. */
    CLOSURE,
    /** The doors would do only if a truck changed doors during its stay. In doors times periods. */
    DOOR_KEEPING,
    /** Storage is too small. In pallets. */
    STORAGE_CAPACITY,
    /** The site cannot move enough. In pallets. */
    MOVE_CAPACITY,
    /** The rules conflict, and no cause was singled out in the time given. Both figures are 0. */
    UNEXPLAINED,
    /** No door has the side, the features and the name that a truck asks for. In doors. */
    DOOR_FEATURES,
    /** The two halves of a vehicle cannot follow each other. In periods. */
    FOLLOWS,
    /** A door's limit for the day is too low. In pallets. */
    PALLET_LIMIT,
    /** An area is too congested. In pallets. */
    AREA_CAPACITY
  }

  private final Kind kind;
  private final String description;
  private final List<String> trucks;
  private final @Nullable String destination;
  private final int start;
  private final int end;
  private final long needed;
  private final long available;

  private Reason(Builder builder) {
    kind = builder.kind;
    description = builder.description;
    trucks = builder.trucks;
    destination = builder.destination;
    start = builder.periods.start();
    end = builder.periods.end();
    needed = builder.needed;
    available = builder.available;
  }

  /** Starts a reason. */
  public static Builder builder(Kind kind, Window periods, String description) {
    given(kind, "kind");
    given(periods, "periods");
    given(description, "description");
    return new Builder(kind, periods, description);
  }

  /** Returns what falls short. */
  public Kind kind() {
    return kind;
  }

  /** Returns the ids of the trucks that make up the need. */
  public List<String> trucks() {
    return trucks;
  }

  /** Returns the destination, if just one is concerned. */
  public Optional<String> destination() {
    return Optional.ofNullable(destination);
  }

  /** Returns when it falls short. */
  public Window periods() {
    return new Window(start, end);
  }

  /** Returns how much is needed, in the unit of the {@link Kind}. */
  public long needed() {
    return needed;
  }

  /** Returns how much is available, in the unit of the {@link Kind}. */
  public long available() {
    return available;
  }

  /** Returns a sentence in English, with clock times if the day has a clock. */
  @Override
  public String toString() {
    return description;
  }

  /** Builds a {@link Reason}. Not thread-safe. */
  public static final class Builder {
    private final Kind kind;
    private final Window periods;
    private final String description;
    private List<String> trucks = List.of();
    private @Nullable String destination;
    private long needed;
    private long available;

    private Builder(Kind kind, Window periods, String description) {
      this.kind = kind;
      this.periods = periods;
      this.description = description;
    }

    /** Sets the ids of the trucks concerned. */
    public Builder trucks(List<String> ids) {
      trucks = allGiven(ids, "trucks");
      return this;
    }

    /** Sets the destination concerned. */
    public Builder destination(@Nullable String name) {
      destination = name;
      return this;
    }

    /** Sets what is needed and what is available. */
    public Builder amounts(long needed, long available) {
      this.needed = needed;
      this.available = available;
      return this;
    }

    /** Returns the reason. */
    public Reason build() {
      return new Reason(this);
    }
  }
}

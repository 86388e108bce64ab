package io.crossdock;

import static io.crossdock.internal.text.Arguments.allGiven;
import static io.crossdock.internal.text.Arguments.given;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Changes that, made together, remove the reasons why a day has no plan. Immutable. */
public final class Remedy implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<Change> changes;
  private final boolean verified;

  /** A plan is not serializable, and the changes stand without it. */
  private final transient @Nullable Plan plan;

  private Remedy(List<Change> changes, boolean verified, @Nullable Plan plan) {
    this.plan = plan;
    this.changes = List.copyOf(changes);
    this.verified = verified;
  }

  /** Returns the remedy that makes these changes. */
  public static Remedy of(List<Change> changes, boolean verified) {
    allGiven(changes, "changes");
    return new Remedy(changes, verified, null);
  }

  /** Returns the remedy that makes these changes, with a plan of the changed day as its proof. */
  public static Remedy verifiedBy(List<Change> changes, Plan plan) {
    allGiven(changes, "changes");
    return new Remedy(changes, true, given(plan, "plan"));
  }

  /** Returns the changes, to be made together. */
  public List<Change> changes() {
    return changes;
  }

  /** Returns the changes as instructions for a person, with many of one kind summed up in one. */
  public List<String> summary() {
    return Summaries.ofChanges(changes);
  }

  /**
   * Tells whether a plan for the changed day was found and passed the {@link PlanChecker}. If not,
   * the changes remove every shortage that counting shows, but the day may still have no plan.
   */
  public boolean isVerified() {
    return verified;
  }

  /**
   * Returns the plan that verified this remedy. It was found with no regard to cost. Empty if there
   * is none, and after the remedy was serialized.
   */
  public Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /**
   * Returns a copy of a day with the changes made. If that is the day of {@link #plan()}, the
   * {@link Planner} starts from that plan when it is given this very copy and no other start. So
   * the same call or replan that failed before now has a plan.
   *
   * @throws InvalidInputException if the day lacks a truck or a period that a change names
   */
  public Instance applyTo(Instance instance) {
    given(instance, "instance");
    Amendment day = new Amendment(instance);
    for (Change change : changes) {
      day.make(change);
    }
    Instance changed = day.toInstance();
    return plan != null && plan.instance().equals(changed)
        ? changed.withKnownPlan(KnownPlan.of(plan, instance))
        : changed;
  }

  @Override
  public String toString() {
    List<String> sentences = new ArrayList<>();
    for (Change change : changes) {
      sentences.add(change.toString());
    }
    return String.join("; ", sentences);
  }

  /** One change to one rule. Immutable. */
  public static final class Change implements Serializable {
    private static final long serialVersionUID = 1;

    /** The rule to change, and the parts that such a change has. May grow. */
    public enum Kind {
      /** The truck's allowed window becomes the periods. */
      ALLOWED,
      /** The truck's pinned slot becomes the periods. */
      PINNED,
      /** The truck's shortest stay falls to the value. */
      MIN_STAY,
      /** The truck's minimum load falls to the value. */
      MIN_LOAD,
      /** The truck is left for another day. */
      REMOVE_TRUCK,
      /** The pool's open doors rise to the value in each of the periods. */
      DOORS,
      /** The move capacity rises to the value in each of the periods. */
      MOVE_CAPACITY,
      /** The storage capacity rises to the value. */
      STORAGE_CAPACITY,
      /** The door rate rises to the value. */
      DOOR_RATE,
      /** The pair limit rises to the value. */
      PAIR_LIMIT,
      /** The truck's longest stay rises to the value. */
      MAX_STAY,
      /** The truck loses its needs and its list of doors, and may use any door of its side. */
      ANY_DOOR,
      /** The truck no longer follows another, and gets a slot and a door of its own. */
      SEPARATE,
      /** The door is not closed in the periods. */
      OPEN_DOOR,
      /** The door's pallet limit rises to the value. */
      PALLET_LIMIT,
      /** The area's capacity rises to the value. */
      AREA_CAPACITY
    }

    private final Kind kind;
    private final String description;
    private final @Nullable String truck;
    private final @Nullable DoorPool pool;
    private final @Nullable String door;
    private final @Nullable String area;
    private final int @Nullable [] periods;
    private final @Nullable Integer value;

    private Change(Builder builder) {
      kind = builder.kind;
      description = builder.description;
      truck = builder.truck;
      pool = builder.pool;
      door = builder.door;
      area = builder.area;
      periods = builder.periods;
      value = builder.value;
    }

    /** Starts a change. It needs the parts that its kind names. */
    public static Builder builder(Kind kind, String description) {
      given(kind, "kind");
      given(description, "description");
      return new Builder(kind, description);
    }

    /** Returns the rule to change. */
    public Kind kind() {
      return kind;
    }

    /** Returns the id of the truck whose rule changes. */
    public Optional<String> truck() {
      return Optional.ofNullable(truck);
    }

    /** Returns the pool that gains doors. */
    public Optional<DoorPool> pool() {
      return Optional.ofNullable(pool);
    }

    /** Returns the id of the named door whose rule changes. */
    public Optional<String> door() {
      return Optional.ofNullable(door);
    }

    /** Returns the area whose capacity rises. */
    public Optional<String> area() {
      return Optional.ofNullable(area);
    }

    /** Returns a truck's new window, or the periods in which a limit rises. */
    public Optional<Window> periods() {
      return periods == null ? Optional.empty() : Optional.of(new Window(periods[0], periods[1]));
    }

    /** Returns the rule's new value. */
    public OptionalInt value() {
      return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }

    /** Returns an instruction in English, with clock times if the day has a clock. */
    @Override
    public String toString() {
      return description;
    }

    /** Builds a {@link Change}. Not thread-safe. */
    public static final class Builder {
      private final Kind kind;
      private final String description;
      private @Nullable String truck;
      private @Nullable DoorPool pool;
      private @Nullable String door;
      private @Nullable String area;
      private int @Nullable [] periods;
      private @Nullable Integer value;

      private Builder(Kind kind, String description) {
        this.kind = kind;
        this.description = description;
      }

      /** Sets the id of the truck. */
      public Builder truck(String id) {
        truck = given(id, "truck");
        return this;
      }

      /** Sets the pool. */
      public Builder pool(DoorPool doors) {
        pool = given(doors, "pool");
        return this;
      }

      /** Sets the id of the named door. */
      public Builder door(String id) {
        door = given(id, "door");
        return this;
      }

      /** Sets the area. */
      public Builder area(String name) {
        area = given(name, "area");
        return this;
      }

      /** Sets the periods. */
      public Builder periods(Window window) {
        given(window, "periods");
        periods = new int[] {window.start(), window.end()};
        return this;
      }

      /** Sets the new value. */
      public Builder value(int newValue) {
        value = newValue;
        return this;
      }

      /**
       * Returns the change.
       *
       * @throws InvalidInputException if a part that its kind names is not set
       */
      public Change build() {
        boolean complete =
            switch (kind) {
              case ALLOWED, PINNED -> truck != null && periods != null;
              case MIN_STAY, MAX_STAY, MIN_LOAD -> truck != null && value != null;
              case REMOVE_TRUCK, ANY_DOOR, SEPARATE -> truck != null;
              case OPEN_DOOR -> door != null && periods != null;
              case PALLET_LIMIT -> door != null && value != null;
              case AREA_CAPACITY -> area != null && value != null;
              case DOORS -> pool != null && periods != null && value != null;
              case MOVE_CAPACITY -> periods != null && value != null;
              case STORAGE_CAPACITY, DOOR_RATE, PAIR_LIMIT -> value != null;
            };
        if (!complete) {
          throw new InvalidInputException(
              List.of("a change of kind " + kind + " lacks a part; set each that its kind names"));
        }
        return new Change(this);
      }
    }
  }
}

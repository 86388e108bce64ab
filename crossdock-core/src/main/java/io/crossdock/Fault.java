package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with some input, in parts that a program can use to mark a field or to
 * word a message of its own. A part is empty where it does not apply or is not known. Immutable.
 */
public final class Fault implements Serializable {
  private static final long serialVersionUID = 1;

  /** What is wrong. May grow, and a fault of kind {@link #OTHER} may get a kind of its own. */
  public enum Kind {
    /** A value is absent or null. */
    MISSING,
    /** A value has the wrong type or form, or is out of range. */
    BAD_VALUE,
    /** An id, a field or an entry is given twice. */
    DUPLICATE,
    /** A field, or the truck, door or area that one names, does not exist. */
    UNKNOWN,
    /** A value contradicts another. */
    CONFLICT,
    /** The input is over one of its limits on size. */
    TOO_LARGE,
    /** The text is not JSON, so nothing after this place was read. */
    SYNTAX,
    /** Only the sentence says what is wrong. */
    OTHER
  }

  private final Kind kind;
  private final String description;
  private final @Nullable String file;
  private final long line;
  private final @Nullable String truck;
  private final @Nullable String shipment;
  private final @Nullable String door;
  private final @Nullable String field;
  private final @Nullable String value;

  private Fault(Builder builder) {
    kind = builder.kind;
    description = builder.description;
    file = builder.file;
    line = builder.line;
    truck = builder.truck;
    shipment = builder.shipment;
    door = builder.door;
    field = builder.field;
    value = builder.value;
  }

  /** Starts a fault. */
  public static Builder builder(Kind kind, String description) {
    return new Builder(given(kind, "kind"), given(description, "description"));
  }

  /** Returns a builder that holds this fault. */
  public Builder toBuilder() {
    return new Builder(kind, description)
        .file(file)
        .line(line)
        .truck(truck)
        .shipment(shipment)
        .door(door)
        .field(field)
        .value(value);
  }

  /** Returns what is wrong. */
  public Kind kind() {
    return kind;
  }

  /** Returns the name of the file or list. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** Returns the line, from 1. */
  public OptionalLong line() {
    return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
  }

  /** Returns the id of the truck that has the fault, or that brings the shipment which has it. */
  public Optional<String> truck() {
    return Optional.ofNullable(truck);
  }

  /** Returns the id of the shipment that has the fault. */
  public Optional<String> shipment() {
    return Optional.ofNullable(shipment);
  }

  /** Returns the id of the named door that has the fault. */
  public Optional<String> door() {
    return Optional.ofNullable(door);
  }

  /**
   * Returns the field, option or argument, such as {@code minLoad} or {@code weights.peak}. It is
   * the shipment's, the truck's or the door's if there is one.
   */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** Returns the value that was refused, as the sentence shows it. */
  public Optional<String> value() {
    return Optional.ofNullable(value);
  }

  /** Returns a sentence in English, with the place and a remedy. Its wording may change. */
  @Override
  public String toString() {
    return description;
  }

  /** Builds a {@link Fault}. Null leaves a part empty. Not thread-safe. */
  public static final class Builder {
    private final Kind kind;
    private String description;
    private @Nullable String file;
    private long line;
    private @Nullable String truck;
    private @Nullable String shipment;
    private @Nullable String door;
    private @Nullable String field;
    private @Nullable String value;

    private Builder(Kind kind, String description) {
      this.kind = kind;
      this.description = description;
    }

    /** Replaces the sentence. */
    public Builder description(String sentence) {
      description = given(sentence, "sentence");
      return this;
    }

    /** Sets the name of the file or list. */
    public Builder file(@Nullable String name) {
      file = name;
      return this;
    }

    /** Sets the line, from 1; 0 is none. */
    public Builder line(long number) {
      line = number;
      return this;
    }

    /** Sets the id of the truck. */
    public Builder truck(@Nullable String id) {
      truck = id;
      return this;
    }

    /** Sets the id of the shipment. */
    public Builder shipment(@Nullable String id) {
      shipment = id;
      return this;
    }

    /** Sets the id of the named door. */
    public Builder door(@Nullable String id) {
      door = id;
      return this;
    }

    /** Sets the field, option or argument. */
    public Builder field(@Nullable String name) {
      field = name;
      return this;
    }

    /** Sets the value that was refused. */
    public Builder value(@Nullable String text) {
      value = text;
      return this;
    }

    /** Returns the fault. */
    public Fault build() {
      return new Fault(this);
    }
  }
}

package io.crossdock.io.internal;

import io.crossdock.Fault;

/** A value was refused by code that knows why, but not in which field the value stands. */
public final class BadValue extends Exception {
  private static final long serialVersionUID = 1;

  private BadValue(String ending) {
    super(ending, null, false, false);
  }

  /** Returns a refusal whose remedy says it all. */
  public static BadValue remedy(String remedy) {
    return new BadValue("; " + remedy);
  }

  /** Returns a refusal with its cause, worded to follow "which". */
  public static BadValue which(String cause, String remedy) {
    return new BadValue(", which " + cause + "; " + remedy);
  }

  /** Returns the fault, with its sentence. */
  public Fault fault(String field, String value) {
    return Fault.builder(Fault.Kind.BAD_VALUE, about(field, value))
        .field(field)
        .value(value)
        .build();
  }

  /** Returns the whole sentence. */
  public String about(String field, String value) {
    return field + " is " + value + getMessage();
  }
}

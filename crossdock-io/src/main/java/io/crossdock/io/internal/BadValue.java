package io.crossdock.io.internal;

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

  /** Returns the whole sentence. */
  public String about(String field, String value) {
    return field + " is " + value + getMessage();
  }
}

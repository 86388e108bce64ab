package io.crossdock.internal.isolation;

/** The kinds of message that a solver process sends, apart from its requests for resources. */
enum Report {
  /** The solver has loaded; its description. */
  READY,
  /** An order has begun to arrive, so the process was alive to take it. */
  ACCEPTED,
  SOLUTION,
  BOUND,
  /** A level, a logger's name and a text. */
  LOG,
  RESULT,
  /** The solver threw; a message for the user. */
  FAILED;

  /** Tells whether the process has nothing more to say until its next order. */
  boolean isLast() {
    return this == READY || this == RESULT || this == FAILED;
  }
}

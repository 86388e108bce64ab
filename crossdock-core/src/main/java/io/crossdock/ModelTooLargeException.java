package io.crossdock;

/** The chosen strategy and formulation need a model too large to build. */
public final class ModelTooLargeException extends CrossdockException {
  private static final long serialVersionUID = 1;

  /** Creates the exception; the message gives the size and what to use instead. */
  public ModelTooLargeException(String message) {
    super(message, null);
  }
}

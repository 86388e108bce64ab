package io.crossdock;

/** No solver back end could be loaded, or the one in use failed. */
public final class SolverException extends CrossdockException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public SolverException(String message) {
    super(message, null);
  }

  /** Creates the exception with its cause. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}

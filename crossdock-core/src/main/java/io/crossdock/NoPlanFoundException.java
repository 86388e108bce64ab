package io.crossdock;

/** Planning ended before it found a plan. One may still exist: see {@link InfeasibleException}. */
public final class NoPlanFoundException extends CrossdockException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public NoPlanFoundException(String message) {
    super(message, null);
  }
}

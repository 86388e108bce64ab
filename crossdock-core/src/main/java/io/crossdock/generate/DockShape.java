package io.crossdock.generate;

/** The outline of a generated dock. Later versions may add more. */
public enum DockShape {
  /** A straight hall, with inbound doors on one long wall and storage in the middle. */
  I,
  /**
   * Two wings at a right angle, with inbound doors on the outer walls and storage in the corner.
   */
  L
}

package io.crossdock;

import static io.crossdock.internal.text.Arguments.given;

/**
 * A point on the floor, in any one unit of length. Immutable; an {@link Instance} validates the
 * values.
 */
public final class Position {
  private final double x;
  private final double y;

  private Position(double x, double y) {
    // Adding zero turns -0.0 into 0.0, so that equal points are equal.
    this.x = x + 0.0;
    this.y = y + 0.0;
  }

  /** Returns the point with these coordinates. */
  public static Position of(double x, double y) {
    return new Position(x, y);
  }

  /** Returns the first coordinate. */
  public double x() {
    return x;
  }

  /** Returns the second coordinate. */
  public double y() {
    return y;
  }

  /** Returns how far a forklift drives along aisles at right angles: |dx| + |dy|. */
  public double distanceTo(Position other) {
    given(other, "other");
    return Math.abs(x - other.x) + Math.abs(y - other.y);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Position that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  @Override
  public String toString() {
    return "[" + x + ", " + y + "]";
  }
}

package io.crossdock.internal.bound;

/**
 * The slots that a quick choice tries: those near the last one, and others that end or begin in one
 * of every so many periods. The periods take turns.
 */
record Lattice(int step, int stride, int turn) {
  static final Lattice ALL = new Lattice(1, 1, 0);

  boolean has(int period, int last) {
    return Math.abs(period - last) <= 1 || (period + turn) % step == 0;
  }

  /** Tells whether to try a period for the other end of a slot. */
  boolean hasOther(int period, int last) {
    return Math.abs(period - last) <= 1 || (period + turn) % stride == 0;
  }
}

package io.crossdock.internal.bound;

/** The periods that a quick choice tries: every so many, and those next to the last choice. */
record Lattice(int step, int offset) {
  static final Lattice ALL = new Lattice(1, 0);

  boolean has(int period, int last) {
    return step == 1 || Math.abs(period - last) <= 1 || period % step == offset;
  }
}

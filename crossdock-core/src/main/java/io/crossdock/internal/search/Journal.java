package io.crossdock.internal.search;

import java.util.Arrays;

/**
 * The changes of a state since its last commit. Each is a leg and the pallets that were added to
 * it, or a truck and the place that it had before.
 */
final class Journal {
  private long[] entries = new long[256];
  private int size;

  /** Returns the subject of a change that moves a truck. Those of legs are their keys. */
  static long subjectOf(int truck) {
    return -1L - truck;
  }

  static boolean isLeg(long subject) {
    return subject >= 0;
  }

  static int truckOf(long subject) {
    return (int) (-1 - subject);
  }

  void add(long subject, long detail) {
    if (2 * size == entries.length) {
      entries = Arrays.copyOf(entries, 4 * size);
    }
    entries[2 * size] = subject;
    entries[2 * size++ + 1] = detail;
  }

  int size() {
    return size;
  }

  long subject(int change) {
    return entries[2 * change];
  }

  long detail(int change) {
    return entries[2 * change + 1];
  }

  /** Forgets all changes but the first so many. */
  void cutTo(int changes) {
    size = changes;
  }
}

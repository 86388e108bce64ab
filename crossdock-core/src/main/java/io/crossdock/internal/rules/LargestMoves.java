package io.crossdock.internal.rules;

import java.util.Arrays;

/** Measures {@link Usage#LARGEST_MOVES}, the one usage that is a maximum and not a sum. */
final class LargestMoves {
  private static final int[] EMPTY = {};

  /** By cell, pairs of a partner and its pallets. Direct partners are odd, and the rest even. */
  private final int[][] moves;

  LargestMoves(int cells) {
    moves = new int[cells][];
    clear();
  }

  void clear() {
    Arrays.fill(moves, EMPTY);
  }

  /** Returns the key of a direct partner, or of what is moved with storage. */
  static int partner(int number, boolean direct) {
    return 2 * (number + 1) + (direct ? 1 : 0);
  }

  /** Adds to a move, and returns the cell's usage. */
  int add(int cell, int partner, int pallets) {
    int[] list = moves[cell];
    int place = list.length;
    for (int k = 0; k < list.length; k += 2) {
      if (list[k + 1] == 0) {
        place = k;
      } else if (list[k] == partner) {
        place = k;
        break;
      }
    }
    if (place == list.length) {
      list = Arrays.copyOf(list, place + 4);
      moves[cell] = list;
    }
    list[place] = partner;
    list[place + 1] += pallets;
    return largest(list, 0) + largest(list, 1);
  }

  /** Returns a move's size plus the largest move of the other kind. */
  int with(int cell, int partner) {
    int[] list = moves[cell];
    int sum = largest(list, 1 - partner % 2);
    for (int k = 0; k < list.length; k += 2) {
      sum += list[k] == partner ? list[k + 1] : 0;
    }
    return sum;
  }

  private static int largest(int[] list, int kind) {
    int largest = 0;
    for (int k = 0; k < list.length; k += 2) {
      largest = list[k] % 2 == kind ? Math.max(largest, list[k + 1]) : largest;
    }
    return largest;
  }
}

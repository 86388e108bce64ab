package io.crossdock.internal.random;

import java.util.Random;
import java.util.SplittableRandom;

/** Turns seeds into unrelated random streams. Thread-safe. */
public final class Seeds {
  private Seeds() {}

  /**
   * Returns a stream for a seed. {@link Random} is the one generator whose algorithm the Java
   * specification fixes, but its first draws from neighbouring seeds are alike.
   */
  public static Random stream(long seed) {
    return new Random(mix(seed));
  }

  /** Scatters the bits of a value, one to one, as {@link SplittableRandom} does (SplitMix64). */
  public static long mix(long value) {
    long bits = value + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Returns a number from 0 up to, but not including, 1 that depends only on the key. */
  public static double uniform(long key) {
    return (mix(key) >>> 11) * 0x1p-53;
  }
}

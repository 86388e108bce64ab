package io.crossdock.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class NearestPairTest {
  @Test
  void agreesWithTryingEveryPair() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int points = 1 + random.nextInt(12);
      double[] x = random.ints(points, -6, 7).asDoubleStream().toArray();
      double[] y = random.ints(points, -6, 7).asDoubleStream().toArray();
      // A point is in the first set, in the second, or now and then in both.
      int[] kind = random.ints(points, 0, 21).toArray();
      double least = Double.POSITIVE_INFINITY;
      for (int a = 0; a < points; a++) {
        for (int b = 0; b < points; b++) {
          if (kind[a] <= 10 && kind[b] >= 10) {
            least = Math.min(least, Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b]));
          }
        }
      }
      assertThat(NearestPair.distance(x, y, p -> kind[p] <= 10, p -> kind[p] >= 10))
          .isEqualTo(least);
    }
  }
}

package io.crossdock.internal.search;

import io.crossdock.internal.rules.Travel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The travel of each vehicle's pallets if it alone took each door, kept up to date as vehicles
 * move. That prices an exchange in constant time, as is usual for the quadratic assignment problem.
 */
final class TravelTable {
  final int[] door;

  private final Vehicles vehicles;
  private final double[][] table;
  private final double[][] distanceFrom;
  private final double[][] distanceTo;
  private final int[][] partners;
  private final double[] shift;

  TravelTable(Vehicles vehicles, Travel travel) {
    this.vehicles = vehicles;
    int doors = vehicles.doors;
    door = IntStream.range(0, vehicles.count).map(vehicles::door).toArray();
    distanceFrom = new double[doors][doors];
    distanceTo = new double[doors][doors];
    shift = new double[doors];
    for (int a = 0; a < doors; a++) {
      for (int b = 0; b < doors; b++) {
        distanceFrom[a][b] = travel.trip(a, b, true);
        distanceTo[b][a] = distanceFrom[a][b];
      }
    }
    table = new double[vehicles.count][];
    Arrays.setAll(table, v -> vehicles.own[v].clone());
    partners = new int[vehicles.count][];
    Arrays.setAll(
        partners,
        v ->
            IntStream.range(0, vehicles.count)
                .filter(w -> vehicles.flow[v][w] + vehicles.flow[w][v] > 0)
                .toArray());
    for (int v = 0; v < vehicles.count; v++) {
      spread(v, distanceFrom[door[v]], true);
      spread(v, distanceTo[door[v]], false);
    }
  }

  /** Returns the change if one vehicle takes another door; infinite if it may not. */
  double change(int vehicle, int to) {
    return table[vehicle][to] - table[vehicle][door[vehicle]];
  }

  /**
   * Returns what the changes of two vehicles leave out about the pallets between them, if both
   * move.
   */
  double between(int one, int oneTo, int other, int otherTo) {
    return miss(one, oneTo, other, otherTo) + miss(other, otherTo, one, oneTo);
  }

  private double miss(int sender, int senderTo, int receiver, int receiverTo) {
    double[] now = distanceFrom[door[sender]];
    double[] next = distanceFrom[senderTo];
    int there = door[receiver];
    return vehicles.flow[sender][receiver]
        * (next[receiverTo] - next[there] - now[receiverTo] + now[there]);
  }

  /** Moves a vehicle, and returns how many cells that touched. */
  int move(int vehicle, int to) {
    for (int side = 0; side < 2; side++) {
      double[][] distance = side == 0 ? distanceFrom : distanceTo;
      for (int d = 0; d < shift.length; d++) {
        shift[d] = distance[to][d] - distance[door[vehicle]][d];
      }
      spread(vehicle, shift, side == 0);
    }
    door[vehicle] = to;
    return (2 + partners[vehicle].length) * shift.length;
  }

  private void spread(int vehicle, double[] distance, boolean sent) {
    for (int partner : partners[vehicle]) {
      double pallets = sent ? vehicles.flow[vehicle][partner] : vehicles.flow[partner][vehicle];
      double[] row = table[partner];
      if (pallets > 0) {
        for (int d = 0; d < row.length; d++) {
          row[d] += pallets * distance[d];
        }
      }
    }
  }
}

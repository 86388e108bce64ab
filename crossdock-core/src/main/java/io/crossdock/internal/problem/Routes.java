package io.crossdock.internal.problem;

import io.crossdock.Move;
import io.crossdock.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives legs their names back: as routes, with their shipments, and as moves. */
public final class Routes {
  private Routes() {}

  /**
   * Returns the routes of the whole day: those that the past has finished, then those of some legs.
   */
  public static List<Route> of(Day day, List<Leg> legs) {
    List<Route> routes = new ArrayList<>();
    for (Route route : day.past().routes()) {
      if (route.to().isPresent()) {
        routes.add(route);
      }
    }
    int[][] byLot = Index.group(legs.size(), day.lotCount(), k -> legs.get(k).lot());
    for (int lot = 0; lot < byLot.length; lot++) {
      List<Leg> own = new ArrayList<>();
      for (int k : byLot[lot]) {
        own.add(legs.get(k));
      }
      // A fixed order gives the same legs the same shipments in every plan.
      own.sort(
          Comparator.comparingInt(Leg::loaded)
              .thenComparingInt(Leg::hold)
              .thenComparingInt(Leg::unloaded));
      deal(day, lot, own, routes);
    }
    return routes;
  }

  /** Deals a lot's shipments out to its legs: first whole where they fit, then what is left. */
  private static void deal(Day day, int lot, List<Leg> legs, List<Route> routes) {
    List<Cargo.Share> shares = day.cargo().shares(lot);
    int[] rest = new int[shares.size()];
    Arrays.setAll(rest, s -> shares.get(s).pallets());
    int[] room = new int[legs.size()];
    Arrays.setAll(room, k -> legs.get(k).pallets());
    for (int pass = 0; pass < 3; pass++) {
      for (int s = 0; s < rest.length; s++) {
        for (int k = 0; k < room.length && rest[s] > 0; k++) {
          if (pass == 0 ? room[k] == rest[s] : room[k] >= (pass == 1 ? rest[s] : 1)) {
            int pallets = Math.min(rest[s], room[k]);
            Leg leg = legs.get(k);
            Route.Builder route =
                shares
                    .get(s)
                    .parcel()
                    .route(
                        pallets,
                        day.lot(lot).inStock() ? shares.get(s).unloaded() : leg.unloaded());
            routes.add(
                (leg.hold() == Day.NONE
                        ? route
                        : route.to(day.truck(leg.hold()).id(), leg.loaded()))
                    .build());
            rest[s] -= pallets;
            room[k] -= pallets;
          }
        }
      }
    }
  }

  /**
   * Returns the moves of the whole day: the past's, then those of some legs, added up and in order.
   */
  public static List<Move> moves(Day day, List<Leg> legs) {
    List<int[]> moves = new ArrayList<>();
    for (Leg leg : legs) {
      Lot lot = day.lot(leg.lot());
      int destination = day.cargo().commodityOf(leg.lot()).destination();
      if (!lot.inStock()) {
        moves.add(
            new int[] {
              leg.unloaded(),
              destination,
              lot.truck(),
              leg.direct() ? leg.hold() : Day.NONE,
              leg.pallets()
            });
      }
      if (!leg.direct() && leg.hold() != Day.NONE) {
        moves.add(new int[] {leg.loaded(), destination, Day.NONE, leg.hold(), leg.pallets()});
      }
    }
    // Compared without sign, storage comes last at either end.
    moves.sort(Arrays::compareUnsigned);
    List<Move> sums = new ArrayList<>(day.past().moves());
    for (int k = 0, pallets = 0; k < moves.size(); k++) {
      int[] move = moves.get(k);
      pallets += move[4];
      if (k + 1 == moves.size() || !Arrays.equals(move, 0, 4, moves.get(k + 1), 0, 4)) {
        sums.add(
            new Move(
                move[0],
                idOf(day, move[2]),
                idOf(day, move[3]),
                day.cargo().destination(move[1]),
                pallets));
        pallets = 0;
      }
    }
    return sums;
  }

  private static @Nullable String idOf(Day day, int truck) {
    return truck == Day.NONE ? null : day.truck(truck).id();
  }
}

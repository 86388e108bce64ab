package io.crossdock.io.report;

import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Where doors, their names and the storage point lie in the drawing of the dock, in pixels. */
final class FloorPlan {
  static final int WIDTH = 1300;

  private static final int MOST_HEIGHT = 760;
  private static final int LEAST_DEPTH = 220;
  private static final int SMALL_HEIGHT = 300;
  private static final double GOOD_PITCH = 30;
  private static final double MOST_PITCH = 90;
  private static final int LONGEST_NAME = 14;

  /** The width of a character, as a share of the font size. */
  private static final double LETTER = 0.62;

  /** Doors that are less than this off a line stand on the same wall. */
  private static final double WALL = 3;

  record Point(double x, double y) {
    double distanceTo(Point other) {
      return Math.abs(x - other.x) + Math.abs(y - other.y);
    }
  }

  /**
   * A door's name, which starts at a point and runs away from the hall.
   *
   * @param anchor the SVG text anchor
   * @param isUpright whether it is turned to read upward
   * @param fits whether it is clear of the names before it
   */
  record Label(String text, Point at, String anchor, boolean isUpright, boolean fits) {}

  private record Box(double left, double top, double right, double bottom) {
    boolean overlaps(Box other) {
      return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
  }

  private final Instance day;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final List<Point> doors;
  private final int letters;
  private final double margin;
  private final double scaleX;
  private final double scaleY;
  private final double pitch;
  private final double hall;

  /** Lays out a day whose doors all have a position. The time is quadratic in the doors. */
  FloorPlan(Instance day) {
    this.day = day;
    List<Position> places = day.namedDoors().stream().map(door -> door.at().orElseThrow()).toList();
    places.forEach(this::include);
    day.storageAt().ifPresent(this::include);
    letters = day.namedDoors().stream().mapToInt(door -> name(door).length()).max().orElse(0);
    margin = 28 + 7 * letters;
    double spacing = spacing(places);
    double fit = Math.min((WIDTH - 2 * margin) / span(xs), MOST_HEIGHT / span(ys));
    // A few doors need not fill the screen.
    double small = Math.min(MOST_PITCH / spacing, SMALL_HEIGHT / span(ys));
    double scale = Math.min(fit, Math.max(small, GOOD_PITCH / spacing));
    // A long, narrow hall drawn to scale would leave no room for its flows.
    boolean isFlat = span(xs) > span(ys);
    scaleX = isFlat ? scale : widened(scale, xs);
    scaleY = isFlat ? widened(scale, ys) : scale;
    doors = places.stream().map(this::point).toList();
    pitch = spacing * scale;
    hall = median(doors.stream().mapToDouble(door -> Math.abs(facing(door, isInRow(door)))));
  }

  double height() {
    return 2 * margin + scaleY * (ys.getMax() - ys.getMin());
  }

  /** Returns the scale of y against that of x. */
  double stretch() {
    return scaleY / scaleX;
  }

  double doorSize() {
    return Math.max(3, Math.min(18, 0.8 * pitch));
  }

  double fontSize() {
    return Math.max(9, Math.min(13, 0.9 * pitch));
  }

  /** Returns where a door, or {@link Flow#STORAGE}, is. */
  Point place(int index) {
    return index == Flow.STORAGE ? point(day.storageAt().orElseThrow()) : doors.get(index);
  }

  /** Returns the corner to go round, if the straight way would leave the hall, as across an L. */
  Optional<Point> corner(Point from, Point to) {
    if (toNearestDoor(new Point((from.x + to.x) / 2, (from.y + to.y) / 2)) <= hall / 2 + pitch) {
      return Optional.empty();
    }
    return Stream.of(new Point(from.x, to.y), new Point(to.x, from.y))
        .min(Comparator.comparingDouble(this::toNearestDoor));
  }

  private double toNearestDoor(Point point) {
    return doors.stream().mapToDouble(point::distanceTo).min().orElseThrow();
  }

  /** Returns a label for each door, in their order. */
  List<Label> labels() {
    List<Label> labels = new ArrayList<>();
    List<Box> taken = new ArrayList<>();
    double font = fontSize();
    double gap = doorSize() / 2 + 4;
    for (Point door : doors) {
      String text = name(day.namedDoors().get(labels.size()));
      double length = LETTER * font * text.length();
      boolean isInRow = isInRow(door);
      int outward = facing(door, isInRow) > 0 ? -1 : 1;
      boolean isUpright = isInRow && LETTER * font * letters + 4 > pitch;
      Point at;
      Box box;
      String anchor;
      if (isInRow) {
        double reach = isUpright ? length : font;
        double half = (isUpright ? 0.95 * font : length) / 2;
        double near = door.y + outward * gap;
        double far = near + outward * reach;
        at = new Point(door.x, isUpright ? near : (near + far) / 2);
        box = new Box(door.x - half, Math.min(near, far), door.x + half, Math.max(near, far));
        anchor = !isUpright ? "middle" : outward < 0 ? "start" : "end";
      } else {
        at = new Point(door.x + outward * gap, door.y);
        double far = at.x + outward * length;
        double half = 0.95 * font / 2;
        box = new Box(Math.min(at.x, far), at.y - half, Math.max(at.x, far), at.y + half);
        anchor = outward < 0 ? "end" : "start";
      }
      boolean fits = taken.stream().noneMatch(box::overlaps);
      if (fits) {
        taken.add(box);
      }
      labels.add(new Label(text, at, anchor, isUpright, fits));
    }
    return labels;
  }

  /** Tells whether a door's wall runs across the drawing: its nearest neighbour is beside it. */
  private boolean isInRow(Point door) {
    return doors.stream()
        .filter(other -> !other.equals(door))
        .min(Comparator.comparingDouble(door::distanceTo))
        .map(other -> Math.abs(other.x - door.x) >= Math.abs(other.y - door.y))
        .orElse(true);
  }

  /** Returns the signed way across the hall to the door that faces this one. */
  private double facing(Point door, boolean isInRow) {
    double facing = WIDTH;
    double least = Double.POSITIVE_INFINITY;
    for (Point other : doors) {
      double across = isInRow ? other.y - door.y : other.x - door.x;
      double along = Math.abs(isInRow ? other.x - door.x : other.y - door.y);
      if (Math.abs(across) > WALL && along < least) {
        least = along;
        facing = across;
      }
    }
    return facing;
  }

  /** A long name keeps its end, where the number usually is. */
  private static String name(NamedDoor door) {
    String id = door.id();
    return id.codePointCount(0, id.length()) <= LONGEST_NAME
        ? id
        : "…" + id.substring(id.offsetByCodePoints(id.length(), 1 - LONGEST_NAME));
  }

  /** Returns the median distance from a door to the nearest other place with a door. */
  private static double spacing(List<Position> places) {
    return median(
        places.stream()
            .mapToDouble(
                at ->
                    places.stream()
                        .mapToDouble(at::distanceTo)
                        .filter(d -> d > 0)
                        .min()
                        .orElse(1)));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private void include(Position at) {
    xs.accept(at.x());
    ys.accept(at.y());
  }

  /** Never 0, so that a single wall or a single point still has a scale. */
  private static double span(DoubleSummaryStatistics values) {
    return Math.max(1e-9, values.getMax() - values.getMin());
  }

  /** A wall whose doors are slightly out of line is no hall, and is not widened. */
  private static double widened(double scale, DoubleSummaryStatistics values) {
    return scale * span(values) <= WALL ? scale : Math.max(scale, LEAST_DEPTH / span(values));
  }

  /** As on a site plan, y grows upward. */
  private Point point(Position at) {
    double middle = (xs.getMin() + xs.getMax()) / 2;
    return new Point(
        WIDTH / 2.0 + scaleX * (at.x() - middle), margin + scaleY * (ys.getMax() - at.y()));
  }
}

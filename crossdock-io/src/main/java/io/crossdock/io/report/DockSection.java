package io.crossdock.io.report;

import io.crossdock.Instance;
import io.crossdock.NamedDoor;
import io.crossdock.Visit;
import io.crossdock.io.report.FloorPlan.Label;
import io.crossdock.io.report.FloorPlan.Point;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The dock from above: doors where they are, the flows between them, and their travel. */
final class DockSection {
  private static final int MOST_DOORS = 2_000;
  private static final int MOST_LINES = 10_000;
  private static final int FEW_LINES = 40;
  private static final int LISTED = 20;

  private final PlanView view;
  private final Instance day;
  private final Html html;
  private final List<Flow> flows;

  /** Takes a day that has distances. */
  DockSection(PlanView view, Html html) {
    this.view = view;
    this.html = html;
    day = view.day();
    flows = Flow.of(view.plan());
  }

  void write() {
    double travel = view.plan().travelDistance().orElseThrow();
    double viaStorage = flows.stream().filter(Flow::touchesStorage).mapToDouble(Flow::travel).sum();
    html.section("dock", "The dock from above");
    html.open("p").element("strong", "Pallets travel " + Numbers.amount(travel) + " in all");
    html.text(", in the site's unit of length");
    html.text(
        viaStorage > 0
            ? "; " + Numbers.amount(viaStorage) + " of that is to and from storage."
            : ".");
    html.close();
    if (day.namedDoors().stream().anyMatch(door -> door.at().isEmpty())) {
      html.element("p", "Give every door its position to see the dock drawn.", "class", "quiet");
    } else if (day.namedDoors().size() > MOST_DOORS) {
      html.element(
          "p",
          "A dock of over " + Numbers.whole(MOST_DOORS) + " doors is not drawn.",
          "class",
          "quiet");
    } else {
      drawing(new FloorPlan(day));
    }
    table();
    html.close();
  }

  private void drawing(FloorPlan floor) {
    toolbar();
    String size = "0 0 " + FloorPlan.WIDTH + " " + Math.round(floor.height());
    html.open(
        "div",
        "class",
        "scroll overhead",
        "role",
        "region",
        "aria-label",
        "Floor plan",
        "tabindex",
        "0");
    html.open(
        "svg",
        "id",
        "map",
        "viewBox",
        size,
        "font-size",
        pixels(floor.fontSize()),
        "role",
        "img",
        "aria-label",
        "Doors and the flows between them");
    lines(floor);
    doors(floor);
    if (day.storageAt().isPresent()) {
      Point at = floor.place(Flow.STORAGE);
      html.open("g", "class", "store", "data-place", String.valueOf(Flow.STORAGE));
      html.empty(
          "rect",
          "x",
          pixels(at.x() - 30),
          "y",
          pixels(at.y() - 11),
          "width",
          "60",
          "height",
          "22",
          "rx",
          "4");
      html.element("text", "Storage", "x", pixels(at.x()), "y", pixels(at.y())).close();
    }
    html.close().close().empty("p", "id", "flows", "aria-live", "polite");
    html.element("p", caption(floor), "class", "quiet");
  }

  private void toolbar() {
    html.open("div", "class", "toolbar").open("ul", "class", "legend");
    html.key("inbound", "Inbound door").key("outbound", "Outbound door");
    html.key("flexible", "Either side").key("unused", "No truck").key("haul", "Door to door");
    if (day.storageAt().isPresent()) {
      html.key("haul kept", "To or from storage");
    }
    html.close()
        .open("label", "class", "needs-script")
        .element("span", "Show the flows of ", "class", "quiet");
    html.open("select", "id", "place").element("option", "all doors", "value", "");
    if (day.storageAt().isPresent()) {
      html.element("option", "storage", "value", String.valueOf(Flow.STORAGE));
    }
    for (int k = 0; k < day.namedDoors().size(); k++) {
      html.element("option", name(k), "value", String.valueOf(k));
    }
    html.close().close().close();
  }

  /** Lighter flows come first, so that the heavy ones lie on top. */
  private void lines(FloorPlan floor) {
    List<Flow> drawn = flows.subList(0, Math.min(MOST_LINES, flows.size()));
    double widest = Math.min(10, 0.6 * floor.doorSize());
    for (boolean stored : new boolean[] {true, false}) {
      List<Flow> kind = drawn.stream().filter(flow -> flow.touchesStorage() == stored).toList();
      // The more lines there are, the paler the light ones, so that the heavy ones still stand out.
      double palest = 0.35 * Math.min(1, Math.sqrt((double) FEW_LINES / Math.max(1, kind.size())));
      html.open("g", "class", stored ? "hauls kept" : "hauls");
      for (int k = kind.size() - 1; k >= 0; k--) {
        Flow flow = kind.get(k);
        Point from = floor.place(flow.from());
        Point to = floor.place(flow.to());
        double width = Math.max(0.6, widest * flow.pallets() / flows.get(0).pallets());
        double share = (double) flow.pallets() / kind.get(0).pallets();
        double opacity = palest + (0.75 - palest) * share * share;
        String bend =
            floor.corner(from, to).map(at -> "C" + pair(at) + " " + pair(at) + " ").orElse("L");
        html.empty(
            "path",
            "d",
            "M" + pair(from) + bend + pair(to),
            "stroke-width",
            pixels(width),
            "stroke-opacity",
            Numbers.length(opacity, 1),
            "data-flow",
            flow.from() + "," + flow.to() + "," + flow.pallets());
      }
      html.close();
    }
  }

  private void doors(FloorPlan floor) {
    Map<String, Long> handled = new HashMap<>();
    for (Visit visit : view.plan().visits()) {
      handled.merge(visit.doorName(), (long) visit.pallets(), Long::sum);
    }
    List<Label> labels = floor.labels();
    double size = floor.doorSize();
    for (int k = 0; k < labels.size(); k++) {
      NamedDoor door = day.namedDoors().get(k);
      Label label = labels.get(k);
      Long pallets = handled.get(door.id());
      String style = "gate " + door.serves().label() + (pallets == null ? " unused" : "");
      html.open(
          "g", "class", style + (label.fits() ? "" : " crowded"), "data-place", String.valueOf(k));
      String remark = DoorRow.remark(door);
      html.element(
          "title",
          "Door "
              + door.id()
              + (remark.isEmpty() ? "" : " (" + remark + ")")
              + ": "
              + (pallets == null ? "no truck" : Numbers.count(pallets, "pallet")));
      Point at = floor.place(k);
      html.empty(
          "rect",
          "x",
          pixels(at.x() - size / 2),
          "y",
          pixels(at.y() - size / 2),
          "width",
          pixels(size),
          "height",
          pixels(size));
      String place =
          "translate(" + pair(label.at()) + ")" + (label.isUpright() ? " rotate(-90)" : "");
      html.element("text", label.text(), "transform", place, "text-anchor", label.anchor()).close();
    }
  }

  private String caption(FloorPlan floor) {
    String text = "A wider and darker line carries more pallets.";
    if (flows.size() > MOST_LINES) {
      text += " Only the heaviest " + Numbers.whole(MOST_LINES) + " are drawn.";
    }
    double stretch = Math.max(floor.stretch(), 1 / floor.stretch());
    if (stretch > 1.05) {
      String way = floor.stretch() > 1 ? "top to bottom" : "left to right";
      text += " The drawing is stretched " + pixels(stretch) + " times from " + way + ".";
    }
    return text;
  }

  private void table() {
    if (flows.isEmpty()) {
      return;
    }
    html.open("details").element("summary", "The flows with the most travel");
    html.table("Flows by travel", "numbers", "From", "To", "Pallets", "Distance", "Travel");
    for (Flow flow :
        flows.stream()
            .sorted(Comparator.comparingDouble(f -> -f.travel()))
            .limit(LISTED)
            .toList()) {
      html.open("tr")
          .element("th", name(flow.from()), "scope", "row")
          .element("td", name(flow.to()));
      html.element("td", Numbers.whole(flow.pallets()))
          .element("td", Numbers.amount(flow.distance()));
      html.element("td", Numbers.amount(flow.travel())).close();
    }
    html.close().close().close().close();
  }

  private String name(int place) {
    return place == Flow.STORAGE ? "storage" : day.namedDoors().get(place).id();
  }

  private static String pair(Point point) {
    return pixels(point.x()) + " " + pixels(point.y());
  }

  private static String pixels(double value) {
    return String.valueOf(Math.round(10 * value) / 10.0);
  }
}

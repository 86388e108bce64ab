package io.crossdock.io.report;

import io.crossdock.DoorPool;
import io.crossdock.OutboundTruck;
import io.crossdock.Truck;
import io.crossdock.Visit;
import io.crossdock.Window;
import io.crossdock.io.report.TimeAxis.Tick;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The door-by-time chart. It is a table, so that its time axis repeats on each printed page. */
final class DoorSection {
  private static final int WISH_TRACKS = 4;
  private static final int LEAST_PIXELS = 720;
  private static final int MOST_PIXELS = 8_000;
  private static final int PIXELS_PER_TICK = 45;

  private final PlanView view;
  private final Html html;
  private final int periods;
  private final int pixels;
  private final List<Tick> screenTicks;
  private final List<Tick> paperTicks;
  private final TruckDetails details;
  private final BarLabels labels;
  private final List<DoorRow> rows;

  DoorSection(PlanView view, Html html) {
    this.view = view;
    this.html = html;
    periods = view.day().periods();
    pixels = pixelsForLabels();
    screenTicks = TimeAxis.ticks(view.day(), pixels / PIXELS_PER_TICK);
    paperTicks = TimeAxis.ticks(view.day(), LEAST_PIXELS / PIXELS_PER_TICK);
    details = new TruckDetails(view);
    labels = new BarLabels(view.plan().visits());
    rows = Stream.of(DoorPool.values()).flatMap(pool -> view.rows(pool).stream()).toList();
  }

  void write() {
    html.section("doors", "Doors");
    if (view.plan().visits().isEmpty()) {
      html.element("p", "No trucks dock on this day.", "class", "quiet").close();
      return;
    }
    html.open("div", "class", "toolbar");
    legend();
    html.open("div", "class", "search needs-script", "role", "search");
    html.element("output", "", "id", "found", "for", "find");
    html.open("label").element("span", "Find a truck", "class", "unseen");
    html.empty("input", "id", "find", "type", "search", "placeholder", "Find a truck by id");
    html.close().close().close();

    html.open("div", "class", "board").open("div", "id", "chart", "class", "scroll");
    String size =
        html.variable("periods", periods)
            + html.variable("pixels", pixels)
            + html.variable("names", nameWidth());
    String now = view.plan().revision().isEmpty() ? "" : " now" + html.variable("now", view.now());
    html.open("div", "class", "canvas" + size + now);
    html.open("table", "class", "gantt", "aria-label", "Trucks by door and time");
    axis();
    for (DoorPool pool : DoorPool.values()) {
      pool(pool, view.rows(pool));
    }
    html.close().empty("svg", "id", "links", "aria-hidden", "true").close().close();
    details.writePanel(html);
    html.close();
    list();
    html.close();
  }

  /** Returns a width at which a typical slot has room for a typical label. */
  private int pixelsForLabels() {
    List<Visit> visits = view.plan().visits();
    int letters = median(visits.stream().mapToInt(BarLabels::width));
    int stay = median(visits.stream().mapToInt(visit -> visit.slot().length()));
    int wanted = periods * Math.min(100, 10 + 7 * letters) / stay;
    return Math.max(LEAST_PIXELS, Math.min(MOST_PIXELS, wanted));
  }

  /** Returns the pixels for the doors' names. */
  private int nameWidth() {
    int letters =
        rows.stream()
            .mapToInt(row -> Math.max(row.label().length(), row.remark().length() * 3 / 4))
            .max()
            .orElse(0);
    return view.day().namedDoors().isEmpty() ? 80 : Math.max(80, Math.min(160, 16 + 7 * letters));
  }

  private static int median(IntStream values) {
    int[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
  }

  private void legend() {
    boolean mixed = view.day().doors(DoorPool.FLEXIBLE).max() > 0;
    html.open("ul", "class", "legend");
    html.key("inbound", mixed ? "Inbound ↓" : "Inbound");
    html.key("outbound", mixed ? "Outbound ↑" : "Outbound");
    html.key("wished", "Wished time").key("outside", "Outside the wish").key("gauge", "Fill");
    if (rows.stream().anyMatch(row -> !row.closed().isEmpty())) {
      html.key("shut", "Door closed");
    }
    if (view.day().changeover() > 0) {
      html.key("turn", "Changeover");
    }
    if (view.isReplan()) {
      html.key("changed", "Changed");
    }
    view.plan()
        .revision()
        .ifPresent(r -> html.key("present", "Now, " + view.times().period(r.now())));
    html.close();
  }

  private void axis() {
    html.open("thead").open("tr").element("th", "Door", "scope", "col");
    html.open("th", "scope", "col", "aria-label", "Time").open("div", "class", "lane axis");
    ticks(screenTicks, "on-screen");
    ticks(paperTicks, "on-paper");
    html.close().close().close().close();
  }

  private void ticks(List<Tick> ticks, String medium) {
    for (Tick tick : ticks) {
      html.open("span", "class", "tick " + medium + html.variable("from", tick.period()));
      html.element("small", tick.note()).text(tick.label()).close();
    }
  }

  private void pool(DoorPool pool, List<DoorRow> doors) {
    if (doors.isEmpty()) {
      return;
    }
    html.open("tbody").open("tr", "class", "pool").open("th", "colspan", "2", "scope", "rowgroup");
    html.element("span", pool.label() + " doors").close().close();
    for (DoorRow row : doors) {
      int[] tracks = wishTracks(row.visits());
      int height = Arrays.stream(tracks).max().orElse(0) + 1;
      html.open("tr")
          .open("th", "scope", "row", "title", (row.label() + " " + row.remark()).strip());
      html.element("span", row.label()).text(" ").element("small", row.remark()).close().open("td");
      html.open("div", "class", "lane" + html.variable("tracks", height));
      html.open("svg", "viewBox", "0 0 " + periods + " 1", "preserveAspectRatio", "none");
      html.empty("path", "class", "on-screen", "d", grid(screenTicks));
      html.empty("path", "class", "on-paper", "d", grid(paperTicks)).close();
      row.visits().forEach(this::changeover);
      for (Window closed : row.closed()) {
        String title = "Closed " + view.times().window(closed);
        html.element("span", "closed", "class", "closed" + span(closed), "title", title);
      }
      for (int k = 0; k < tracks.length; k++) {
        truck(row.visits().get(k), tracks[k]);
      }
      html.close().close().close();
    }
    html.close();
  }

  /** A vehicle that stays to load needs none in between. */
  private void changeover(Visit visit) {
    int end = visit.slot().end();
    Window pause = new Window(end, Math.min(periods, end + view.day().changeover()));
    boolean stays =
        visit.truck().side() == DoorPool.INBOUND && view.vehicle(visit.truck().id()).isPresent();
    if (pause.length() > 0 && !stays) {
      html.empty(
          "i",
          "class",
          "changeover" + span(pause),
          "title",
          "Changeover " + view.times().window(pause));
    }
  }

  private static String grid(List<Tick> ticks) {
    return ticks.stream().map(tick -> "M" + tick.period() + " 0v1").collect(Collectors.joining());
  }

  /** Lists what the chart shows, for paper, where a short bar cannot hold a long id. */
  private void list() {
    html.open("details").element("summary", "List of all trucks by door");
    html.table("All trucks by door", "calls all", "Truck", "Planned", "Wished", "Pallets");
    for (DoorRow row : rows) {
      for (Visit visit : row.visits()) {
        view.rowHead(html.open("tr"), visit.truck().id());
        view.slotCell(html, visit.slot(), visit.doorName());
        html.element("td", view.times().window(visit.truck().wish()));
        html.element("td", Numbers.whole(visit.pallets())).close();
      }
    }
    html.close().close().close().close();
  }

  /** Slots at one door never overlap, but wishes do: each gets the first track with room. */
  private static int[] wishTracks(List<Visit> visits) {
    int[] tracks = new int[visits.size()];
    int[] busyUntil = new int[WISH_TRACKS];
    for (int k = 0; k < tracks.length; k++) {
      Window reach = reach(visits.get(k));
      int best = 0;
      for (int track = 1; track < WISH_TRACKS && busyUntil[best] > reach.start(); track++) {
        best = busyUntil[track] < busyUntil[best] ? track : best;
      }
      tracks[k] = best;
      busyUntil[best] = Math.max(busyUntil[best], reach.end());
    }
    return tracks;
  }

  /** Returns the wish, stretched to touch the slot. */
  private static Window reach(Visit visit) {
    Window wish = visit.truck().wish();
    return new Window(
        Math.min(wish.start(), visit.slot().end()), Math.max(wish.end(), visit.slot().start()));
  }

  private void truck(Visit visit, int track) {
    Truck truck = visit.truck();
    Window slot = visit.slot();
    Window wish = truck.wish();
    boolean changed = view.changedTrucks().contains(truck.id());
    String side = truck.side().label();
    html.open("div", "class", "truck " + side + html.variable("track", track));
    int early = Math.max(0, Math.min(slot.end(), wish.start()) - slot.start());
    int late = Math.max(0, slot.end() - Math.max(slot.start(), wish.end()));
    String style = "slot" + span(slot) + (changed ? " changed" : "");
    if (early + late > 0) {
      style += " off" + html.variable("early", early) + html.variable("late", late);
    }
    if (truck instanceof OutboundTruck out && out.capacity() > 0) {
      boolean isShort = visit.shortBy() > 0 || Findings.leavesEmpty(visit);
      style +=
          (isShort ? " short" : "")
              + html.variable("full", (int) (100L * visit.pallets() / out.capacity()));
    }
    style += visit.door().pool() == DoorPool.FLEXIBLE ? " either" : "";
    labels.write(visit, html.open("button", details.attributes(visit, style)));
    html.close();
    if (!reach(visit).equals(wish)) {
      html.empty("i", "class", "reach" + span(reach(visit)));
    }
    html.empty("i", "class", "wish" + span(wish)).close();
  }

  private String span(Window window) {
    return html.variable("from", window.start())
        + html.variable("to", Math.min(periods, window.end()));
  }
}

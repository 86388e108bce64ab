package io.crossdock.io.report;

import io.crossdock.PerPeriod;
import io.crossdock.Workload;
import io.crossdock.io.report.TimeAxis.Tick;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Stacked columns of pallets, one for each period, under a line for their limit. */
final class ColumnChart {
  private static final int TOP = 10;
  private static final int HEIGHT = 160;
  private static final int TICKS = 6;

  /** A limit more than this many times the peak is left off, as it would flatten the columns. */
  private static final int FAR_LIMIT = 4;

  record Series(String style, String name, ToIntFunction<Workload> pallets) {}

  private final PlanView view;
  private final List<Series> series;
  private final Optional<PerPeriod> limit;
  private final int periods;
  private final Workload busiest;
  private final int step;
  private final long top;

  ColumnChart(PlanView view, Optional<PerPeriod> limit, Series... series) {
    this.view = view;
    this.series = List.of(series);
    this.limit = limit;
    periods = view.day().periods();
    Workload most = view.plan().workload().get(0);
    for (Workload period : view.plan().workload()) {
      most = total(period) > total(most) ? period : most;
    }
    busiest = most;
    int peak = total(busiest);
    int highest = Math.max(1, peak);
    for (int value : limit.map(PerPeriod::values).orElse(List.of())) {
      if (value <= (long) FAR_LIMIT * peak) {
        highest = Math.max(highest, value);
      }
    }
    step = TimeAxis.roundUp((highest + 4) / 5);
    top = (highest + step - 1L) / step * step;
  }

  void write(Html html, String title) {
    html.open("figure").open("figcaption").element("h3", title);
    html.element("p", caption(), "class", "quiet").close();
    if (total(busiest) == 0) {
      html.close();
      return;
    }
    String margin = html.variable("digits", Numbers.whole(top).length());
    html.open("div", "class", "plot" + margin);
    html.open("svg", "role", "img", "aria-label", title + ". " + caption());
    axes(html);
    view.plan().workload().forEach(period -> column(html, period));
    limit.ifPresent(values -> limitLine(html, values));
    if (view.plan().revision().isPresent()) {
      line(html, "present", view.now(), top, view.now(), 0);
    }
    html.close().close().open("ul", "class", "legend");
    series.forEach(part -> html.key(part.style(), part.name()));
    limit.ifPresent(values -> html.key("limit", "Limit"));
    view.plan().revision().ifPresent(revision -> html.key("present", "Now"));
    html.close().close();
  }

  private String caption() {
    int peak = total(busiest);
    String most =
        peak == 0
            ? "None all day"
            : "Peak of "
                + Numbers.count(peak, "pallet")
                + " "
                + view.times().during(busiest.period());
    if (limit.isEmpty()) {
      return most + "; no limit is set.";
    }
    PerPeriod values = limit.get();
    int least = values.values().stream().min(Integer::compare).orElseThrow();
    return most
        + "; the limit is "
        + (least < values.max() ? Numbers.whole(least) + " to " : "")
        + Numbers.whole(values.max())
        + (values.max() <= top
            ? "."
            : least > top ? ", above the chart." : ", partly above the chart.");
  }

  private void axes(Html html) {
    for (long value = 0; value <= top; value += step) {
      line(html, value == 0 ? "base" : "grid", 0, value, periods, value);
      html.element("text", Numbers.whole(value), "class", "scale", "x", "-6", "y", y(value));
    }
    for (Tick tick : TimeAxis.ticks(view.day(), TICKS)) {
      String x = x(tick.period());
      html.empty("line", "class", "base", "x1", x, "x2", x, "y1", y(0), "y2", below(6));
      html.element("text", tick.label(), "x", x, "y", below(18));
      html.element("text", tick.note(), "x", x, "y", below(31));
    }
  }

  private void column(Html html, Workload period) {
    if (total(period) == 0) {
      return;
    }
    StringBuilder title = new StringBuilder(view.times().period(period.period()));
    for (Series part : series) {
      title.append(" · ").append(part.name()).append(": ");
      title.append(Numbers.whole(part.pallets().applyAsInt(period)));
    }
    html.open("g").element("title", title.toString());
    double gap = periods <= 100 ? 0.08 : 0;
    long stacked = 0;
    for (Series part : series) {
      int pallets = part.pallets().applyAsInt(period);
      stacked += pallets;
      if (pallets > 0) {
        String[] box = {
          "class", part.style(),
          "x", x(period.period() + gap),
          "y", y(stacked),
          "width", x(1 - 2 * gap),
          "height", pixels((double) HEIGHT * pallets / top)
        };
        html.empty("rect", box);
      }
    }
    html.close();
  }

  private void limitLine(Html html, PerPeriod values) {
    int start = 0;
    for (int h = 1; h <= periods; h++) {
      int level = values.at(start);
      if (h < periods && values.at(h) == level) {
        continue;
      }
      if (level <= top) {
        line(html, "limit", start, level, h, level);
      }
      if (h < periods) {
        line(html, "limit", h, Math.min(top, level), h, Math.min(top, values.at(h)));
      }
      start = h;
    }
  }

  private void line(Html html, String style, int x1, long y1, int x2, long y2) {
    html.empty("line", "class", style, "x1", x(x1), "y1", y(y1), "x2", x(x2), "y2", y(y2));
  }

  private int total(Workload period) {
    return series.stream().mapToInt(part -> part.pallets().applyAsInt(period)).sum();
  }

  private String x(double period) {
    return Numbers.length(period, periods);
  }

  private String y(long pallets) {
    return pixels(TOP + HEIGHT - (double) HEIGHT * pallets / top);
  }

  private static String below(int offset) {
    return pixels(TOP + HEIGHT + offset);
  }

  private static String pixels(double value) {
    return String.valueOf(Math.round(10 * value) / 10.0);
  }
}

package io.crossdock.io.report;

import io.crossdock.PerPeriod;
import io.crossdock.Workload;
import io.crossdock.io.report.ColumnChart.Series;
import java.util.Optional;

/** Pallets moved and pallets in stock over time, as charts and as figures. */
final class WorkloadSection {
  private WorkloadSection() {}

  static void write(PlanView view, Html html) {
    Optional<PerPeriod> moveLimit = view.day().moveCapacity();
    Optional<PerPeriod> stockLimit =
        view.day().storageCapacity().stream().mapToObj(PerPeriod::constant).findFirst();
    html.section("workload", "Workload and stock");
    patterns(html);
    html.open("div", "class", "pair");
    new ColumnChart(
            view,
            moveLimit,
            new Series("direct", "Truck to truck", Workload::direct),
            new Series("stored", "To storage", Workload::toStorage),
            new Series("fetched", "From storage", Workload::fromStorage))
        .write(html, "Pallets moved per period");
    new ColumnChart(view, stockLimit, new Series("stock", "In storage", Workload::stock))
        .write(html, "Stock at the end of each period");
    html.close().open("details").element("summary", "Figures for each period");
    String[] columns = {"Time", "Direct", "To storage", "From storage", "Move limit", "Stock"};
    html.table("Workload by period", "numbers", columns);
    for (Workload period : view.plan().workload()) {
      html.open("tr").element("th", view.times().period(period.period()), "scope", "row");
      html.element("td", Numbers.whole(period.direct()));
      html.element("td", Numbers.whole(period.toStorage()));
      html.element("td", Numbers.whole(period.fromStorage()));
      html.element("td", moveLimit.map(all -> Numbers.whole(all.at(period.period()))).orElse("–"));
      html.element("td", Numbers.whole(period.stock())).close();
    }
    html.close().close().close().close().close();
  }

  /** Stripes tell the two storage series apart without colour. */
  private static void patterns(Html html) {
    String[] tile = {
      "id", "stripes",
      "width", "5",
      "height", "5",
      "patternUnits", "userSpaceOnUse",
      "patternTransform", "rotate(45)"
    };
    html.open("svg", "class", "unseen", "aria-hidden", "true").open("pattern", tile);
    html.empty("rect", "width", "5", "height", "5").empty("path", "d", "M1 0v5").close().close();
  }
}

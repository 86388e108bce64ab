package io.crossdock.benchmarks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A line chart whose series differ in marker as well as in colour. */
final class Chart {
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x000000, 0x56b4e9
  };

  private final String title;
  private final ValueAxis across;
  private final ValueAxis up;
  private final Map<String, XYSeries> series = new LinkedHashMap<>();

  Chart(String title, ValueAxis across, ValueAxis up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  static ValueAxis linear(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(true);
    return axis;
  }

  static ValueAxis logarithmic(String label) {
    LogAxis axis = new LogAxis(label);
    axis.setNumberFormatOverride(
        new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setTickUnit(new NumberTickUnit(1));
    return axis;
  }

  /** Leaves out a point that is not finite. */
  void add(String name, double x, double y) {
    if (Double.isFinite(y)) {
      series.computeIfAbsent(name, XYSeries::new).add(x, y);
    }
  }

  void write(Bench bench, String name) throws IOException {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, true);
    for (XYSeries points : series.values()) {
      lines.setSeriesPaint(
          data.getSeriesCount(), new Color(COLOURS[data.getSeriesCount() % COLOURS.length]));
      lines.setSeriesStroke(data.getSeriesCount(), new BasicStroke(2));
      data.addSeries(points);
    }
    JFreeChart chart =
        new JFreeChart(
            title,
            new Font(Font.SANS_SERIF, Font.BOLD, 15),
            new XYPlot(data, across, up, lines),
            true);
    chart.setBackgroundPaint(Color.WHITE);
    ChartUtils.saveChartAsPNG(bench.output(name + ".png").toFile(), chart, 820, 420);
  }
}

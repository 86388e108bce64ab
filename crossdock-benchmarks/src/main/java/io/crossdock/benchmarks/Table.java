package io.crossdock.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... header) {
    this(List.of(header));
  }

  Table(List<String> header) {
    row(header.toArray());
    text.append("|---").append("|--:".repeat(header.size() - 1)).append("|\n");
  }

  void row(Object... cells) {
    text.append(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  void write(Bench bench, String name) throws IOException {
    Files.writeString(bench.output(name + ".md"), text);
    System.out.println(name + "\n\n" + text);
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    int decimals = Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 20 ? 1 : 2;
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns a share of a whole, or nothing if the whole is 0 or unknown. */
  static String percent(double part, double whole) {
    double share = part == 0 ? 0 : part / whole;
    return Double.isFinite(share) ? number(Math.round(1000 * share) / 10.0) + "%" : "";
  }
}

package io.crossdock.benchmarks;

import io.crossdock.Instance;
import io.crossdock.internal.budget.Tuning;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What every suite shares: the days, the output folder, the number of seeds and the parameters. */
record Bench(
    Path cases, List<Path> moreDays, List<String> only, Path out, int seeds, Tuning tuning) {
  /** Generated days take their seeds from here on, so that none is a day of the cases. */
  static final int FIRST_SEED = 1000;

  /** A day with its row of expected.csv; a missing figure is NaN. */
  record Case(String name, Path file, double bestKnown, double listedBound) {}

  /** Returns the large days, smallest file first, then those of any further folders. */
  List<Case> largeDays() throws IOException {
    List<Case> days = read(cases.resolve("large"));
    days.sort(
        Comparator.comparing((Case day) -> day.name.startsWith("paper"))
            .thenComparingLong(day -> day.file.toFile().length()));
    return withFurther(days);
  }

  /** Returns the large days of format 2, then those of any further folders. */
  List<Case> realDays() throws IOException {
    return withFurther(read(cases.resolve("real-large")));
  }

  List<Case> paperDays() throws IOException {
    return read(cases.resolve("paper"));
  }

  /** Returns the days of other grids and lengths. */
  List<Case> shapes() throws IOException {
    return read(cases.resolve("shapes"));
  }

  /** Returns the days with queues and with tight limits, then those of any further folders. */
  List<Case> crowdedDays() throws IOException {
    List<Case> days = read(cases.resolve("queues"));
    days.addAll(read(cases.resolve("tight")));
    return withFurther(days);
  }

  private List<Case> withFurther(List<Case> days) throws IOException {
    for (Path folder : moreDays) {
      days.addAll(read(folder));
    }
    return days;
  }

  Path largeDay(String name) {
    return cases.resolve("large").resolve(name + ".json");
  }

  /** Saves a day, so that another JVM can plan it. */
  Path save(String name, Instance day) throws IOException {
    Path file = Files.createDirectories(out.resolve("days")).resolve(name + ".json");
    InstanceJson.write(day, file);
    return file;
  }

  Path output(String name) throws IOException {
    return Files.createDirectories(out).resolve(name);
  }

  private List<Case> read(Path folder) throws IOException {
    List<Case> days = new ArrayList<>();
    List<String> lines = Files.readAllLines(folder.resolve("expected.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      days.add(
          new Case(
              cells[0], folder.resolve(cells[0] + ".json"), number(cells, 1), number(cells, 2)));
    }
    days.removeIf(day -> !only.isEmpty() && !only.contains(day.name));
    return days;
  }

  /** Columns other than figures, such as a remark, count as missing. */
  private static double number(String[] cells, int column) {
    return column < cells.length && cells[column].matches("[\\d.]+")
        ? Double.parseDouble(cells[column])
        : Double.NaN;
  }
}

package io.crossdock.benchmarks;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a trial gave. With no plan the cost is infinite. */
record Result(
    String outcome, double cost, double bound, double firstPlan, double seconds, double megabytes) {
  static Result parse(String line) {
    String[] words = line.split(" ", -1);
    return new Result(
        words[0],
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]),
        Double.parseDouble(words[3]),
        Double.parseDouble(words[4]),
        Double.parseDouble(words[5]));
  }

  String toLine() {
    return outcome + " " + cost + " " + bound + " " + firstPlan + " " + seconds + " " + megabytes;
  }

  /** Takes each figure's median by itself, and the outcome of the run of median length. */
  static Result median(List<Result> runs) {
    Result middle =
        runs.stream()
            .sorted(Comparator.comparingDouble(Result::seconds))
            .toList()
            .get(runs.size() / 2);
    return new Result(
        middle.outcome,
        median(runs, Result::cost),
        median(runs, Result::bound),
        median(runs, Result::firstPlan),
        middle.seconds,
        median(runs, Result::megabytes));
  }

  static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }

  static double seconds(Duration duration) {
    return duration.toNanos() * 1e-9;
  }

  /** Returns the cost, starred if proven optimal, or why there is none. */
  String costCell() {
    return Double.isFinite(cost)
        ? Table.number(cost) + (outcome.equals("OPTIMAL") ? "\\*" : "")
        : outcome.replace('-', ' ');
  }
}

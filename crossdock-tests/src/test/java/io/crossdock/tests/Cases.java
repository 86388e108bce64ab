package io.crossdock.tests;

import io.crossdock.Instance;
import io.crossdock.PlanOptions;
import io.crossdock.io.InstanceJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The reference days, and the answers that independent models gave for them. */
final class Cases {
  static final List<String> SOLVERS = List.of("highs", "scip");

  private Cases() {}

  static Instance day(String folder, String name) {
    return InstanceJson.parse(text(folder + "/" + name + ".json"));
  }

  /** Returns the rows of a folder's expected values, without the header. */
  static List<String[]> expected(String folder) {
    return text(folder + "/expected.csv").lines().skip(1).map(row -> row.split(",", -1)).toList();
  }

  /** Returns a solver, a day's name and its expected value for each day of a folder. */
  static Stream<Arguments> withSolversInTurn(String folder) {
    List<String[]> rows = expected(folder);
    return IntStream.range(0, rows.size())
        .mapToObj(k -> Arguments.of(SOLVERS.get(k % 2), rows.get(k)[0], rows.get(k)[1]));
  }

  /** Options for a day that is solved to the end, so that the limit is never what decides. */
  static PlanOptions.Builder unhurried(String solver) {
    return PlanOptions.builder().solver(solver).threads(2).timeLimit(Duration.ofSeconds(60));
  }

  /** Options for a day too large to finish, with a limit that does not depend on the machine. */
  static PlanOptions.Builder counted(long units) {
    return PlanOptions.builder().threads(2).workLimit(units);
  }

  static String text(String path) {
    try (InputStream in = Cases.class.getResourceAsStream("/cases/" + path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

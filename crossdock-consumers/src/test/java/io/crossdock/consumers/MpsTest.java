package io.crossdock.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import io.crossdock.highs.HighsSolver;
import io.crossdock.internal.natives.NativeFiles;
import io.crossdock.linear.Expression;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Mps;
import io.crossdock.linear.Variable;
import io.crossdock.scip.ScipSolver;
import io.crossdock.spi.SolveRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MpsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final List<String> LABELS =
      List.of(
          "",
          "x",
          "RHS",
          "objective",
          "'MARKER'",
          "* a\nENDATA\n",
          "$ é\t名",
          "1e5",
          "y".repeat(999));

  @TempDir Path folder;

  @Test
  void writesTheSameTextInAnyLocale() throws IOException {
    LinearModel.Builder model = LinearModel.builder();
    Variable trucks = model.integer("Lyon Süd", 0, INFINITY);
    Variable stock = model.continuous("stock[3]", -INFINITY, 1234.5);
    model.between("(4)", 1, Expression.of(trucks).add(-0.25, stock), 3);
    model.minimize(new Expression().add(2, trucks).add(10));
    StringBuilder text = new StringBuilder();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      Mps.write(model.build(), text);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(text)
        .hasToString(
            """
            NAME crossdock
            ROWS
             N objective
             G r0_(4)
            COLUMNS
             MARKER 'MARKER' 'INTORG'
             x0_Lyon_S_d objective 2
             x0_Lyon_S_d r0_(4) 1
             MARKER 'MARKER' 'INTEND'
             x1_stock[3] r0_(4) -0.25
            RHS
             side objective -10
             side r0_(4) 1
            RANGES
             range r0_(4) 2
            BOUNDS
             LO bound x0_Lyon_S_d 0
             PL bound x0_Lyon_S_d
             MI bound x1_stock[3]
             UP bound x1_stock[3] 1234.5
            ENDATA
            """);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bothSolversReadBackTheSameOptimum() throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      LinearModel model = randomModel(new Random(seed));
      StringBuilder text = new StringBuilder();
      Mps.write(model, text);
      String file = Files.writeString(folder.resolve("model.mps"), text).toString();
      double optimum = new HighsSolver().solve(model, SolveRequest.builder().build()).bound();
      assertThat(optimum).isFinite();
      assertThat(solveWithHighs(file)).as("HiGHS on%n%s", text).isCloseTo(optimum, within(1e-5));
      assertThat(solveWithScip(file)).as("SCIP on%n%s", text).isCloseTo(optimum, within(1e-5));
    }
  }

  /** Returns a bounded model that has a solution, with every kind of bound and row. */
  private static LinearModel randomModel(Random random) {
    LinearModel.Builder model = LinearModel.builder();
    Expression objective = new Expression().add(random.nextGaussian());
    double[] point = random.ints(8, -5, 6).asDoubleStream().toArray();
    for (double value : point) {
      double min = random.nextBoolean() ? -INFINITY : value - random.nextInt(3);
      double max = random.nextBoolean() ? INFINITY : value + random.nextInt(3);
      Variable x =
          random.nextBoolean()
              ? model.integer(label(random), min, max)
              : model.continuous(label(random), min, max);
      model.between(label(random), -7.5, Expression.of(x), 8.5);
      objective.add(random.nextGaussian(), x);
    }
    model.continuous("in no row", 0, 1);
    model.atMost("empty", new Expression(), 0);
    for (int row = 0; row < 6; row++) {
      Expression sum = new Expression();
      for (int k = 0; k < 3; k++) {
        sum.add(random.nextInt(9) / 4.0 - 1, new Variable(random.nextInt(point.length)));
      }
      double value = sum.valueAt(point);
      double min = random.nextInt(3) == 0 ? -INFINITY : value - random.nextInt(2);
      double max = random.nextInt(3) == 0 ? INFINITY : value + random.nextInt(2);
      model.between(label(random), min, sum, max);
    }
    return model.minimize(objective).build();
  }

  private static String label(Random random) {
    return LABELS.get(random.nextInt(LABELS.size()));
  }

  private static double solveWithHighs(String file) throws IOException {
    NativeLibrary library = open(HighsSolver.class, "highs", "libhighs.so.1");
    Pointer highs = library.getFunction("Highs_create").invokePointer(new Object[0]);
    try {
      call(library, "Highs_setBoolOptionValue", highs, "output_flag", 0);
      call(library, "Highs_setDoubleOptionValue", highs, "mip_rel_gap", 0.0);
      assertThat(call(library, "Highs_readModel", highs, file)).isZero();
      call(library, "Highs_run", highs);
      return library.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {highs});
    } finally {
      call(library, "Highs_destroy", highs);
    }
  }

  private static double solveWithScip(String file) throws IOException {
    NativeLibrary library = open(ScipSolver.class, "scip", "libscip.so.10.0", "libz.so.1");
    PointerByReference holder = new PointerByReference();
    call(library, "SCIPcreate", holder);
    Pointer scip = holder.getValue();
    try {
      call(library, "SCIPincludeDefaultPlugins", scip);
      call(library, "SCIPsetMessagehdlrQuiet", scip, 1);
      assertThat(call(library, "SCIPreadProb", scip, file, null)).isOne();
      call(library, "SCIPsolve", scip);
      return library.getFunction("SCIPgetPrimalbound").invokeDouble(new Object[] {scip});
    } finally {
      call(library, "SCIPfree", holder);
    }
  }

  private static NativeLibrary open(Class<?> backEnd, String name, String... files)
      throws IOException {
    return NativeLibrary.getInstance(NativeFiles.bundled(backEnd, name, List.of(files)).toString());
  }

  private static int call(NativeLibrary library, String function, Object... arguments) {
    return library.getFunction(function).invokeInt(arguments);
  }
}

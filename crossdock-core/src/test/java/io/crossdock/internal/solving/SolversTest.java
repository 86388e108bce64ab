package io.crossdock.internal.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.InvalidInputException;
import io.crossdock.PlanOptions;
import io.crossdock.SolverException;
import io.crossdock.linear.LinearModel;
import io.crossdock.spi.SolveRequest;
import io.crossdock.spi.SolveResult;
import io.crossdock.spi.Solver;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolversTest {
  private static final List<String> LOADED = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void reset() {
    System.clearProperty("crossdock.solver");
    System.clearProperty("crossdock.isolate");
    System.clearProperty("crossdock.solver.megabytes");
    LOADED.clear();
  }

  @Test
  void followsTheFixedOrderAndLoadsOnlyItsChoice() throws IOException {
    assertThat(choose(options(), "Zeta", "Alpha", "Scip", "Highs")).isEqualTo("highs");
    assertThat(choose(options(), "Zeta", "Alpha", "Scip")).isEqualTo("scip");
    assertThat(choose(options(), "Zeta", "Alpha")).isEqualTo("alpha");
    assertThat(LOADED).containsExactly("highs", "scip", "alpha");
  }

  @Test
  void prefersTheOptionToTheProperty() throws IOException {
    System.setProperty("crossdock.solver", " Zeta ");
    assertThat(choose(options(), "Highs", "Scip", "Zeta")).isEqualTo("zeta");
    assertThat(choose(options().solver("scip"), "Highs", "Scip", "Zeta")).isEqualTo("scip");
    assertThat(choose(options().solver(new Alpha()), "Highs")).isEqualTo("alpha");
  }

  @Test
  void namesTheDependencyWhenThereIsNoBackEnd() {
    assertThatThrownBy(() -> choose(options()))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("io.crossdock:crossdock-highs");
    assertThatThrownBy(() -> choose(options().solver("scip")))
        .isInstanceOf(SolverException.class)
        .hasMessageEndingWith("add the dependency io.crossdock:crossdock-scip");
  }

  @Test
  void listsTheNamesWhenOneIsUnknown() {
    assertThatThrownBy(() -> choose(options().solver("cplex"), "Alpha", "Scip"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("solver is \"cplex\"; give one of scip, alpha");
  }

  @Test
  void skipsProvidersThatCannotBeCreatedOrLoaded() throws IOException {
    assertThat(choose(options(), "Missing", "Uncreatable", "Unloadable", "Zeta")).isEqualTo("zeta");
  }

  @Test
  void carriesTheCausesWhenNoneIsLeftOrOneWasAskedFor() {
    assertThatThrownBy(() -> choose(options(), "Uncreatable", "Unloadable"))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("Uncreatable", "no libstdc++")
        .hasRootCauseMessage("no licence");
    assertThatThrownBy(() -> choose(options().solver("highs"), "Unloadable", "Scip"))
        .isInstanceOf(SolverException.class)
        .hasRootCauseMessage("no libstdc++");
    assertThatThrownBy(() -> choose(options().solver("other"), "Uncreatable", "Scip"))
        .isInstanceOf(SolverException.class)
        .hasRootCauseMessage("no licence");
  }

  @Test
  void loadsNothingHereWhenIsolatedAndPrefersTheOptionToTheProperty() throws IOException {
    System.setProperty("crossdock.isolate", "true");
    assertThat(choose(options(), "Unloadable", "Zeta")).isEqualTo("zeta");
    assertThat(choose(options().solver(new Zeta()), "Zeta")).isEqualTo("zeta");
    assertThat(LOADED).isEmpty();

    System.setProperty("crossdock.solver.megabytes", "500");
    assertThat(choose(options().isolate(false).build().toBuilder(), "Zeta")).isEqualTo("zeta");
    assertThat(LOADED).containsExactly("zeta");
  }

  @Test
  void refusesWhatIsolationWouldIgnore() {
    assertRefused(options().isolate(true).solver(new Alpha()), "Alpha, which cannot be isolated");
    assertRefused(options().solverMegabytes(500), "500, but the solver is not isolated");
    assertRefused(options().isolate(true).solverMegabytes(64), "is 64; give 128 or more");
    System.setProperty("crossdock.solver.megabytes", "1g");
    assertRefused(options().isolate(true), "crossdock.solver.megabytes is \"1g\"");
    System.setProperty("crossdock.isolate", "yes");
    assertRefused(options(), "crossdock.isolate is \"yes\"; give true or false");
  }

  private void assertRefused(PlanOptions.Builder options, String fault) {
    assertThatThrownBy(() -> choose(options, "Zeta"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(fault);
  }

  private static PlanOptions.Builder options() {
    return PlanOptions.builder();
  }

  /** Chooses with these providers visible to the context class loader alone. */
  private String choose(PlanOptions.Builder options, String... providers) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Solver.class.getName()),
        Stream.of(providers).map(name -> SolversTest.class.getName() + "$" + name).toList());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      return Solvers.choose(options.build()).name();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  abstract static class Provider implements Solver {
    @Override
    public String name() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    @Override
    public String load() {
      LOADED.add(name());
      return name();
    }

    @Override
    public SolveResult solve(LinearModel model, SolveRequest request) {
      throw new AssertionError("choosing must not solve");
    }
  }

  public static class Highs extends Provider {}

  public static class Scip extends Provider {}

  public static class Alpha extends Provider {}

  public static class Zeta extends Provider {}

  public static class Uncreatable extends Provider {
    public Uncreatable() {
      throw new IllegalStateException("no licence");
    }
  }

  public static class Unloadable extends Provider {
    @Override
    public String name() {
      return "highs";
    }

    @Override
    public String load() {
      throw new UnsatisfiedLinkError("no libstdc++");
    }
  }
}

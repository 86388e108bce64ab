package io.crossdock.internal.solving;

import io.crossdock.InvalidInputException;
import io.crossdock.PlanOptions;
import io.crossdock.SolverException;
import io.crossdock.spi.Solver;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.slf4j.LoggerFactory;

/** Finds and loads the solver that a call is to use. Thread-safe. */
public final class Solvers {
  private static final String PROPERTY = "crossdock.solver";
  private static final List<String> PREFERRED = List.of("highs", "scip");
  private static final String DEPENDENCIES =
      "add the dependency io.crossdock:crossdock-highs or io.crossdock:crossdock-scip";

  /** A service iterator need not advance past an error, so errors are counted. */
  private static final int MAX_BROKEN_PROVIDERS = 32;

  private final Map<String, Solver> found = new TreeMap<>();
  private final List<Throwable> failures = new ArrayList<>();

  private final Isolation isolation;

  private Solvers(Isolation isolation) {
    this.isolation = isolation;
  }

  /**
   * Returns a loaded solver: that of the options, else that of the system property {@code
   * crossdock.solver}, else the first to load of {@code highs}, {@code scip} and the rest by name.
   * If the call is isolated, it is a stand-in that solves in child processes.
   *
   * @throws InvalidInputException if no solver has the name asked for, or it cannot be isolated
   * @throws SolverException if there is no back end, or none that may be used loads
   */
  public static Solver choose(PlanOptions options) {
    Optional<Solver> given = options.solver();
    Solvers solvers = new Solvers(Isolation.of(options));
    if (given.isPresent() && !solvers.isolation.on()) {
      return solvers.load(given.get());
    }
    // A container's context loader may see back ends that core's own does not, and the reverse.
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader own = Solver.class.getClassLoader();
    if (context != null && !context.equals(own)) {
      solvers.discover(context);
    }
    solvers.discover(own);
    if (given.isPresent()) {
      return solvers.load(solvers.registered(given.get()));
    }
    Optional<String> name = options.solverName();
    if (name.isPresent()) {
      return solvers.named("solver", name.get());
    }
    String property = System.getProperty(PROPERTY, "");
    return property.isBlank()
        ? solvers.firstToLoad()
        : solvers.named("system property " + PROPERTY, property);
  }

  private void discover(ClassLoader loader) {
    Iterator<Solver> providers = ServiceLoader.load(Solver.class, loader).iterator();
    int broken = 0;
    while (broken < MAX_BROKEN_PROVIDERS) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        Solver solver = providers.next();
        found.putIfAbsent(normal(solver.name()), solver);
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        broken++;
        skip(e);
      }
    }
  }

  /** A child process makes its own instance, which is sound only for a class made for that. */
  private Solver registered(Solver given) {
    Solver twin = found.get(normal(given.name()));
    if (twin == null
        || !twin.getClass().equals(given.getClass())
        || given.getClass().getConstructors().length != 1) {
      throw new InvalidInputException(
          List.of(
              ("solver is a " + given.getClass().getName() + ", which cannot be isolated")
                  + "; register it as a service with no other public constructor"
                  + ", or set isolate(false)"));
    }
    return given;
  }

  private Solver named(String source, String name) {
    String key = normal(name);
    Solver solver = found.get(key);
    if (solver != null) {
      return load(solver);
    }
    String fault = source + " is \"" + name + "\"";
    if (!failures.isEmpty()) {
      // A provider that cannot be created has no name, so it may be the one that was asked for.
      throw failure(fault + ", which is not among the usable back ends " + found.keySet());
    }
    String dependency = "add the dependency io.crossdock:crossdock-" + key;
    boolean known = PREFERRED.contains(key);
    if (found.isEmpty()) {
      throw new SolverException(
          fault + ", but no solver back end is installed; " + (known ? dependency : DEPENDENCIES));
    }
    String choices = "; give one of " + String.join(", ", inOrder());
    throw new InvalidInputException(List.of(fault + choices + (known ? ", or " + dependency : "")));
  }

  private Solver firstToLoad() {
    for (String name : inOrder()) {
      Solver solver = found.get(name);
      try {
        if (solver != null) {
          return load(solver);
        }
      } catch (SolverException e) {
        skip(e);
      }
    }
    throw failures.isEmpty()
        ? new SolverException("No solver back end is installed; " + DEPENDENCIES)
        : failure("No solver back end could be loaded");
  }

  private List<String> inOrder() {
    List<String> names = new ArrayList<>(PREFERRED);
    names.retainAll(found.keySet());
    for (String name : found.keySet()) {
      if (!PREFERRED.contains(name)) {
        names.add(name);
      }
    }
    return names;
  }

  private Solver load(Solver solver) {
    try {
      Solver used = isolation.apply(solver);
      used.load();
      return used;
    } catch (SolverException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new SolverException("Solver " + solver.name() + " could not be loaded: " + e, e);
    }
  }

  private void skip(Throwable cause) {
    failures.add(cause);
    LoggerFactory.getLogger(Solvers.class).warn("Skipping a solver back end", cause);
  }

  private SolverException failure(String summary) {
    StringBuilder message = new StringBuilder(summary).append(':');
    for (Throwable cause : failures) {
      message.append("\n- ").append(cause instanceof SolverException ? cause.getMessage() : cause);
    }
    SolverException exception = new SolverException(message.toString(), failures.get(0));
    failures.subList(1, failures.size()).forEach(exception::addSuppressed);
    return exception;
  }

  private static String normal(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}

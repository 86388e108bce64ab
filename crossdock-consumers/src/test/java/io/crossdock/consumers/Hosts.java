package io.crossdock.consumers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.sun.jna.NativeLibrary;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Plays an application around {@link Probe}, one step for each argument. */
public final class Hosts {
  private Hosts() {}

  public static void main(String[] steps) throws Exception {
    for (String step : steps) {
      switch (step) {
        case "probe" -> Probe.main(steps);
        case "deployed" -> probeInOwnLoader();
        case "collect" -> System.gc();
        case "ortools" -> OrTools.solve();
        case "maps" -> Files.readAllLines(Path.of("/proc/self/maps")).forEach(System.out::println);
        case "point" -> System.out.println(decimalPointOfC());
        default -> throw new IllegalArgumentException(step);
      }
    }
  }

  /** Returns a loader with its own copy of Crossdock and of JNA, as an application server does. */
  static URLClassLoader ownLoader() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private static void probeInOwnLoader() throws Exception {
    try (URLClassLoader loader = ownLoader()) {
      Class<?> probe = loader.loadClass(Probe.class.getName());
      probe.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }
  }

  private static String decimalPointOfC() {
    return NativeLibrary.getProcess()
        .getFunction("localeconv")
        .invokePointer(new Object[0])
        .getPointer(0)
        .getString(0);
  }

  private static final class OrTools {
    static void solve() {
      Loader.loadNativeLibraries();
      for (String name : List.of("HIGHS", "SCIP")) {
        MPSolver solver = MPSolver.createSolver(name);
        solver.suppressOutput();
        MPVariable x = solver.makeIntVar(0, 10, "x");
        solver.makeConstraint(5, 100).setCoefficient(x, 2);
        solver.objective().setCoefficient(x, 1);
        System.out.println("OR-Tools " + name + ": " + solver.solve() + " " + x.solutionValue());
        solver.delete();
      }
    }
  }
}

package io.crossdock.consumers;

import io.crossdock.Instance;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import io.crossdock.Window;
import io.crossdock.generate.SiteGenerator;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Plays an application that isolates its solver by the system property. */
public final class IsolatedHost {
  private IsolatedHost() {}

  public static void main(String[] steps) throws Exception {
    System.setProperty("crossdock.isolate", "true");
    for (String step : steps) {
      switch (step) {
        case "plan" -> plan();
        case "redeploy" -> System.out.println(isCollected(deploy()) ? "collected" : "leaked");
        case "maps" -> Files.readAllLines(Path.of("/proc/self/maps")).forEach(System.out::println);
        case "busy" -> planForLong();
        default -> throw new IllegalArgumentException(step);
      }
    }
  }

  static Instance day(int trucks) {
    return SiteGenerator.builder().trucks(trucks).build().generate(1);
  }

  private static void plan() {
    // Java 17 holds on to the loader of the last record whose equals it has linked.
    if (new Window(0, 1).equals(new Window(0, 2))) {
      throw new AssertionError();
    }
    for (String solver : new String[] {"highs", "scip"}) {
      PlanOptions options = PlanOptions.builder().solver(solver).workLimit(20).build();
      System.out.println(Planner.plan(day(6), Strategy.EXACT, options).solver().orElseThrow());
    }
  }

  private static void planForLong() {
    PlanOptions options = PlanOptions.builder().timeLimit(Duration.ofSeconds(60)).build();
    Planner.plan(day(40), Strategy.EXACT, options);
  }

  /** Plans as a web application does, in a loader that is also the thread's context. */
  private static WeakReference<ClassLoader> deploy() throws Exception {
    try (URLClassLoader loader = Hosts.ownLoader()) {
      Thread.currentThread().setContextClassLoader(loader);
      loader
          .loadClass(IsolatedHost.class.getName())
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {"plan"});
      return new WeakReference<>(loader);
    } finally {
      Thread.currentThread().setContextClassLoader(null);
    }
  }

  /** Gives up well before the idle processes end, so that they are shown to pin nothing. */
  private static boolean isCollected(WeakReference<ClassLoader> loader)
      throws InterruptedException {
    for (int attempt = 0; attempt < 100 && !loader.refersTo(null); attempt++) {
      System.gc();
      Thread.sleep(50);
    }
    return loader.refersTo(null);
  }
}

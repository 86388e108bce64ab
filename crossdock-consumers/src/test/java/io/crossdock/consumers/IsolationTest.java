package io.crossdock.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import io.crossdock.Instance;
import io.crossdock.Plan;
import io.crossdock.PlanChecker;
import io.crossdock.PlanJob;
import io.crossdock.PlanOptions;
import io.crossdock.Planner;
import io.crossdock.Strategy;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole plans with the real solvers in child processes. */
@Timeout(value = 50, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class IsolationTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip"})
  void givesTheSamePlanUnderAWorkLimit(String solver) {
    Instance day = IsolatedHost.day(10);
    PlanOptions.Builder options = PlanOptions.builder().solver(solver).workLimit(50);
    Plan inside = Planner.plan(day, Strategy.EXACT, options.isolate(false).build());
    Plan outside = Planner.plan(day, Strategy.EXACT, options.isolate(true).build());
    assertThat(outside.solver()).contains(inside.solver().orElseThrow() + ", isolated");
    assertThat(outside.schedule()).isEqualTo(inside.schedule());
    assertThat(outside.bound()).isEqualTo(inside.bound());
    assertThat(outside.notes()).isEqualTo(inside.notes());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void returnsThePlanInHandWhenTheSolverIsKilled() throws Exception {
    Instance day = IsolatedHost.day(40);
    PlanOptions options =
        PlanOptions.builder().isolate(true).timeLimit(Duration.ofSeconds(40)).build();
    PlanJob job = Planner.start(day, Strategy.EXACT, options);
    solving(ProcessHandle.current()).destroyForcibly();
    while (job.best().map(Plan::notes).orElse(List.of()).isEmpty()) {
      Thread.sleep(10);
    }
    job.stop();
    Plan plan = job.await();
    assertThat(PlanChecker.check(day, plan.schedule()).isValid()).isTrue();
    assertThat(plan.notes()).anyMatch(note -> note.contains("solver highs ended with status 137"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void endsWithAHostThatIsKilled() throws Exception {
    Process host = new ChildJvm(root).start(IsolatedHost.class, "busy").process();
    ProcessHandle solver;
    try {
      solver = solving(host.toHandle());
    } finally {
      host.destroyForcibly();
    }
    // A process that has ended has no threads but its first, even if nothing has reaped it.
    while (threadNames(solver).size() > 1) {
      Thread.sleep(10);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void leavesNoNativeCodeOrLoaderInTheHostAndLogsThroughIt() throws Exception {
    Path log = root.resolve("log.txt");
    ChildJvm jvm = new ChildJvm(root);
    jvm.options("-Dorg.slf4j.simpleLogger.defaultLogLevel=debug");
    jvm.options("-Dorg.slf4j.simpleLogger.logFile=" + log);
    // A child that took this option over would not start.
    jvm.environment("JAVA_TOOL_OPTIONS", "-Xmx64m -XX:+UseParallelGC")
        .options("-XX:-UseParallelGC");
    assertThat(jvm.run(IsolatedHost.class, "redeploy", "maps"))
        .startsWith(
            "HiGHS 1.12.0 (bundled), isolated", "SCIP 10.0.0 (bundled), isolated", "collected")
        .anyMatch(line -> line.contains("libjvm"))
        .noneMatch(line -> line.matches(".*(libhighs|libscip|jnidispatch|jna[0-9]+\\.tmp).*"));
    assertThat(Files.readString(log))
        .contains("DEBUG io.crossdock.highs.HighsSolver - Solving report")
        .contains("DEBUG io.crossdock.scip.ScipSolver - SCIP Status");
    assertThat(jvm.work).isEmptyDirectory();
  }

  /** Waits for a child of this host that is inside a native solve. */
  private static ProcessHandle solving(ProcessHandle host) throws InterruptedException {
    while (true) {
      Optional<ProcessHandle> child =
          host.children().filter(one -> threadNames(one).contains("crossdock-stop-")).findAny();
      if (child.isPresent()) {
        return child.get();
      }
      Thread.sleep(10);
    }
  }

  /** Linux keeps the first 15 characters of each. */
  private static List<String> threadNames(ProcessHandle process) {
    List<String> names = new ArrayList<>();
    try (var threads = Files.newDirectoryStream(Path.of("/proc/" + process.pid() + "/task"))) {
      for (Path thread : threads) {
        names.add(Files.readString(thread.resolve("comm")).strip());
      }
    } catch (IOException | DirectoryIteratorException e) {
      // The process or the thread has just ended.
      return names;
    }
    return names;
  }
}

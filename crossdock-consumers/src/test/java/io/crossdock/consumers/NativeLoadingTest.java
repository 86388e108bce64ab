package io.crossdock.consumers;

import static io.crossdock.consumers.Probe.HIGHS;
import static io.crossdock.consumers.Probe.SCIP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Native;
import io.crossdock.highs.HighsSolver;
import io.crossdock.scip.ScipSolver;
import io.crossdock.spi.Solver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;

class NativeLoadingTest {
  @TempDir Path root;
  private ChildJvm jvm;

  @BeforeEach
  void createFolders() throws IOException {
    jvm = new ChildJvm(root);
  }

  @Test
  void loadsFromTheModulePath() throws Exception {
    String modules =
        ChildJvm.pathOf(
            Solver.class,
            HighsSolver.class,
            ScipSolver.class,
            Native.class,
            Logger.class,
            NullMarked.class);
    jvm.classPath(ChildJvm.pathOf(Probe.class));
    jvm.options("--module-path", modules, "--add-modules", "io.crossdock.core");
    assertThat(jvm.run(Probe.class)).containsExactly(HIGHS, SCIP);
  }

  @Test
  void loadsInSeveralClassLoadersAndOutlivesThem() throws Exception {
    assertThat(jvm.run(Hosts.class, "deployed", "probe", "deployed", "collect", "probe"))
        .containsExactly(HIGHS, SCIP, HIGHS, SCIP, HIGHS, SCIP, HIGHS, SCIP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ortools probe ortools", "probe ortools probe"})
  void sharesAJvmWithOrTools(String steps) throws Exception {
    List<String> expected = new ArrayList<>();
    for (String step : steps.split(" ")) {
      expected.addAll(
          step.equals("probe")
              ? List.of(HIGHS, SCIP)
              : List.of("OR-Tools HIGHS: OPTIMAL 3.0", "OR-Tools SCIP: OPTIMAL 3.0"));
    }
    assertThat(jvm.run(Hosts.class, steps.split(" ")))
        .filteredOn(line -> line.contains(": OPTIMAL"))
        .isEqualTo(expected);
  }

  @Test
  void loadsInProcessesThatStartAtOnceAndRepairsADamagedCopy() throws Exception {
    List<ChildJvm.Running> processes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      processes.add(jvm.start(Probe.class));
    }
    for (ChildJvm.Running process : processes) {
      assertThat(process.output()).containsExactly(HIGHS, SCIP);
    }
    List<Path> libraries = files(jvm.temporary, "").toList();
    assertThat(libraries).hasSize(3);
    for (Path library : libraries) {
      Files.write(library, new byte[(int) Files.size(library)]);
    }
    assertThat(jvm.run(Probe.class)).containsExactly(HIGHS, SCIP);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void loadsAllNativeCodeFromTheFolderThatIsSet() throws Exception {
    Path folder = root.resolve("may hold executables");
    List<String> output =
        jvm.options("-Dcrossdock.native.dir=" + folder).run(Hosts.class, "probe", "maps");
    assertThat(output).startsWith(HIGHS, SCIP);
    for (String library : List.of("libhighs", "libscip", "/jna[0-9]+\\.tmp")) {
      assertThat(output)
          .filteredOn(line -> line.matches(".*" + library + ".*"))
          .isNotEmpty()
          .allMatch(line -> line.contains(folder.toString()));
    }
    assertThat(jvm.temporary).isEmptyDirectory();
    assertThat(jvm.home).isEmptyDirectory();
  }

  @Test
  void neitherLoadsFromNorWritesToTheWorkingDirectory() throws Exception {
    // A loader that opened one of these would fail on it.
    String[] decoys =
        ("libstdc++.so.6 libgcc_s.so.1 libm.so.6 libpthread.so.0 libz.so.1 libhighs.so.1"
                + " libscip.so.10.0 libjnidispatch.so libz.1.dylib zlib1.dll")
            .split(" ");
    for (String decoy : decoys) {
      Files.writeString(jvm.work.resolve(decoy), "decoy");
    }
    // This is the home of a container's user who has no name.
    assertThat(jvm.options("-Duser.home=?").run(Probe.class)).containsExactly(HIGHS, SCIP);
    assertThat(jvm.work.toFile().list()).containsExactlyInAnyOrder(decoys);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void loadsTheUsersOwnLibraryAndExplainsAWrongOne() throws Exception {
    jvm.run(Probe.class);
    Path scip = files(jvm.temporary, "libscip").findAny().orElseThrow();
    jvm.options("-Dcrossdock.scip.library=" + scip, "-Dcrossdock.highs.library=" + scip);
    List<String> output = jvm.run(Probe.class);
    assertThat(output.get(0)).contains("highs could not be loaded", "Highs_versionMajor");
    assertThat(output.get(1)).isEqualTo(SCIP.replace("bundled", scip.toString()));
  }

  @Test
  void warnsAndUsesTheBundledScipWhenJscipDoesNotLoad() throws Exception {
    Path broken = Files.createDirectories(root.resolve("broken/jscip"));
    Files.createFile(broken.resolve("Scip.class"));
    jvm.classPath(System.getProperty("java.class.path") + File.pathSeparator + broken.getParent());
    ChildJvm.Running process = jvm.start(Probe.class);
    assertThat(process.output()).containsExactly(HIGHS, SCIP);
    assertThat(Files.readString(process.err())).contains("WARN", "JSCIPOpt", "jscip.SCIPJNI");
  }

  @Test
  void logsThroughSlf4jAndPrintsNothing() throws Exception {
    Path log = root.resolve("log.txt");
    jvm.options("-Dorg.slf4j.simpleLogger.defaultLogLevel=debug");
    jvm.options("-Dorg.slf4j.simpleLogger.logFile=" + log);
    ChildJvm.Running process = jvm.start(Probe.class);
    assertThat(process.output()).containsExactly(HIGHS, SCIP);
    assertThat(Files.readString(process.err())).doesNotContain("HiGHS", "SCIP");
    assertThat(Files.readString(log))
        .contains("DEBUG io.crossdock.highs.HighsSolver - Solving report")
        .contains("DEBUG io.crossdock.scip.ScipSolver - SCIP Status");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void solvesUnderADecimalCommaInJavaAndInC() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/localedef")), "localedef is not installed");
    Path locales = CommaLocale.compileInto(root.resolve("locales"));
    jvm.environment("LOCPATH", locales.toString()).environment("LC_NUMERIC", CommaLocale.NAME);
    jvm.environment("LC_ALL", "").environment("LANG", "C").environment("LC_CTYPE", "C");
    jvm.options("-Duser.language=de", "-Duser.country=DE");
    assertThat(jvm.run(Hosts.class, "probe", "point")).containsExactly(HIGHS, SCIP, ",");
  }

  private static Stream<Path> files(Path folder, String prefix) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths
          .filter(path -> Files.isRegularFile(path) && path.toFile().getName().startsWith(prefix))
          .toList()
          .stream();
    }
  }
}

package io.crossdock.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crossdock.SolverException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighsLibraryTest {
  @ParameterizedTest
  @CsvSource({"1, 11, 4", "2, 12, 4", "1, 12, 8"})
  void refusesABuildWithAnotherInterface(int major, int minor, int intBytes) {
    assertThatThrownBy(() -> HighsLibrary.requireSupported(Path.of("own"), major, minor, intBytes))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("own is HiGHS " + major + "." + minor);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void hasNeitherTheSharedSonameNorTheCallThatPrints() throws IOException {
    String library = Files.readString(HighsLibrary.bundled(), StandardCharsets.ISO_8859_1);
    assertThat(library.indexOf("libhighs.so.1\0")).isNegative();
    assertThat(library.indexOf("puts\0")).isNegative();
  }
}

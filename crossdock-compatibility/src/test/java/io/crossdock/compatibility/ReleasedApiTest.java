package io.crossdock.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedApiTest {
  @TempDir Path scratch;

  static List<Path> releasedModules() throws IOException {
    try (Stream<Path> stubs = Files.list(Path.of("api"))) {
      return stubs.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releasedModules")
  void isKept(Path stubs) throws IOException {
    String module = stubs.getFileName().toString().replace(".jar", "");
    Api current = Api.of(Baseline.classes(Path.of("..", module)));
    assertThat(Breaks.between(Api.of(stubs), current, scratch))
        .as("breaks of the released API of %s; see docs/compatibility.md", module)
        .isEmpty();
  }
}

package io.crossdock.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Renews the released API that the build compares with. */
public final class Baseline {
  private Baseline() {}

  /** Takes a checkout that has been built, and the folder for its stubs. */
  public static void main(String[] arguments) throws IOException {
    for (Path module : publishedModules(Path.of(arguments[0]))) {
      Api.of(classes(module)).write(stubs(Path.of(arguments[1]), module));
    }
  }

  /** A module is a library if it has a module descriptor. */
  static List<Path> publishedModules(Path checkout) throws IOException {
    try (Stream<Path> folders = Files.list(checkout)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
          .sorted()
          .toList();
    }
  }

  static Path classes(Path module) {
    return module.resolve("target/classes");
  }

  private static Path stubs(Path folder, Path module) {
    return folder.resolve(module.getFileName() + ".jar");
  }
}

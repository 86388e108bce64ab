package io.crossdock.internal.natives;

import java.util.Locale;

/**
 * An operating system and a processor, spelled as in the folders of bundled libraries.
 *
 * @param system {@code linux}, {@code darwin}, {@code win32}, or the JVM's word for any other
 * @param processor {@code x86-64}, {@code aarch64}, or the JVM's word for any other
 */
public record Platform(String system, String processor) {
  private static final int RTLD_LAZY = 0x1;
  private static final int DARWIN_RTLD_LOCAL = 0x4;
  private static final int LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR = 0x100;
  private static final int LOAD_LIBRARY_SEARCH_DEFAULT_DIRS = 0x1000;

  /** Returns the platform that this JVM runs on. */
  public static Platform current() {
    return of(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
  }

  static Platform of(String osName, String osArch) {
    String system = osName.toLowerCase(Locale.ROOT);
    if (system.startsWith("mac") || system.startsWith("darwin")) {
      system = "darwin";
    } else if (system.startsWith("windows")) {
      system = "win32";
    }
    String processor =
        switch (osArch) {
          case "amd64", "x86_64" -> "x86-64";
          case "arm64" -> "aarch64";
          default -> osArch;
        };
    return new Platform(system, processor);
  }

  /**
   * Returns the flags for the system's loader that keep a library's symbols to itself, and that on
   * Windows leave the working directory out of the search for its dependencies.
   */
  public int openFlags() {
    return switch (system) {
      case "win32" -> LOAD_LIBRARY_SEARCH_DLL_LOAD_DIR | LOAD_LIBRARY_SEARCH_DEFAULT_DIRS;
      case "darwin" -> RTLD_LAZY | DARWIN_RTLD_LOCAL;
      default -> RTLD_LAZY;
    };
  }

  @Override
  public String toString() {
    return system + "-" + processor;
  }
}

package io.crossdock.highs;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeFiles;
import io.crossdock.internal.natives.Platform;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads the HiGHS library, once, and binds {@link HighsApi} to it. */
final class HighsLibrary {
  private static final int OLDEST_MINOR = 12;

  /**
   * The Linux library's RUNPATH has empty entries, which mean the working directory. The loader
   * does not search for a dependency that is already loaded.
   */
  private static final List<String> LINUX_DEPENDENCIES =
      List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6");

  private static final int FIRST_MINOR_WITH_SEPARATE_CONSOLE = 14;

  private static @Nullable String description;
  private static int minorVersion;

  private HighsLibrary() {}

  static synchronized String load() throws IOException {
    if (description == null) {
      Optional<Path> own = NativeFiles.named(HighsSolver.NAME);
      Path path = own.isPresent() ? own.get() : bundled();
      NativeFiles.startJna(Native.class);
      NativeLibrary library = open(path);
      int major = library.getFunction("Highs_versionMajor").invokeInt(new Object[0]);
      int minor = library.getFunction("Highs_versionMinor").invokeInt(new Object[0]);
      int patch = library.getFunction("Highs_versionPatch").invokeInt(new Object[0]);
      int intBytes = library.getFunction("Highs_getSizeofHighsInt").invokeInt(new Object[] {null});
      requireSupported(path, major, minor, intBytes);
      Native.register(HighsApi.class, library);
      minorVersion = minor;
      String origin = own.isPresent() ? path.toString() : "bundled";
      description = "HiGHS " + major + "." + minor + "." + patch + " (" + origin + ")";
    }
    return description;
  }

  /**
   * Tells whether the log goes to the console as well as to a callback. In older versions it does
   * not, and turning the console off silences the callback too.
   */
  static synchronized boolean echoesLog() {
    return minorVersion >= FIRST_MINOR_WITH_SEPARATE_CONSOLE;
  }

  static Path bundled() throws IOException {
    String file =
        switch (Platform.current().system()) {
          case "win32" -> "highs.dll";
          case "darwin" -> "libhighs.1.dylib";
          default -> "libhighs.so.1";
        };
    return NativeFiles.bundled(HighsLibrary.class, HighsSolver.NAME, List.of(file));
  }

  static void requireSupported(Path path, int major, int minor, int intBytes) {
    if (major != 1 || minor < OLDEST_MINOR || intBytes != 4 || Native.POINTER_SIZE != 8) {
      throw new SolverException(
          (path + " is HiGHS " + major + "." + minor + " with " + 8 * intBytes + "-bit indices")
              + ("; name a 64-bit build of HiGHS 1." + OLDEST_MINOR)
              + " or a later 1.x, with 32-bit indices");
    }
  }

  private static NativeLibrary open(Path path) {
    Platform platform = Platform.current();
    FunctionMapper names = (library, method) -> "Highs_" + method.getName();
    Map<String, Object> options =
        Map.of(
            Library.OPTION_OPEN_FLAGS, platform.openFlags(), Library.OPTION_FUNCTION_MAPPER, names);
    List<NativeLibrary> dependencies = new ArrayList<>();
    if (platform.system().equals("linux")) {
      for (String name : LINUX_DEPENDENCIES) {
        dependencies.add(NativeLibrary.getInstance(name, options));
      }
    }
    try {
      return NativeLibrary.getInstance(path.toString(), options);
    } finally {
      // JNA closes a library that is no longer referred to.
      Reference.reachabilityFence(dependencies);
    }
  }
}

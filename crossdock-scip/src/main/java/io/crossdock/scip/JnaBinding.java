package io.crossdock.scip;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeFiles;
import io.crossdock.internal.natives.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reaches the bundled SCIP, or the user's own, through its C API. */
final class JnaBinding implements ScipBinding {
  /** Other major versions number statuses and events differently. */
  private static final int MAJOR_VERSION = 10;

  private static @Nullable JnaBinding loaded;

  private final String description;

  private JnaBinding(String description) {
    this.description = description;
  }

  static synchronized JnaBinding load() throws IOException {
    if (loaded == null) {
      Optional<Path> own = NativeFiles.named(ScipSolver.NAME);
      Path path = own.isPresent() ? own.get() : bundled();
      NativeFiles.startJna(Native.class);
      FunctionMapper names = (library, method) -> "SCIP" + method.getName();
      int flags = Platform.current().openFlags();
      NativeLibrary library =
          NativeLibrary.getInstance(
              path.toString(),
              Map.of(Library.OPTION_OPEN_FLAGS, flags, Library.OPTION_FUNCTION_MAPPER, names));
      int major = library.getFunction("SCIPmajorVersion").invokeInt(new Object[0]);
      int minor = library.getFunction("SCIPminorVersion").invokeInt(new Object[0]);
      int patch = library.getFunction("SCIPtechVersion").invokeInt(new Object[0]);
      requireSupported(path, major);
      Native.register(ScipApi.class, library);
      // Errors go to one printer for the whole process, by default on stderr. A Java printer would
      // dangle once this class loader is gone, so there is none, and return codes tell of errors.
      ScipApi.messageSetErrorPrinting(0, 0);
      String origin = own.isPresent() ? path.toString() : "bundled";
      loaded = new JnaBinding("SCIP " + major + "." + minor + "." + patch + " (" + origin + ")");
    }
    return loaded;
  }

  static Path bundled() throws IOException {
    List<String> files =
        switch (Platform.current().system()) {
          case "win32" -> List.of("libscip.dll", "zlib1.dll");
          case "darwin" -> List.of("libscip.10.0.dylib", "libz.1.dylib");
          default -> List.of("libscip.so.10.0", "libz.so.1");
        };
    return NativeFiles.bundled(JnaBinding.class, ScipSolver.NAME, files);
  }

  static void requireSupported(Path path, int major) {
    if (major != MAJOR_VERSION || Native.POINTER_SIZE != 8) {
      throw new SolverException(
          (path + " is SCIP " + major + "; name a 64-bit build of SCIP " + MAJOR_VERSION)
              + ", or reach this one through JSCIPOpt");
    }
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public ScipProblem newProblem() {
    return JnaProblem.create();
  }
}

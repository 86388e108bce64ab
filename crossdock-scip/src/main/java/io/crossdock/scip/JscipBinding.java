package io.crossdock.scip;

import io.crossdock.SolverException;
import io.crossdock.internal.natives.NativeFiles;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Reaches SCIP through JSCIPOpt, by reflection since its users build it themselves. It calls the
 * class {@code SCIPJNI}, because {@code Scip} checks return codes only with {@code assert}.
 */
final class JscipBinding implements ScipBinding {
  private final Map<String, Method> functions = new HashMap<>();
  private final Map<ScipProblem.VariableType, Object> types = new HashMap<>();

  private JscipBinding(ClassLoader loader) throws ReflectiveOperationException {
    for (Method method : Class.forName("jscip.SCIPJNI", true, loader).getMethods()) {
      functions.put(method.getName(), method);
    }
    Class<?> vartype = Class.forName("jscip.SCIP_Vartype", true, loader);
    for (ScipProblem.VariableType type : ScipProblem.VariableType.values()) {
      types.put(type, vartype.getField("SCIP_VARTYPE_" + type).get(null));
    }
  }

  /**
   * Returns the binding if JSCIPOpt is on the classpath and loads; logs why if it does not load.
   */
  static Optional<ScipBinding> find() {
    ClassLoader loader = JscipBinding.class.getClassLoader();
    if (loader.getResource("jscip/Scip.class") == null) {
      return Optional.empty();
    }
    Optional<Path> library = NativeFiles.named("jscip").or(JscipBinding::onLibraryPath);
    UnsatisfiedLinkError loadError = null;
    try {
      library.ifPresent(path -> System.load(path.toString()));
    } catch (UnsatisfiedLinkError e) {
      // The application may have loaded it already, in a class loader of its own.
      loadError = e;
    }
    try {
      JscipBinding binding = new JscipBinding(loader);
      try (ScipProblem trial = binding.newProblem()) {
        trial.setInt("limits/bestsol", 1);
      }
      return Optional.of(binding);
    } catch (ReflectiveOperationException | LinkageError | SolverException e) {
      LoggerFactory.getLogger(ScipSolver.class)
          .warn(
              "JSCIPOpt is on the classpath but does not load, so the bundled SCIP is used; put"
                  + " its library on java.library.path or name it in crossdock.jscip.library",
              loadError == null ? e : loadError);
      return Optional.empty();
    }
  }

  /** Searches as {@code System.loadLibrary} does, less the entries in the working directory. */
  private static Optional<Path> onLibraryPath() {
    StringTokenizer folders =
        new StringTokenizer(System.getProperty("java.library.path", ""), File.pathSeparator);
    while (folders.hasMoreTokens()) {
      File file = new File(folders.nextToken(), System.mapLibraryName("jscip"));
      if (file.isAbsolute() && file.isFile()) {
        return Optional.of(file.toPath());
      }
    }
    return Optional.empty();
  }

  @Override
  public String description() {
    return "SCIP (through JSCIPOpt)";
  }

  @Override
  public ScipProblem newProblem() {
    return JscipProblem.create(this);
  }

  Object type(ScipProblem.VariableType type) {
    return Objects.requireNonNull(types.get(type));
  }

  /** Calls a function that returns a SCIP return code. */
  void check(String function, @Nullable Object... arguments) {
    Object code = get(function, arguments);
    if (!code.toString().equals("SCIP_OKAY")) {
      throw ScipProblem.failure(function + " returned " + code);
    }
  }

  /** Calls a function that returns a value, or a pointer that must not be null. */
  Object get(String function, @Nullable Object... arguments) {
    Object result = call(function, arguments);
    if (result == null) {
      throw ScipProblem.failure(function + " returned nothing");
    }
    return result;
  }

  @Nullable Object call(String function, @Nullable Object... arguments) {
    Method method = functions.get(function);
    if (method == null) {
      throw new SolverException("JSCIPOpt lacks " + function + "; build a version from 2025 on");
    }
    try {
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      Throwable cause =
          e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
      throw new SolverException("JSCIPOpt failed in " + function + ": " + cause, e);
    }
  }
}

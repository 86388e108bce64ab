package io.crossdock.internal.natives;

import io.crossdock.SolverException;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the file of a back end's native library, always by an absolute path. Thread-safe. */
public final class NativeFiles {
  private static final String FOLDER_PROPERTY = "crossdock.native.dir";
  private static final String JNA_FOLDER_PROPERTY = "jna.tmpdir";

  private NativeFiles() {}

  /**
   * Returns the library that the user named in the property {@code crossdock.<name>.library}.
   *
   * @throws SolverException if that is not the absolute path of a file
   */
  public static Optional<Path> named(String name) {
    String property = libraryProperty(name);
    Optional<Path> path = absolutePath(property);
    if (path.isPresent() && !Files.isRegularFile(path.get())) {
      throw new SolverException(
          property + " is \"" + path.get() + "\", which is not a file; name a shared library");
    }
    return path;
  }

  /**
   * Extracts this platform's files from the resources of a back end, and returns the first.
   *
   * @param files the library, then those that it needs beside it
   * @throws SolverException if none is bundled for this platform
   */
  public static Path bundled(Class<?> backEnd, String name, List<String> files) throws IOException {
    Platform platform = Platform.current();
    List<BundledFile> sources = new ArrayList<>();
    for (String file : files) {
      URL url =
          backEnd.getResource("/META-INF/crossdock/" + name + "/ortools-" + platform + "/" + file);
      if (url == null) {
        throw new SolverException(
            ("crossdock-" + name + " bundles no library for " + platform)
                + ("; name your own in the system property " + libraryProperty(name)));
      }
      sources.add(new BundledFile(file, url));
    }
    return extract(name, "", sources).resolve(files.get(0));
  }

  /** Extracts a class and those nested in it, and returns a class path that holds only them. */
  public static Path classPathOf(Class<?> type) throws IOException {
    List<BundledFile> sources = new ArrayList<>();
    for (Class<?> member : type.getNestMembers()) {
      String file = member.getName().substring(type.getPackageName().length() + 1) + ".class";
      URL url = member.getResource(file);
      if (url == null) {
        throw new IOException("the class loader does not show " + file);
      }
      sources.add(new BundledFile(file, url));
    }
    return extract("classes", type.getPackageName().replace('.', '/'), sources);
  }

  /** Returns a folder that is named after the files' contents, with them in a subfolder. */
  private static Path extract(String name, String subfolder, List<BundledFile> sources)
      throws IOException {
    StringBuilder version = new StringBuilder(name);
    sources.forEach(source -> version.append('-').append(source.fingerprint()));
    Path root = folder().resolve(version.toString());
    Path target = Files.createDirectories(root.resolve(subfolder));
    for (BundledFile source : sources) {
      source.extractTo(target);
    }
    return root;
  }

  /**
   * Initialises JNA's main class, which extracts a library of its own under the user's home. It is
   * sent to this class's folder if the user set one, or if there is no home, since JNA would then
   * use the working directory. Otherwise it is left alone: the application may need JNA too.
   */
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  public static void startJna(Class<?> jna) throws IOException {
    // The property is shared by every class loader's copy of this class, so the lock must be too.
    synchronized (System.class) {
      boolean homeless = !new File(System.getProperty("user.home", "")).isAbsolute();
      boolean redirect =
          System.getProperty(JNA_FOLDER_PROPERTY) == null
              && (homeless || absolutePath(FOLDER_PROPERTY).isPresent());
      if (redirect) {
        System.setProperty(JNA_FOLDER_PROPERTY, folder().toString());
      }
      try {
        Class.forName(jna.getName(), true, jna.getClassLoader());
      } catch (ClassNotFoundException e) {
        throw new LinkageError(jna + " is unknown to its own loader", e);
      } finally {
        if (redirect) {
          System.clearProperty(JNA_FOLDER_PROPERTY);
        }
      }
    }
  }

  /** Explains why a library did not load, with the two settings that can help. */
  public static SolverException loadFailure(String name, Throwable cause) {
    return new SolverException(
        ("Solver " + name + " could not be loaded: " + cause)
            + ("; set the system property " + FOLDER_PROPERTY)
            + " to a writable folder that may hold executables, or "
            + (libraryProperty(name) + " to a library that runs here"),
        cause);
  }

  private static Path folder() throws IOException {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir", "")).toAbsolutePath();
    return PrivateFolder.in(absolutePath(FOLDER_PROPERTY).orElse(temporary));
  }

  private static String libraryProperty(String name) {
    return "crossdock." + name + ".library";
  }

  private static Optional<Path> absolutePath(String property) {
    String value = System.getProperty(property, "");
    if (value.isBlank()) {
      return Optional.empty();
    }
    Path path = Path.of(value);
    if (!path.isAbsolute()) {
      throw new SolverException(property + " is \"" + value + "\"; give an absolute path");
    }
    return Optional.of(path);
  }
}

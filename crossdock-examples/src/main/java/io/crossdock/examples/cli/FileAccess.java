package io.crossdock.examples.cli;

import io.crossdock.InvalidInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The files of one command. It refuses a bad output path before any work is done. */
final class FileAccess {
  private static final String STANDARD_OUTPUT = "-";

  interface Reading<T> {
    T run() throws IOException;
  }

  interface Writing {
    void to(Path file) throws IOException;
  }

  private final List<Path> inputs = new ArrayList<>();
  private final Map<String, Path> outputs = new LinkedHashMap<>();

  static boolean isStandardOutput(@Nullable Path file) {
    return file != null && file.toString().equals(STANDARD_OUTPUT);
  }

  /** Reads files, which no output may then replace. One that cannot be read is bad input. */
  <T> T read(Reading<T> reading, Path... files) {
    inputs.addAll(List.of(files));
    try {
      return reading.run();
    } catch (IOException e) {
      Object file = e instanceof FileSystemException known ? known.getFile() : List.of(files);
      throw ExitStatus.badUsage("cannot read " + file + ": " + reason(e));
    }
  }

  /** Lets an output replace this input, because the user means it to. */
  void allowReplacing(Path input) {
    inputs.remove(input);
  }

  /** Notes the output that an option names, if it names one. */
  FileAccess output(String option, @Nullable Path file) {
    if (file != null) {
      outputs.put(option, file);
    }
    return this;
  }

  /** Refuses each output that cannot be written, or that is an input or another output. */
  void checkOutputs() {
    List<String> faults = new ArrayList<>();
    List<Path> taken = new ArrayList<>(inputs);
    outputs.forEach(
        (option, file) -> {
          try {
            checkOutput(file, taken);
          } catch (IOException e) {
            faults.add("cannot write " + option + " " + file + ": " + reason(e));
          }
          taken.add(file);
        });
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  private void checkOutput(Path file, List<Path> taken) throws IOException {
    if (isStandardOutput(file)) {
      throw new IOException("only JSON from --out can go to standard output; name a file");
    }
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder; name a file");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return;
    }
    Path folder = folderOf(resolved(file));
    for (Path other : taken) {
      if (isSame(file, other)) {
        String role = inputs.contains(other) ? "an input" : "another output";
        throw new IOException("it is also " + role + "; choose another name");
      }
    }
    // Permission bits do not show a read-only disk, so try it, with a name of the same length.
    Path trial = Files.createTempDirectory(folder, ".crossdock-");
    try {
      Files.delete(Files.createFile(trial.resolve(resolved(file).getFileName())));
    } finally {
      Files.delete(trial);
    }
  }

  private static boolean isSame(Path file, Path other) throws IOException {
    if (Files.exists(file) && Files.exists(other)) {
      return Files.isSameFile(file, other);
    }
    return !Files.exists(other) && hasFolder(other) && resolved(file).equals(resolved(other));
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  private static boolean hasFolder(Path file) {
    return Files.isDirectory(folderOf(file));
  }

  private static Path resolved(Path file) throws IOException {
    if (Files.exists(file)) {
      return file.toRealPath();
    }
    if (!hasFolder(file)) {
      throw new IOException("its folder does not exist; create it first");
    }
    return folderOf(file).toRealPath().resolve(file.getFileName());
  }

  /** Writes the output of an option, if it was given. */
  void write(String option, Writing writing) throws IOException {
    Path file = outputs.get(option);
    try {
      if (file != null) {
        writing.to(file);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + reason(e), e);
    }
  }

  /** Returns the outputs, in the order in which they were noted. */
  List<Path> outputs() {
    return List.copyOf(outputs.values());
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file; check the path";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException known ? known.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.getClass().getSimpleName());
  }
}

package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.io.internal.AtomicFile;
import io.crossdock.linear.LinearModel;
import io.crossdock.linear.Mps;
import java.io.IOException;
import java.nio.file.Path;

/** Saves a linear model as a file. Thread-safe. */
public final class MpsFile {
  private MpsFile() {}

  /** Writes a model as {@link Mps} does, atomically. */
  public static void write(LinearModel model, Path file) throws IOException {
    given(model, "model");
    given(file, "file");
    AtomicFile.write(file, out -> Mps.write(model, out));
  }
}

package io.crossdock.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes UTF-8 text so that a file holds either all of it or what it held before. */
public final class AtomicFile {
  private AtomicFile() {}

  /** The text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the text. The caller flushes and closes. */
    void writeTo(Writer out) throws IOException;
  }

  /** Creates or replaces a file. A link is followed, and a replaced file keeps its permissions. */
  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A pipe or a device must be written to, not replaced.
      writeInPlace(file, content);
      return;
    }
    if (exists && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    // Files.createTempFile would make the result private, whatever the user's umask says.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = Files.createFile(target.resolveSibling(".crossdock-" + unique + ".tmp"));
    try {
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      writeInPlace(draft, content);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeInPlace(Path file, Content content) throws IOException {
    try (OutputStream bytes = Files.newOutputStream(file, StandardOpenOption.WRITE);
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
      content.writeTo(out);
    }
  }
}

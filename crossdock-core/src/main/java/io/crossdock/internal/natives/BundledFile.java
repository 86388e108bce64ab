package io.crossdock.internal.natives;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.JarEntry;
import java.util.zip.CRC32;

/**
 * A file among a back end's resources, known by its size and checksum.
 *
 * <p>The checksum guards against damage and against another version. Guarding against other users
 * is the job of {@link PrivateFolder}.
 */
final class BundledFile {
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final URL source;
  private final String fingerprint;

  BundledFile(String name, URL source) throws IOException {
    this.name = name;
    this.source = source;
    // A jar's directory holds both numbers, which spares inflating the file at every start.
    JarEntry entry =
        source.openConnection() instanceof JarURLConnection jar ? jar.getJarEntry() : null;
    if (entry != null && entry.getSize() >= 0 && entry.getCrc() >= 0) {
      fingerprint = fingerprint(entry.getSize(), entry.getCrc());
    } else {
      try (InputStream in = source.openStream()) {
        fingerprint = copy(in, OutputStream.nullOutputStream());
      }
    }
  }

  String fingerprint() {
    return fingerprint;
  }

  /** Returns a sound copy in the folder. Any number of processes may ask at once. */
  Path extractTo(Path folder) throws IOException {
    Path target = folder.resolve(name);
    if (isSound(target)) {
      return target;
    }
    Path part = PrivateFolder.newFile(folder);
    try {
      try (InputStream in = source.openStream();
          OutputStream out = Files.newOutputStream(part)) {
        if (!copy(in, out).equals(fingerprint)) {
          throw new IOException(source + " is damaged");
        }
      }
      // Replacing a sound copy would give a second class loader a second copy of the library.
      if (!isSound(target)) {
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // Windows refuses to replace a library that a quicker process has already loaded.
      if (!isSound(target)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(part);
    }
    return target;
  }

  private boolean isSound(Path file) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return copy(in, OutputStream.nullOutputStream()).equals(fingerprint);
    }
  }

  /** Returns the fingerprint of what was copied. */
  private static String copy(InputStream in, OutputStream out) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    long size = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      checksum.update(buffer, 0, count);
      out.write(buffer, 0, count);
      size += count;
    }
    return fingerprint(size, checksum.getValue());
  }

  private static String fingerprint(long size, long checksum) {
    return Long.toHexString(size) + "-" + Long.toHexString(checksum);
  }
}

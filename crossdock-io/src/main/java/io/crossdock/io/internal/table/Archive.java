package io.crossdock.io.internal.table;

import io.crossdock.io.FileLimits;
import io.crossdock.io.internal.Faults;
import io.crossdock.io.internal.Source;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * The parts of a workbook, held packed. The JDK opens an archive only from a file, or else in one
 * pass that fails on what some exporters write; so Commons Compress does it.
 */
final class Archive implements Closeable {
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

  Archive(byte[] packed) throws IOException {
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get();
    Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** The sizes that an archive states can be false, so each part is unpacked once to count it. */
  void checkSize(Source source, Faults faults) throws IOException {
    byte[] buffer = new byte[8192];
    long size = 0;
    for (ZipArchiveEntry entry : parts.values()) {
      try (InputStream part = zip.getInputStream(entry)) {
        for (int count = 0; count >= 0; count = part.read(buffer)) {
          size += count;
          if (size > FileLimits.MAX_INSTANCE_BYTES) {
            throw faults.fatal(
                source.at(0),
                "the workbook's unpacked size is over the limit of "
                    + (FileLimits.MAX_INSTANCE_BYTES >> 20)
                    + " MiB; remove the sheets that are not needed, or save the list as CSV");
          }
          source.checkSize(size, faults);
        }
      }
    }
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  /** Returns a part by its usual file name, for a workbook that does not link to it. */
  Optional<String> find(String fileName) {
    return new TreeSet<>(parts.keySet())
        .stream().filter(name -> name.endsWith("/" + key(fileName))).findFirst();
  }

  Xml open(String name) throws IOException {
    ZipArchiveEntry entry = parts.get(key(name));
    if (entry == null) {
      throw new FileNotFoundException(name);
    }
    return new Xml(zip.getInputStream(entry));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

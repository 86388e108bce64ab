package io.crossdock.io;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.io.internal.AtomicFile;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.json.InstanceReader;
import io.crossdock.io.internal.json.InstanceWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;

/**
 * Reads and writes a day as JSON. Input may be UTF-8, UTF-16 or Windows-1252, within {@link
 * FileLimits}. Thread-safe.
 */
public final class InstanceJson {
  private InstanceJson() {}

  /**
   * Reads a day's file.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance read(Path file) throws IOException {
    return InstanceReader.day(Source.of(file, FileLimits.MAX_INSTANCE_BYTES));
  }

  /**
   * Reads a day from a stream, and leaves the stream open.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance read(InputStream in) throws IOException {
    return InstanceReader.day(Source.of("", in, FileLimits.MAX_INSTANCE_BYTES));
  }

  /**
   * Reads a site's settings: a day's file without {@code inbound} and {@code outbound}.
   *
   * @return a day that has no trucks yet
   * @throws InvalidInputException with every fault found
   */
  public static Instance readSite(Path file) throws IOException {
    return InstanceReader.site(Source.of(file, FileLimits.MAX_INSTANCE_BYTES), null);
  }

  /**
   * Reads a site's settings for a given date, so that one file serves every day. Its {@code start}
   * may be a time alone; a date in it is replaced.
   *
   * @return a day that has no trucks yet
   * @throws InvalidInputException with every fault found
   */
  public static Instance readSite(Path file, LocalDate date) throws IOException {
    return InstanceReader.site(Source.of(file, FileLimits.MAX_INSTANCE_BYTES), date);
  }

  /**
   * Reads a day from text.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance parse(String json) {
    try {
      return InstanceReader.day(Source.of(json, FileLimits.MAX_INSTANCE_BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a day to a file in UTF-8, atomically. Windows are written as period numbers. */
  public static void write(Instance instance, Path file) throws IOException {
    AtomicFile.write(file, out -> InstanceWriter.write(instance, out));
  }

  /** Returns a day as text. */
  public static String toJson(Instance instance) {
    StringWriter out = new StringWriter();
    try {
      InstanceWriter.write(instance, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}

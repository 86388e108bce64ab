package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.Instance;
import io.crossdock.InvalidInputException;
import io.crossdock.Warning;
import io.crossdock.io.internal.AtomicFile;
import io.crossdock.io.internal.Notes;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.json.InstanceReader;
import io.crossdock.io.internal.json.InstanceWriter;
import io.crossdock.io.internal.json.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Reads and writes a day as JSON. Input may be UTF-8, UTF-16 or Windows-1252, within {@link
 * FileLimits}. Warnings, such as on times that were rounded, go to a listener if one is given and
 * else to the log. Thread-safe.
 */
public final class InstanceJson {
  private InstanceJson() {}

  /**
   * Reads a day's file.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance read(Path file) throws IOException {
    return read(file, Notes.LOG);
  }

  /**
   * Reads a day's file, and gives its warnings to a listener.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance read(Path file, Consumer<? super Warning> warnings) throws IOException {
    given(file, "file");
    given(warnings, "warnings");
    return InstanceReader.day(Source.of(file, FileLimits.MAX_INSTANCE_BYTES), warnings);
  }

  /**
   * Reads a day from a stream, and leaves the stream open.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance read(InputStream in) throws IOException {
    return read(in, Notes.LOG);
  }

  /**
   * Reads a day from a stream, gives its warnings to a listener, and leaves the stream open.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance read(InputStream in, Consumer<? super Warning> warnings)
      throws IOException {
    given(in, "in");
    given(warnings, "warnings");
    return InstanceReader.day(Source.of("", in, FileLimits.MAX_INSTANCE_BYTES), warnings);
  }

  /**
   * Reads a site's settings: a day's file without {@code inbound} and {@code outbound}.
   *
   * @return a day that has no trucks yet
   * @throws InvalidInputException with every fault found
   */
  public static Instance readSite(Path file) throws IOException {
    return readSite(file, null, Notes.LOG);
  }

  /**
   * Reads a site's settings for a given date, so that one file serves every day. Its {@code start}
   * may be a time alone; a date in it is replaced.
   *
   * @return a day that has no trucks yet
   * @throws InvalidInputException with every fault found
   */
  public static Instance readSite(Path file, LocalDate date) throws IOException {
    given(date, "date");
    return readSite(file, date, Notes.LOG);
  }

  /**
   * Reads a site's settings, and gives their warnings to a listener.
   *
   * @param date the date to use them for; null for the one in their {@code start}
   * @return a day that has no trucks yet
   * @throws InvalidInputException with every fault found
   */
  public static Instance readSite(
      Path file, @Nullable LocalDate date, Consumer<? super Warning> warnings) throws IOException {
    given(file, "file");
    given(warnings, "warnings");
    return InstanceReader.site(
        Source.of(file, FileLimits.MAX_INSTANCE_BYTES), date, null, warnings);
  }

  /**
   * Reads a day from text.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance parse(String json) {
    return parse(json, Notes.LOG);
  }

  /**
   * Reads a day from text, and gives its warnings to a listener.
   *
   * @throws InvalidInputException with every fault found
   */
  public static Instance parse(String json, Consumer<? super Warning> warnings) {
    given(json, "json");
    given(warnings, "warnings");
    try {
      return InstanceReader.day(Source.of(json, FileLimits.MAX_INSTANCE_BYTES), warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a day to a file in UTF-8, atomically. Windows are written as period numbers. */
  public static void write(Instance instance, Path file) throws IOException {
    given(instance, "instance");
    given(file, "file");
    AtomicFile.write(file, out -> InstanceWriter.write(instance, out));
    warnIfUnreadable(Files.size(file));
  }

  /** Returns a day as text. */
  public static String toJson(Instance instance) {
    given(instance, "instance");
    String json = JsonText.of(out -> InstanceWriter.write(instance, out));
    warnIfUnreadable(json.length());
    return json;
  }

  private static void warnIfUnreadable(long size) {
    if (size > FileLimits.MAX_INSTANCE_BYTES) {
      LoggerFactory.getLogger(InstanceJson.class)
          .warn(
              "The day was written, but is over the {} MiB that can be read back; split the day",
              FileLimits.MAX_INSTANCE_BYTES >> 20);
    }
  }
}

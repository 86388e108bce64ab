package io.crossdock.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file, stream or string to read as text, with its name and its limit on size. */
public final class Source {
  /** What is done with the text. */
  @FunctionalInterface
  public interface Consumer {
    /** Reads the text. */
    void accept(Reader text) throws IOException;
  }

  private interface Opener {
    void open(Source source, Faults faults, Consumer consumer) throws IOException;
  }

  private final String name;
  private final int maxBytes;
  private final Opener opener;

  private Source(String name, int maxBytes, Opener opener) {
    this.name = name;
    this.maxBytes = maxBytes;
    this.opener = opener;
  }

  /** Returns a file. One that is too large is refused unread. */
  public static Source of(Path file, int maxBytes) {
    return new Source(
        file.toString(),
        maxBytes,
        (source, faults, consumer) -> {
          if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
          }
          source.checkSize(Files.size(file), faults);
          try (InputStream in = Files.newInputStream(file)) {
            consumer.accept(new TextDecoder(in, source, faults));
          }
        });
  }

  /** Returns a stream, which is left open. */
  public static Source of(String name, InputStream in, int maxBytes) {
    return new Source(
        name,
        maxBytes,
        (source, faults, consumer) -> consumer.accept(new TextDecoder(in, source, faults)));
  }

  /** Returns text that is already decoded, perhaps with its byte-order mark left in. */
  public static Source of(String text, int maxBytes) {
    return new Source(
        "",
        maxBytes,
        (source, faults, consumer) -> {
          source.checkSize(text.length(), faults);
          consumer.accept(new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text));
        });
  }

  /** Hands the text to a consumer. */
  public void read(Faults faults, Consumer consumer) throws IOException {
    opener.open(this, faults, consumer);
  }

  /** Returns a line of this source, or all of it for line 0. */
  public Place at(long line) {
    return new Place(name, line);
  }

  void checkSize(long bytes, Faults faults) {
    if (bytes > maxBytes) {
      throw faults.fatal(
          at(0),
          "the file's size is over the limit of "
              + (maxBytes >> 20)
              + " MiB; check that it is the right file, or split the day");
    }
  }
}

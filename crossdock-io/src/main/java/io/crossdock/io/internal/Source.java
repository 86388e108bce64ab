package io.crossdock.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crossdock.Fault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file, stream or string to read, with its name and its limit on size. */
public final class Source {
  /** What is done with the text. */
  @FunctionalInterface
  public interface Consumer {
    /** Reads the text. */
    void accept(Reader text) throws IOException;
  }

  /** What is done with the bytes. */
  @FunctionalInterface
  public interface ByteConsumer {
    /** Reads the bytes, and leaves the stream open. */
    void accept(InputStream bytes) throws IOException;
  }

  private interface Opener {
    void open(Source source, Faults faults, ByteConsumer consumer) throws IOException;
  }

  private final String name;
  private final int maxBytes;
  private final Opener opener;
  private final @Nullable String decoded;
  private long bytesSeen;

  private Source(String name, int maxBytes, Opener opener, @Nullable String decoded) {
    this.name = name;
    this.maxBytes = maxBytes;
    this.opener = opener;
    this.decoded = decoded;
  }

  /** Returns a file. One that is too large is refused unread. */
  public static Source of(Path file, int maxBytes) {
    Opener opener =
        (source, faults, consumer) -> {
          if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
          }
          source.checkSize(Files.size(file), faults);
          try (InputStream in = Files.newInputStream(file)) {
            consumer.accept(in);
          }
        };
    return new Source(file.toString(), maxBytes, opener, null);
  }

  /** Returns a stream, which is left open. */
  public static Source of(String name, InputStream in, int maxBytes) {
    return new Source(name, maxBytes, (source, faults, consumer) -> consumer.accept(in), null);
  }

  /** Returns text that is already decoded, perhaps with its byte-order mark left in. */
  public static Source of(String text, int maxBytes) {
    Opener opener =
        (source, faults, consumer) ->
            consumer.accept(new ByteArrayInputStream(text.getBytes(UTF_8)));
    return new Source("", maxBytes, opener, text);
  }

  /** Hands the text to a consumer. */
  public void read(Faults faults, Consumer consumer) throws IOException {
    if (decoded == null) {
      open(faults, bytes -> consumer.accept(decode(bytes, faults)));
    } else {
      checkSize(decoded.length(), faults);
      consumer.accept(
          new StringReader(decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded));
    }
  }

  /** Hands the bytes to a consumer, which goes on with {@link #decode} or {@link #readAll}. */
  public void open(Faults faults, ByteConsumer consumer) throws IOException {
    opener.open(this, faults, consumer);
  }

  /** Returns this source's bytes as text. */
  public Reader decode(InputStream bytes, Faults faults) throws IOException {
    return new TextDecoder(bytes, this, faults);
  }

  /** Returns all of this source's bytes. */
  public byte[] readAll(InputStream bytes, Faults faults) throws IOException {
    byte[] all = bytes.readNBytes(maxBytes + 1);
    checkSize(all.length, faults);
    return all;
  }

  /** Returns a copy in memory, which can be read twice. */
  public Source buffered(Faults faults) throws IOException {
    List<byte[]> all = new ArrayList<>();
    open(faults, bytes -> all.add(readAll(bytes, faults)));
    Opener copy =
        (source, unused, consumer) -> consumer.accept(new ByteArrayInputStream(all.get(0)));
    return new Source(name, maxBytes, copy, null);
  }

  /** Returns the size as far as it is known: a file's whole size, or what a stream gave so far. */
  public long bytesSeen() {
    return bytesSeen;
  }

  /** Returns a line of this source, or all of it for line 0. */
  public Place at(long line) {
    return new Place(name, line);
  }

  /** Ends the reading if a size is over this source's limit. */
  public void checkSize(long bytes, Faults faults) {
    bytesSeen = Math.max(bytesSeen, bytes);
    if (bytes > maxBytes) {
      throw faults.fatal(
          at(0),
          Fault.Kind.TOO_LARGE,
          "the file's size is over the limit of "
              + (maxBytes >> 20)
              + " MiB; check that it is the right file, or split the day");
    }
  }
}

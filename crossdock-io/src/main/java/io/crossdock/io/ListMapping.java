package io.crossdock.io;

import static io.crossdock.internal.text.Arguments.given;

import io.crossdock.InvalidInputException;
import io.crossdock.io.internal.Source;
import io.crossdock.io.internal.json.MappingReader;
import io.crossdock.io.internal.lists.Mapping;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * How to read one site's exports: its headings, words and units, and the rows to leave out. It is
 * saved as JSON, and given to {@link InstanceCsv#withMapping}. Immutable and thread-safe.
 */
public final class ListMapping {
  private final Mapping rules;

  private ListMapping(Mapping rules) {
    this.rules = rules;
  }

  /**
   * Reads a mapping's file.
   *
   * @throws InvalidInputException with every fault found
   */
  public static ListMapping read(Path file) throws IOException {
    given(file, "file");
    return new ListMapping(MappingReader.read(Source.of(file, FileLimits.MAX_MAPPING_BYTES)));
  }

  /**
   * Reads a mapping from a stream, and leaves the stream open.
   *
   * @throws InvalidInputException with every fault found
   */
  public static ListMapping read(InputStream in) throws IOException {
    given(in, "in");
    return new ListMapping(MappingReader.read(Source.of("", in, FileLimits.MAX_MAPPING_BYTES)));
  }

  /**
   * Reads a mapping from text.
   *
   * @throws InvalidInputException with every fault found
   */
  public static ListMapping parse(String json) {
    given(json, "json");
    try {
      return new ListMapping(MappingReader.read(Source.of(json, FileLimits.MAX_MAPPING_BYTES)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Mapping rules() {
    return rules;
  }
}

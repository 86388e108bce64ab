package io.crossdock.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The JSON Schemas (draft 2020-12) of the files. A schema checks each field alone; the readers also
 * check that the fields agree. Thread-safe.
 */
public final class JsonSchemas {
  private JsonSchemas() {}

  /** Returns the schema of a day. */
  public static String instance() {
    return read("instance");
  }

  /** Returns the schema of a site's settings. */
  public static String site() {
    return read("site");
  }

  /** Returns the schema of a plan. */
  public static String plan() {
    return read("plan");
  }

  /** Returns the schema of the facts that {@link FactsJson} reads. */
  public static String facts() {
    return read("facts");
  }

  /** Returns the schema of a {@link ListMapping}. */
  public static String mapping() {
    return read("mapping");
  }

  private static String read(String name) {
    try (InputStream in = JsonSchemas.class.getResourceAsStream(name + ".schema.json")) {
      return new String(Objects.requireNonNull(in, "the jar lacks a schema").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

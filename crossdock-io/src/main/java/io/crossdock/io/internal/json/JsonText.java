package io.crossdock.io.internal.json;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Turns a writing into text. */
public final class JsonText {
  /** Writes one document. */
  public interface Writing {
    /** Writes it and flushes. */
    void to(Writer out) throws IOException;
  }

  private JsonText() {}

  /** Returns what is written. */
  public static String of(Writing writing) {
    StringWriter out = new StringWriter();
    try {
      writing.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}

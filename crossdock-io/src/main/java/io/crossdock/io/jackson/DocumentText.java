package io.crossdock.io.jackson;

import java.io.StringWriter;

/**
 * One document, copied out of the host's JSON. Each token stays on its line, so that a fault names
 * the line of the request.
 */
final class DocumentText extends StringWriter {
  private final int maxBytes;
  private int line = 1;

  DocumentText(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** Returns the line breaks to write before the next token, which is on this line. */
  String breaksBefore(int tokenLine) {
    int breaks = Math.max(0, Math.min(tokenLine, maxBytes) - line);
    line += breaks;
    return "\n".repeat(breaks);
  }

  /** Copying may stop once this is false, since the reader refuses the text for its size. */
  boolean hasRoom() {
    return getBuffer().length() <= maxBytes;
  }
}

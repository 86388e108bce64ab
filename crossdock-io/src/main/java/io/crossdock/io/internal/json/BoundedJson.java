package io.crossdock.io.internal.json;

import io.crossdock.io.FileLimits;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * JSON text that ends at the first character past the limit on nesting or on one value. Jackson has
 * such limits only from 2.15 on, and a host may force an older version.
 */
final class BoundedJson extends Reader {
  /** Thrown once the text before the limit has been read. */
  static final class OverLimit extends IOException {
    private static final long serialVersionUID = 1;

    final String fault;

    OverLimit(String fault) {
      super(fault);
      this.fault = fault;
    }
  }

  private static final int HEX_DIGITS = 4;

  private final Reader text;
  private int depth;
  private int valueLength;
  private boolean quoted;
  private boolean escaped;
  private @Nullable String fault;

  BoundedJson(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (fault != null) {
      throw new OverLimit(fault);
    }
    int count = text.read(buffer, offset, length);
    for (int k = 0; k < count; k++) {
      follow(buffer[offset + k]);
      if (depth > FileLimits.MAX_NESTING) {
        fault =
            "the nesting is over the limit of " + FileLimits.MAX_NESTING + " levels; flatten it";
      } else if (valueLength > FileLimits.MAX_TEXT_LENGTH) {
        fault =
            "a value is over the limit of "
                + FileLimits.MAX_TEXT_LENGTH
                + " characters; shorten it";
      }
      if (fault != null) {
        return k > 0 ? k : read(buffer, offset, length);
      }
    }
    return count;
  }

  private void follow(char c) {
    if (escaped) {
      escaped = false;
      // An escape counts as the one character that it stands for.
      valueLength -= c == 'u' ? HEX_DIGITS : 0;
    } else if (c == '"') {
      quoted = !quoted;
      valueLength = 0;
    } else if (quoted) {
      escaped = c == '\\';
      valueLength++;
    } else {
      depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      valueLength = c <= ' ' || "{}[]:,".indexOf(c) >= 0 ? 0 : valueLength + 1;
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}

package io.crossdock.io.internal.json;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/**
 * JSON text with the escapes of surrogates resolved. A name that was cut in the middle of an emoji
 * can only be written with such an escape, and newer Jacksons refuse that in a field's name.
 */
final class RawSurrogates extends Reader {
  private static final int ESCAPE_LENGTH = 6;
  private static final Pattern SURROGATE = Pattern.compile("[dD][89a-fA-F]\\p{XDigit}{2}");

  private final Reader text;
  private final char[] block = new char[4096];
  private int next;
  private int end;

  RawSurrogates(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (next == end && !fill()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(block, next, buffer, offset, count);
    next += count;
    return count;
  }

  /** Leaves room in the block for the rest of an escape that begins at its end. */
  private boolean fill() throws IOException {
    int count = text.read(block, 0, block.length - ESCAPE_LENGTH);
    next = 0;
    end = 0;
    int k = 0;
    while (k < count) {
      if (block[k] != '\\') {
        block[end++] = block[k++];
        continue;
      }
      count = readUpTo(count, k + 2);
      int size = k + 1 < count && block[k + 1] == 'u' ? ESCAPE_LENGTH : 2;
      count = readUpTo(count, k + size);
      size = Math.min(size, count - k);
      String digits = size == ESCAPE_LENGTH ? new String(block, k + 2, size - 2) : "";
      if (SURROGATE.matcher(digits).matches()) {
        block[end++] = (char) Integer.parseInt(digits, 16);
      } else {
        System.arraycopy(block, k, block, end, size);
        end += size;
      }
      k += size;
    }
    return count >= 0;
  }

  private int readUpTo(int count, int wanted) throws IOException {
    int have = count;
    while (have < wanted) {
      int more = text.read(block, have, wanted - have);
      if (more < 0) {
        break;
      }
      have += more;
    }
    return have;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}

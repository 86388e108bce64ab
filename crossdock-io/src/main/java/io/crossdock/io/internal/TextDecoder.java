package io.crossdock.io.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.crossdock.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * The one place where bytes become text: UTF-8, UTF-16 or Windows-1252, in a single pass.
 *
 * <p>UTF-8 and Windows-1252 agree on ASCII, so the first other character decides between them, and
 * a later one that disagrees is a fault. Closing this reader leaves the stream open.
 */
final class TextDecoder extends Reader {
  private static final int BUFFER = 8192;

  /** Western words have few accents in a row; other scripts have nothing else. */
  private static final int LONGEST_WESTERN_RUN = 3;

  /** Half of their bytes show as signs, of which Western text has few different ones in a row. */
  private static final int LONGEST_RUN_OF_SIGNS = 4;

  private final InputStream in;
  private final Source source;
  private final Faults faults;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private final CharsetDecoder decoder;
  private long size;
  private boolean ended;
  private long line = 1;
  private char previous;
  private boolean sawUnicode;
  private long firstLegacyLine;
  private int legacyRun;
  private int signRun;

  TextDecoder(InputStream in, Source source, Faults faults) throws IOException {
    this.in = in;
    this.source = source;
    this.faults = faults;
    fill();
    decoder = detect().newDecoder();
  }

  private Charset detect() {
    if (startsWith('P', 'K', 3, 4) || startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw faults.fatal(
          source.at(0),
          "this is a workbook or an archive; save a list as CSV, or as .xlsx with no password,"
              + " and anything else as JSON");
    }
    // UTF-32 has two zero bytes side by side in its first character.
    if (startsWith(0, 0) || (bytes.limit() >= 4 && bytes.getShort(2) == 0)) {
      throw unreadable();
    }
    if (startsWith(0xEF, 0xBB, 0xBF)) {
      return marked(3, UTF_8);
    }
    if (startsWith(0xFF, 0xFE)) {
      return marked(2, UTF_16LE);
    }
    if (startsWith(0xFE, 0xFF)) {
      return marked(2, UTF_16BE);
    }
    // Unmarked UTF-16 shows in the zero half of its first character.
    if (bytes.limit() >= 2 && (bytes.get(0) == 0 || bytes.get(1) == 0)) {
      return marked(0, bytes.get(0) == 0 ? UTF_16BE : UTF_16LE);
    }
    return UTF_8;
  }

  private Charset marked(int markLength, Charset charset) {
    bytes.position(markLength);
    sawUnicode = true;
    return charset;
  }

  private boolean startsWith(int... mark) {
    for (int k = 0; k < mark.length; k++) {
      if (k >= bytes.limit() || Byte.toUnsignedInt(bytes.get(k)) != mark[k]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (length > 0 && !chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private void decode() throws IOException {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    for (int k = 0; k < chars.position(); k++) {
      observe(chars.get(k));
    }
    if (result.isError() && chars.hasRemaining()) {
      chars.put(legacy(bytes.get()));
    } else if (result.isUnderflow() && !ended) {
      fill();
    }
    chars.flip();
  }

  private void observe(char c) {
    if (c == '\r' || (c == '\n' && previous != '\r')) {
      line++;
    }
    previous = c;
    legacyRun = 0;
    signRun = 0;
    if (c > 0x7F) {
      sawUnicode = true;
      if (firstLegacyLine > 0) {
        throw mixed(firstLegacyLine);
      }
    }
  }

  private char legacy(byte value) {
    if (!decoder.charset().equals(UTF_8)) {
      throw unreadable();
    }
    if (sawUnicode) {
      throw mixed(line);
    }
    char c = new String(new byte[] {value}, Charset.forName("windows-1252")).charAt(0);
    legacyRun = Character.isLetter(c) ? legacyRun + 1 : legacyRun;
    signRun = c == previous || Character.isSpaceChar(c) ? 1 : signRun + 1;
    if (c == 0xFFFD || legacyRun > LONGEST_WESTERN_RUN || signRun > LONGEST_RUN_OF_SIGNS) {
      throw unreadable();
    }
    if (firstLegacyLine == 0) {
      firstLegacyLine = line;
    }
    previous = c;
    return c;
  }

  private void fill() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
    bytes.position(bytes.position() + count).flip();
    ended = count < wanted;
    size += count;
    source.checkSize(size, faults);
  }

  private InvalidInputException mixed(long where) {
    return faults.fatal(
        source.at(where),
        "this line is not UTF-8 but other parts of the file are, so the encoding is ambiguous;"
            + " retype its accented letters and save the file as UTF-8");
  }

  private InvalidInputException unreadable() {
    return faults.fatal(
        source.at(line),
        "the encoding is not UTF-8, UTF-16 or Windows-1252; save the file as UTF-8");
  }

  @Override
  public void close() {}
}

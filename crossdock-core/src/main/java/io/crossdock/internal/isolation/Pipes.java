package io.crossdock.internal.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The host's end of the pipes to a {@link Bootstrap}. Any thread may write; one at a time reads.
 *
 * <p>The child's standard output and error are one pipe, which the JVM and native code print to as
 * they please. So messages come in marked frames, and whatever lies between them is text to log.
 */
final class Pipes {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final int MAX_LINE_BYTES = 300;
  private static final int LINES_KEPT = 3;

  private final DataInputStream in;
  private final DataOutputStream out;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private final Deque<String> lastLines = new ArrayDeque<>();

  Pipes(InputStream in, OutputStream out) {
    this.in = new DataInputStream(in);
    this.out = new DataOutputStream(out);
  }

  void order(Wire.Content order) throws IOException {
    lastLines.clear();
    OutputStream chunks =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            send(Bootstrap.ORDER, bytes, offset, length);
          }
        };
    DataOutputStream data = new DataOutputStream(new BufferedOutputStream(chunks, CHUNK_BYTES));
    order.writeTo(data);
    data.flush();
  }

  void resource(@Nullable InputStream source) throws IOException {
    byte[] chunk = new byte[source == null ? 0 : CHUNK_BYTES];
    int count;
    do {
      count = source == null ? 0 : source.readNBytes(chunk, 0, chunk.length);
      send(source == null ? Bootstrap.NO_RESOURCE : Bootstrap.RESOURCE, chunk, 0, count);
    } while (count > 0);
  }

  void stop(int solve) throws IOException {
    byte[] number = ByteBuffer.allocate(Integer.BYTES).putInt(solve).array();
    send(Bootstrap.STOP, number, 0, number.length);
  }

  private void send(int channel, byte[] bytes, int offset, int length) throws IOException {
    synchronized (out) {
      out.writeByte(channel);
      out.writeInt(length);
      out.write(bytes, offset, length);
      out.flush();
    }
  }

  /** Returns the next bytes that the child sent. The count must be that of a header or a body. */
  byte[] read(int count) throws IOException {
    byte[] bytes = new byte[count];
    int filled = 0;
    while (filled < count) {
      skipText();
      int length = in.readUnsignedShort();
      in.readFully(bytes, filled, length);
      filled += length;
    }
    return bytes;
  }

  /** Returns the last that the child printed since its order, which often says why it died. */
  String lastWords() {
    endLine();
    return String.join(" ", lastLines);
  }

  private void skipText() throws IOException {
    int window = 0;
    while (window != Bootstrap.MARKER) {
      int next = in.readUnsignedByte();
      window = window << Byte.SIZE | next;
      if (next == '\n') {
        endLine();
      } else if (next >= ' ' && next <= '~' && line.size() < MAX_LINE_BYTES) {
        line.write(next);
      }
    }
  }

  private void endLine() {
    String text = line.toString(UTF_8).strip();
    line.reset();
    if (!text.isEmpty()) {
      LoggerFactory.getLogger(IsolatedSolver.class).debug("The solver's process says: {}", text);
      lastLines.add(text);
      if (lastLines.size() > LINES_KEPT) {
        lastLines.remove();
      }
    }
  }
}

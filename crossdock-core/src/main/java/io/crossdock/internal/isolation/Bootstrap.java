package io.crossdock.internal.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The child's main class and its end of the pipes, of which {@link Pipes} is the other. It is all
 * that the child finds on disk, so it may use only the JDK and the classes nested in it.
 */
final class Bootstrap extends ClassLoader implements BiConsumer<Integer, byte[]>, IntSupplier {
  // The host sends chunks: one of these channels, a length, and the bytes.
  static final int ORDER = 0;
  static final int RESOURCE = 1;
  static final int NO_RESOURCE = 2;
  static final int STOP = 3;

  /** The kind of message that asks for a resource, which comes in chunks and an empty last one. */
  static final int REQUEST = -1;

  /** Starts each frame of a message. No text holds it, and its bytes all differ. */
  static final int MARKER = 0xF800C1FE;

  /** POSIX never mixes a write of this size with what the JVM or a solver prints meanwhile. */
  private static final int FRAME_BYTES = 512;

  private static final int FRAME_HEADER_BYTES = Integer.BYTES + Short.BYTES;
  private static final int IDLE_SECONDS = 30;
  private static final int SIGNAL_GRACE_MILLIS = 1000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private final Orders orders = new Orders();
  private final BlockingQueue<Optional<List<byte[]>>> resources = new LinkedBlockingQueue<>();
  private final Object fetching = new Object();
  private volatile int lastStopped;

  private Bootstrap() {
    super("crossdock-host", ClassLoader.getPlatformClassLoader());
  }

  /** Takes the names of the server's class and of the solver's. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    Bootstrap host = new Bootstrap();
    Thread listener = new Thread(host::listen, "crossdock-listener");
    listener.setDaemon(true);
    listener.start();
    // Ctrl-C reaches the host and this process together. The host gets to stop its solve first.
    Runtime.getRuntime().addShutdownHook(new Thread(Bootstrap::linger));
    Thread.currentThread().setContextClassLoader(host);
    host.loadClass(arguments[0])
        .getMethod("serve", String.class, InputStream.class, BiConsumer.class, IntSupplier.class)
        .invoke(null, arguments[1], host.orders, host, host);
  }

  private static void linger() {
    try {
      Thread.sleep(SIGNAL_GRACE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Error end() {
    Runtime.getRuntime().halt(0);
    return new AssertionError("halt returned");
  }

  /** However the host ends, the system closes its pipe, and that ends this process. */
  private void listen() {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)))) {
      List<byte[]> parts = new ArrayList<>();
      while (true) {
        int channel = in.readByte();
        byte[] chunk = new byte[in.readInt()];
        in.readFully(chunk);
        if (channel == ORDER) {
          orders.chunks.add(chunk);
        } else if (channel == STOP) {
          lastStopped = Math.max(getAsInt(), ByteBuffer.wrap(chunk).getInt());
        } else if (chunk.length > 0) {
          parts.add(chunk);
        } else {
          resources.add(channel == RESOURCE ? Optional.of(parts) : Optional.empty());
          parts = new ArrayList<>();
        }
      }
    } catch (IOException e) {
      throw end();
    } catch (RuntimeException | Error e) {
      Thread.currentThread().getThreadGroup().uncaughtException(Thread.currentThread(), e);
      Runtime.getRuntime().halt(1);
    }
  }

  /** Returns the number of the last solve that the host has asked to stop. */
  @Override
  public int getAsInt() {
    return lastStopped;
  }

  /** Sends the host a message: its kind, its length and its body, cut into frames. */
  @Override
  public void accept(Integer kind, byte[] body) {
    byte[] header = ByteBuffer.allocate(2 * Integer.BYTES).putInt(kind).putInt(body.length).array();
    synchronized (out) {
      writeFrames(header);
      writeFrames(body);
    }
  }

  private void writeFrames(byte[] bytes) {
    ByteBuffer frame = ByteBuffer.allocate(FRAME_BYTES);
    try {
      for (int from = 0; from < bytes.length; from += FRAME_BYTES - FRAME_HEADER_BYTES) {
        int length = Math.min(bytes.length - from, FRAME_BYTES - FRAME_HEADER_BYTES);
        frame.clear().putInt(MARKER).putShort((short) length).put(bytes, from, length);
        out.write(frame.array(), 0, frame.position());
      }
    } catch (IOException e) {
      throw end();
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> type = findLoadedClass(name);
      if (type == null) {
        type = super.loadClass(name, resolve);
      }
      // In a jlink image the platform's loader also leads to the application's own modules.
      return ClassLoader.getSystemClassLoader().equals(type.getClassLoader())
          ? findClass(name)
          : type;
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    Optional<List<byte[]>> parts = fetch(name.replace('.', '/') + ".class");
    if (parts.isEmpty()) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in = join(parts.get())) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  protected @Nullable URL findResource(String name) {
    Optional<List<byte[]>> parts = fetch(name);
    try {
      return parts.isEmpty() ? null : new URL("host", "", -1, "/" + name, new Held(parts.get()));
    } catch (IOException e) {
      throw new IllegalArgumentException(name, e);
    }
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    URL first = findResource(name);
    return Collections.enumeration(first == null ? List.of() : List.of(first));
  }

  private Optional<List<byte[]>> fetch(String name) {
    synchronized (fetching) {
      accept(REQUEST, name.getBytes(UTF_8));
      boolean interrupted = false;
      while (true) {
        try {
          Optional<List<byte[]>> parts = resources.take();
          if (interrupted) {
            Thread.currentThread().interrupt();
          }
          return parts;
        } catch (InterruptedException e) {
          // To leave now would give this answer to the next request.
          interrupted = true;
        }
      }
    }
  }

  private static InputStream join(List<byte[]> parts) {
    List<InputStream> streams = new ArrayList<>();
    for (byte[] part : parts) {
      streams.add(new ByteArrayInputStream(part));
    }
    return new SequenceInputStream(Collections.enumeration(streams));
  }

  /** Opens a resource that has been fetched. */
  private static final class Held extends URLStreamHandler {
    private final List<byte[]> parts;

    Held(List<byte[]> parts) {
      this.parts = parts;
    }

    @Override
    protected URLConnection openConnection(URL address) {
      return new URLConnection(address) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
          return join(parts);
        }
      };
    }
  }

  /** The host's orders. A long wait for the next ends the process, so the host needs no timer. */
  private static final class Orders extends InputStream {
    final BlockingQueue<byte[]> chunks = new LinkedBlockingQueue<>();
    private ByteBuffer current = ByteBuffer.allocate(0);

    @Override
    public int read() {
      return filled().get() & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
      int count = length == 0 ? 0 : Math.min(length, filled().remaining());
      current.get(buffer, offset, count);
      return count;
    }

    private ByteBuffer filled() {
      try {
        while (!current.hasRemaining()) {
          byte[] chunk = chunks.poll(IDLE_SECONDS, TimeUnit.SECONDS);
          if (chunk == null) {
            throw end();
          }
          current = ByteBuffer.wrap(chunk);
        }
        return current;
      } catch (InterruptedException e) {
        throw end();
      }
    }
  }
}

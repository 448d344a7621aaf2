import java.io.*;
import java.nio.*;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** Frames on the standard streams, as oracles/wire/frames.ts has them. */
final class Pipe {
  private static final byte[] MARK = {0, -1, 's', 'b', 'i', 't', 's', 1};
  private static final int HEADER_BYTES = MARK.length + 4;

  private final FileChannel input = new FileInputStream(FileDescriptor.in).getChannel();
  private final FileChannel output = new FileOutputStream(FileDescriptor.out).getChannel();
  private ByteBuffer request = allocate(1 << 18);
  private ByteBuffer response = allocate(1 << 18);

  /** Takes the standard streams for itself, greets, and sees to it that this JVM does not outlive its owner. */
  Pipe() throws IOException {
    System.setIn(new ByteArrayInputStream(new byte[0]));
    System.setOut(new PrintStream(new Nowhere()));
    System.setErr(System.out);
    Thread watcher = new OwnerWatcher();
    watcher.setDaemon(true);
    watcher.start();
    begin();
    room(16).put("ready".getBytes(StandardCharsets.UTF_8));
    send();
  }

  private static final class Nowhere extends OutputStream {
    public void write(int oneByte) {}

    public void write(byte[] bytes, int start, int length) {}
  }

  /** The end of input ends an idle JVM; this ends one that is stuck in a loop. A blank fails once nobody reads it. */
  private static final class OwnerWatcher extends Thread {
    private final OutputStream errors = new FileOutputStream(FileDescriptor.err);

    public void run() {
      while (true) {
        try {
          Thread.sleep(200);
          errors.write(' ');
        } catch (InterruptedException e) {
          // The code under test may interrupt any thread.
        } catch (IOException | OutOfMemoryError e) {
          Runtime.getRuntime().halt(0);
        }
      }
    }
  }

  private static ByteBuffer allocate(int capacity) {
    return ByteBuffer.allocateDirect(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The next request's body. At the end of input, the JVM ends. */
  ByteBuffer receive() throws IOException {
    fill(HEADER_BYTES);
    int length = request.getInt(MARK.length);
    if (length > request.capacity()) request = allocate(length * 2);
    fill(length);
    return request;
  }

  private void fill(int length) throws IOException {
    request.clear().limit(length);
    while (request.hasRemaining()) if (input.read(request) < 0) Runtime.getRuntime().halt(0);
    request.flip();
  }

  void begin() {
    response.clear();
    response.put(MARK).putInt(0);
  }

  /** The response so far, with room for this many more bytes. */
  ByteBuffer room(int bytes) {
    if (response.remaining() >= bytes) return response;
    ByteBuffer larger = allocate((response.position() + bytes) * 2);
    response.flip();
    return response = larger.put(response);
  }

  void send() throws IOException {
    response.putInt(MARK.length, response.position() - HEADER_BYTES).flip();
    while (response.hasRemaining()) output.write(response);
  }
}

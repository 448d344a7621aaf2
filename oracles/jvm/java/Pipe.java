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
  Pipe(String ownerPid) throws IOException {
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    Thread watcher = new Thread(new OwnerWatcher(Long.parseLong(ownerPid)));
    watcher.setDaemon(true);
    watcher.start();
    begin();
    room(16).put("ready".getBytes(StandardCharsets.UTF_8));
    send();
  }

  /** The end of input ends an idle JVM; this ends one that is stuck in a loop. */
  private record OwnerWatcher(long pid) implements Runnable {
    public void run() {
      try {
        Thread.sleep(100);
        // An owner that has died but is not yet reaped still counts as alive, though no longer as a parent.
        boolean isParent = parentPid() == pid;
        while (isParent ? parentPid() == pid : isAncestor()) Thread.sleep(100);
        Runtime.getRuntime().halt(0);
      } catch (InterruptedException | OutOfMemoryError e) {
        run();
      }
    }

    private boolean isAncestor() {
      ProcessHandle process = ProcessHandle.current();
      while (process != null && process.pid() != pid) process = process.parent().orElse(null);
      return process != null;
    }

    private static long parentPid() {
      ProcessHandle parent = ProcessHandle.current().parent().orElse(null);
      return parent == null ? -1 : parent.pid();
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
    response.clear().put(MARK).putInt(0);
  }

  /** The response so far, with room for this many more bytes. */
  ByteBuffer room(int bytes) {
    if (response.remaining() < bytes) response = allocate((response.position() + bytes) * 2).put(response.flip());
    return response;
  }

  void send() throws IOException {
    response.putInt(MARK.length, response.position() - HEADER_BYTES).flip();
    while (response.hasRemaining()) output.write(response);
  }
}

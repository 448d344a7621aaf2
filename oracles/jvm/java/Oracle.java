import java.io.IOException;
import java.nio.ByteBuffer;

/** Answers batches of cases until its input ends. The messages are described in oracles/wire/messages.ts. */
public final class Oracle {
  /** The JDK keeps the data of every locale that it has met, and only a new JVM is rid of it. */
  private static final long RETIRING_HEAP_BYTES = 64 << 20;

  public static void main(String[] args) throws IOException {
    Pipe pipe = new Pipe();
    boolean isWorn = false;
    // A user's method may need a large heap, and a new JVM would only fill it again.
    boolean hasRunUserMethod = false;
    while (true) {
      if (Probing.IS_ON) Probing.receiveOrder(pipe);
      ByteBuffer request = pipe.receive();
      if (isWorn) {
        pipe.begin();
        pipe.send();
        continue;
      }
      if (request.getInt(0) == Digest.REQUEST) {
        Digest.serve(request, pipe);
        continue;
      }
      Batch batch = new Batch(request, pipe);
      answer(batch);
      batch.send();
      if (Probing.IS_ON) Probing.sendReport(pipe);
      hasRunUserMethod |= batch.definition != null;
      isWorn = !hasRunUserMethod && Runtime.getRuntime().totalMemory() > RETIRING_HEAP_BYTES;
    }
  }

  static void answer(Batch batch) {
    Operations group = batch.definition != null ? UserMethod.definedBy(batch.definition) : Operations.groupOf(batch.operation);
    if (!group.loop(batch.operation, batch)) callEach(group, batch);
    // An interrupt that the method under test left behind would close the pipe.
    Thread.interrupted();
  }

  private static void callEach(Operations group, Batch batch) {
    for (int row = 0; row < batch.size; row++) {
      Object answer = null;
      if (Probing.IS_ON) Probing.beginCase(row);
      try {
        Object[] args = Wire.resolve(batch.arguments(row));
        answer = group.answer(batch.operation, args, group.call(batch.operation, args));
      } catch (Throwable thrown) {
        batch.fail(row, thrown);
      }
      batch.put(row, answer);
    }
  }
}

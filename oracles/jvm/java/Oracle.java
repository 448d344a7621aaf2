import java.io.IOException;
import java.nio.ByteBuffer;

/** Answers batches of cases until its input ends. The messages are described in oracles/wire/messages.ts. */
public final class Oracle {
  public static void main(String[] args) throws IOException {
    Pipe pipe = new Pipe(args[0]);
    while (true) {
      ByteBuffer request = pipe.receive();
      if (request.getInt(0) == Digest.REQUEST) {
        Digest.serve(request, pipe);
        continue;
      }
      Batch batch = new Batch(request, pipe);
      answer(batch);
      batch.send();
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

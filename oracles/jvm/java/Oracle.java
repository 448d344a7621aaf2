import java.io.IOException;

/** Answers batches of cases until its input ends. The messages are described in oracles/wire/messages.ts. */
public final class Oracle {
  public static void main(String[] args) throws IOException {
    Pipe pipe = new Pipe(args[0]);
    while (true) {
      Batch batch = new Batch(pipe.receive(), pipe);
      Operations group = batch.definition != null ? UserMethod.definedBy(batch.definition) : Operations.groupOf(batch.operation);
      if (!group.loop(batch.operation, batch)) callEach(group, batch);
      // An interrupt that the method under test left behind would close the pipe.
      Thread.interrupted();
      batch.send();
    }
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

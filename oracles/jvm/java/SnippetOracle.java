import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import samebits.snippets.Limits;
import samebits.snippets.Runner;
import samebits.snippets.Verdict;

/** Answers batches of snippets until its input ends. The messages are described in oracles/snippets/protocol.ts. */
public final class SnippetOracle {
  public static void main(String[] args) throws Exception {
    Pipe pipe = new Pipe();
    Runner runner = new Runner(Limits.fromProperties());
    while (true) {
      ByteBuffer request = pipe.receive();
      List<String> sources = new ArrayList<>();
      while (request.hasRemaining()) sources.add(readText(request));
      List<Verdict> verdicts = runner.run(sources);
      boolean isSpoiled = runner.isSpoiled();
      pipe.begin();
      pipe.room(5).put((byte) (isSpoiled ? 1 : 0)).putInt(verdicts.size());
      for (Verdict verdict : verdicts) {
        pipe.room(4).putInt(verdict.offset());
        for (String text : List.of(verdict.answer(), verdict.output(), verdict.message(), verdict.limit())) {
          writeText(pipe.room(4 + 2 * text.length()), text);
        }
      }
      pipe.send();
      // The owner ends a spoiled JVM once it has read the answer.
      if (isSpoiled) Thread.sleep(Long.MAX_VALUE);
    }
  }

  private static String readText(ByteBuffer in) {
    int count = in.getInt();
    char[] units = new char[count < 0 ? ~count : count];
    for (int at = 0; at < units.length; at++) units[at] = count < 0 ? in.getChar() : (char) (in.get() & 0xff);
    return new String(units);
  }

  private static void writeText(ByteBuffer out, String text) {
    out.putInt(~text.length());
    for (int at = 0; at < text.length(); at++) out.putChar(text.charAt(at));
  }
}

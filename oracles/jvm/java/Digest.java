import java.io.IOException;
import java.nio.*;

/** A block's answers as one long. oracles/digest/digest.ts is the same function, and explains it. */
final class Digest {
  /** Stands where a request has its operation's number. */
  static final int REQUEST = -2;
  private static final long NO_DIGEST = 0;
  private static final int BLOCK_SIZE = 1 << 16;
  private static final int[] WORDS = new int[2 * BLOCK_SIZE];
  private static ByteBuffer blockRequest = ByteBuffer.allocate(0);

  private int first = 1;
  private int second = 1;

  /** Answers a request for digests, by asking each block as an ordinary batch. */
  static void serve(ByteBuffer request, Pipe pipe) throws IOException {
    request.getInt();
    int[] blocks = new int[request.getInt()];
    for (int i = 0; i < blocks.length; i++) blocks[i] = request.getInt();
    long[] digests = new long[blocks.length];
    for (int i = 0; i < blocks.length; i++) {
      Batch batch = new Batch(requestFor(request.slice(), blocks[i]), pipe);
      Oracle.answer(batch);
      digests[i] = new Digest().of(batch);
    }
    pipe.begin();
    for (long digest : digests) pipe.room(8).putLong(digest);
    pipe.room(4).putInt(0);
    pipe.send();
  }

  /** The request for no cases, made into one for a block. */
  private static ByteBuffer requestFor(ByteBuffer empty, int block) {
    int length = empty.remaining() + 4 * BLOCK_SIZE;
    if (blockRequest.capacity() < length) blockRequest = ByteBuffer.allocateDirect(length).order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < BLOCK_SIZE; row++) WORDS[row] = block * BLOCK_SIZE + row;
    blockRequest.clear();
    blockRequest.put(empty).putInt(4, BLOCK_SIZE).asIntBuffer().put(WORDS, 0, BLOCK_SIZE);
    blockRequest.rewind();
    return blockRequest;
  }

  private long of(Batch batch) {
    if (batch.hasCrashed()) return NO_DIGEST;
    ByteBuffer results = batch.results();
    if (batch.resultTag == Tag.OBJECT) while (results.hasRemaining()) addText((String) Wire.read(results));
    else addPrimitives(results, batch.resultTag);
    for (int row = 0; row < batch.size && batch.hasFailures(); row++) {
      Throwable thrown = batch.failureAt(row);
      if (thrown == null) continue;
      WORDS[0] = row;
      addWords(WORDS, 1);
      addText(thrown.getClass().getSimpleName());
    }
    return (long) first << 32 | Integer.toUnsignedLong(second);
  }

  private void addPrimitives(ByteBuffer results, byte tag) {
    int count = results.remaining() / 4;
    for (int at = 0; tag == Tag.DOUBLE && at < results.limit(); at += 8) {
      if (Double.isNaN(results.getDouble(at))) results.putLong(at, 0x7ff8000000000000L);
    }
    results.asIntBuffer().get(WORDS, 0, count);
    if (tag == Tag.FLOAT) for (int at = 0; at < count; at++) if ((WORDS[at] & 0x7fffffff) > 0x7f800000) WORDS[at] = 0x7fc00000;
    addWords(WORDS, count);
  }

  private void addText(String text) {
    int length = text == null ? 0 : text.length();
    int[] words = length < WORDS.length ? WORDS : new int[length + 1];
    words[0] = text == null ? -1 : length;
    for (int at = 0; at < length; at++) words[at + 1] = text.charAt(at);
    addWords(words, length + 1);
  }

  private void addWords(int[] words, int count) {
    int a = first, b = second;
    for (int at = 0; at < count; at++) {
      a = Integer.rotateLeft((a ^ words[at]) * 0x9e3779b1, 15);
      b = Integer.rotateLeft((b + a) * 0x85ebca6b, 13);
    }
    first = a;
    second = b;
  }
}

package samebits.snippets;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** A `System.out` that hands on the characters printed. Encoding them first would lose lone surrogates. */
final class CapturedOutput extends PrintStream {
  private final Consumer<String> sink;

  CapturedOutput(Consumer<String> sink) {
    super(new Decoder(sink), false, StandardCharsets.UTF_8);
    this.sink = sink;
  }

  @Override
  public void print(String text) {
    sink.accept(String.valueOf(text));
  }

  @Override
  public void print(Object value) {
    print(String.valueOf(value));
  }

  @Override
  public void print(char character) {
    print(String.valueOf(character));
  }

  @Override
  public void print(char[] characters) {
    print(String.valueOf(characters));
  }

  private static final class Decoder extends OutputStream {
    private final Consumer<String> sink;

    Decoder(Consumer<String> sink) {
      this.sink = sink;
    }

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
      sink.accept(new String(bytes, start, length, StandardCharsets.UTF_8));
    }
  }
}

import java.io.*;
import java.nio.*;
import java.nio.channels.FileChannel;

/** Adds two columns of doubles, batch after batch, until its input ends. */
public final class BarePipe {
  public static void main(String[] args) throws IOException {
    int size = Integer.parseInt(args[0]);
    FileChannel input = new FileInputStream(FileDescriptor.in).getChannel();
    FileChannel output = new FileOutputStream(FileDescriptor.out).getChannel();
    ByteBuffer operands = ByteBuffer.allocateDirect(size * 16).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer sums = ByteBuffer.allocateDirect(size * 8).order(ByteOrder.LITTLE_ENDIAN);
    while (true) {
      for (operands.clear(); operands.hasRemaining(); ) if (input.read(operands) < 0) return;
      for (int at = 0; at < size * 8; at += 8) sums.putDouble(at, operands.getDouble(at) + operands.getDouble(size * 8 + at));
      for (sums.clear(); sums.hasRemaining(); ) output.write(sums);
      sums.clear();
    }
  }
}

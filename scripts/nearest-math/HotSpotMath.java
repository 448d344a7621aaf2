import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;

/** Reads as many pairs of doubles for each function that is named, and writes what Math gives for each pair. */
public class HotSpotMath {
  public static void main(String[] names) throws Exception {
    DoubleBuffer pairs = ByteBuffer.wrap(System.in.readAllBytes()).order(ByteOrder.nativeOrder()).asDoubleBuffer();
    ByteBuffer results = ByteBuffer.allocate(4 * pairs.limit()).order(ByteOrder.nativeOrder());
    for (String name : names) {
      Method method = Arrays.stream(Math.class.getMethods()).filter(m -> m.getName().equals(name)).findAny().get();
      for (int row = 0; row < pairs.limit() / 2 / names.length; row++) {
        Object[] pair = {pairs.get(), pairs.get()};
        results.putDouble((Double) method.invoke(null, Arrays.copyOf(pair, method.getParameterCount())));
      }
    }
    System.out.write(results.array());
    System.out.flush();
  }
}

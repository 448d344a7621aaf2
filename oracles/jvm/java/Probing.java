import java.io.*;
import java.net.*;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.*;
import samebits.instrument.*;

/** In a JVM whose user classes have probes, a frame goes before each request and after each response: see oracles/wire/probed-process.ts. */
final class Probing {
  static final boolean IS_ON = Boolean.getBoolean("samebits.probes");

  private static double[] numbers;
  private static String entries;

  /** A loader of the same classes, with probes. */
  static ClassLoader inPlaceOf(ClassLoader plain) {
    List<URL> classpath = new ArrayList<>();
    if (plain instanceof URLClassLoader) classpath.addAll(Arrays.asList(((URLClassLoader) plain).getURLs()));
    else for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) classpath.add(urlOf(entry));
    ClassLoader loader = new InstrumentingLoader(new Program(classpath.toArray(new URL[0])), ClassLoader.getSystemClassLoader().getParent());
    Thread.currentThread().setContextClassLoader(loader);
    return loader;
  }

  private static URL urlOf(String entry) {
    try {
      return new File(entry).toURI().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e);
    }
  }

  static void receiveOrder(Pipe pipe) throws IOException {
    ByteBuffer order = pipe.receive();
    numbers = new double[order.getInt()];
    for (int index = 0; index < numbers.length; index++) numbers[index] = order.getDouble();
    entries = StandardCharsets.UTF_8.decode(order).toString();
    Log.beginBatch();
  }

  static void beginCase(int row) {
    Log.beginCase(row, row < numbers.length ? numbers[row] : 0);
  }

  static void sendReport(Pipe pipe) throws IOException {
    Log.endCase();
    byte[] report = entries.isEmpty() ? Log.endBatch() : survey().getBytes(StandardCharsets.UTF_8);
    pipe.begin();
    pipe.room(report.length).put(report);
    pipe.send();
  }

  private static String survey() {
    Set<Double> reached = new HashSet<>();
    for (double key : numbers) reached.add(key);
    return Survey.of((InstrumentingLoader) UserLoader.get(), Arrays.asList(entries.split("\n")), reached);
  }
}

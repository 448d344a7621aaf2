package samebits.instrument;

import java.io.*;
import java.net.*;
import java.util.*;
import java.util.jar.*;

/** The classes of one classpath, each read and given its probes once. */
public final class Program {
  /** A class as it is to be defined. */
  static final class Entry {
    URL location;
    Manifest manifest;
    /** Both null if the class runs as it is. */
    ClassFile file;
    byte[] instrumented;
    final Map<Code, List<Site>> sites = new HashMap<>();
    /** Why the class, or under its own key a method, has no probes. */
    String note;
    final Map<Code, String> methodNotes = new HashMap<>();
  }

  final URL[] classpath;
  private final URLClassLoader finder;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, String> jarNotes = new HashMap<>();

  public Program(URL[] classpath) {
    this.classpath = classpath;
    finder = new URLClassLoader(classpath, null);
  }

  /** By a name with slashes. Null for a class that is not on the classpath, as the JDK's are not. */
  synchronized Entry entryOf(String name) {
    if (!entries.containsKey(name)) entries.put(name, name.startsWith("java/") ? null : read(name));
    return entries.get(name);
  }

  synchronized List<Entry> entries() {
    List<Entry> known = new ArrayList<>(entries.values());
    known.removeAll(Collections.singleton(null));
    return known;
  }

  private Entry read(String name) {
    URL url = finder.findResource(name + ".class");
    if (url == null) return null;
    Entry entry = new Entry();
    try {
      URLConnection connection = url.openConnection();
      if (connection instanceof JarURLConnection) readJar((JarURLConnection) connection, name, entry);
      else for (URL folder : classpath) if (entry.location == null && url.toString().startsWith(folder.toString())) entry.location = folder;
      if (entry.note == null) instrument(name, bytesOf(connection), entry);
    } catch (IOException | RuntimeException e) {
      entry.note = name.replace('/', '.') + " has a class file that samebits cannot read";
      entry.file = null;
    }
    return entry;
  }

  /** Changed classes would break a jar's signature or its seal, which the code may rely on. */
  private void readJar(JarURLConnection jar, String name, Entry entry) throws IOException {
    entry.location = jar.getJarFileURL();
    entry.manifest = jar.getManifest();
    String path = jar.getJarFile().getName(), jarName = new File(path).getName();
    if (!jarNotes.containsKey(path)) {
      jarNotes.put(path, null);
      for (JarEntry each : Collections.list(jar.getJarFile().entries())) {
        if (each.getName().startsWith("META-INF/") && each.getName().endsWith(".SF")) jarNotes.put(path, jarName + " is signed");
      }
    }
    entry.note = jarNotes.get(path);
    if (entry.manifest == null) return;
    Attributes own = entry.manifest.getAttributes(name.substring(0, name.lastIndexOf('/') + 1));
    Attributes deciding = own != null && own.containsKey(Attributes.Name.SEALED) ? own : entry.manifest.getMainAttributes();
    if ("true".equalsIgnoreCase(deciding.getValue(Attributes.Name.SEALED))) entry.note = jarName + " is sealed";
  }

  private static byte[] bytesOf(URLConnection connection) throws IOException {
    try (InputStream in = connection.getInputStream()) {
      Bytes bytes = new Bytes();
      byte[] chunk = new byte[8192];
      for (int count; (count = in.read(chunk)) > 0; ) bytes.part(chunk, 0, count);
      return bytes.toByteArray();
    }
  }

  private static void instrument(String name, byte[] bytes, Entry entry) {
    if (ClassFile.versionOf(bytes) > ClassFile.NEWEST_VERSION) {
      entry.note = name.replace('/', '.') + " has a newer class file than samebits can read";
      return;
    }
    entry.file = new ClassFile(bytes);
    Map<Code, byte[]> bodies = new HashMap<>();
    for (Code code : entry.file.methods.values()) {
      // The JDK calls an enum's `values` once, in whichever case comes first.
      if (entry.file.parents.contains("java/lang/Enum") && code.method.signature().startsWith("values()")) continue;
      for (int turn = 0; turn < 2 && !bodies.containsKey(code); turn++) {
        try {
          MethodProbes probes = new MethodProbes(code, turn == 0);
          bodies.put(code, Splicer.splice(code, probes.runs));
          entry.sites.put(code, probes.sites);
        } catch (TooLarge e) {
          if (turn == 1) entry.methodNotes.put(code, name.replace('/', '.') + "." + code.method.name + " is too large");
        }
      }
    }
    entry.instrumented = entry.file.with(bodies);
  }
}

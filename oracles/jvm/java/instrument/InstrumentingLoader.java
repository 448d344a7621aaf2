package samebits.instrument;

import java.net.URLClassLoader;
import java.security.*;

/** Loads a second copy of the user's classes, with probes. What cannot have them loads as it is. */
public final class InstrumentingLoader extends URLClassLoader {
  final Program program;

  public InstrumentingLoader(Program program, ClassLoader parent) {
    super(program.classpath, parent);
    this.program = program;
  }

  @Override
  @SuppressWarnings("deprecation")
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.equals(Probes.class.getName())) return Probes.class;
    Program.Entry entry = program.entryOf(name.replace('.', '/'));
    if (entry == null || entry.file == null) return super.findClass(name);
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    if (entry.manifest != null && !packageName.isEmpty() && getPackage(packageName) == null) {
      definePackage(packageName, entry.manifest, entry.location);
    }
    return defineClass(name, entry.instrumented, 0, entry.instrumented.length, new CodeSource(entry.location, (CodeSigner[]) null));
  }
}

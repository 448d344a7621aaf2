package samebits.instrument;

import java.nio.ByteBuffer;
import java.util.*;

/** A class file (JVMS 4), read as far as its methods' code. All else is copied as it is. */
final class ClassFile {
  /** Java 25's. A later format may have parts that would have to move with the code. */
  static final int NEWEST_VERSION = 69;
  private static final int BRIDGE = 0x40, SYNTHETIC = 0x1000;

  final ConstantPool pool;
  final String name;
  /** Its superclass, then its interfaces. */
  final List<String> parents = new ArrayList<>();
  /** Those that have code, by signature, in the file's order. */
  final Map<String, Code> methods = new LinkedHashMap<>();
  /** The constant arguments of each bootstrap method, which name the bodies of lambdas. */
  final List<int[]> bootstrapArguments = new ArrayList<>();
  private final ByteBuffer in;
  private String sourceFile;

  static int versionOf(byte[] bytes) { return ByteBuffer.wrap(bytes).getChar(6); }

  ClassFile(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
    in.position(8);
    pool = new ConstantPool(in);
    boolean isGenerated = (u2() & SYNTHETIC) != 0;
    name = pool.className(u2());
    String superclass = pool.className(u2());
    if (superclass != null) parents.add(superclass);
    for (int count = u2(); count > 0; count--) parents.add(pool.className(u2()));
    for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
      for (int count = u2(); count > 0; count--) {
        int access = u2();
        Member member = new Member(name, pool.text(u2()), pool.text(u2()));
        readAttributes(member, isGenerated || ((access & (BRIDGE | SYNTHETIC)) != 0 && !member.name.startsWith("lambda$")));
      }
    }
    readAttributes(null, false);
  }

  private int u2() { return Bytes.u2(in); }

  private void readAttributes(Member member, boolean isGenerated) {
    for (int count = u2(); count > 0; count--) {
      String attribute = pool.text(u2());
      int end = in.getInt() + in.position();
      if (attribute.equals("Code")) methods.put(member.signature(), new Code(this, member, isGenerated, in));
      if (attribute.equals("SourceFile")) sourceFile = pool.text(u2());
      if (attribute.equals("BootstrapMethods")) {
        for (int left = u2(); left > 0; left--) {
          u2();
          int[] arguments = new int[u2()];
          for (int index = 0; index < arguments.length; index++) arguments[index] = u2();
          bootstrapArguments.add(arguments);
        }
      }
      in.position(end);
    }
  }

  /** From the root of the sources: `com/acme/Cart.java`. */
  String sourcePath() {
    return sourceFile == null ? name.split("\\$")[0] + ".java" : name.substring(0, name.lastIndexOf('/') + 1) + sourceFile;
  }

  /** The file, with these bodies of Code attributes in place of the old. */
  byte[] with(Map<Code, byte[]> bodies) {
    Bytes out = new Bytes();
    int copied = pool.writeTo(out);
    for (Code code : methods.values()) {
      byte[] body = bodies.get(code);
      if (body == null) continue;
      out.part(in.array(), copied, code.start - 4).u4(body.length).all(body);
      copied = code.end;
    }
    return out.part(in.array(), copied, in.limit()).toByteArray();
  }
}

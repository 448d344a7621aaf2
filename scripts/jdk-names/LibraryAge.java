import com.sun.source.util.JavacTask;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.ToolProvider;

/**
 * Prints the public classes and members of some packages as one release of Java has them, a line each: the class, and
 * for a member its key, result and parameters. The arguments are the release, then the packages.
 */
public class LibraryAge {
  public static void main(String[] args) {
    List<String> options = List.of("--release", args[0], "-Xlint:-options");
    JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    task.getElements().getTypeElement("java.lang.Object");
    for (String name : List.of(args).subList(1, args.length)) {
      Element home = task.getElements().getPackageElement(name);
      for (Element type : home == null ? List.<Element>of() : home.getEnclosedElements()) {
        if (!type.getModifiers().contains(Modifier.PUBLIC)) continue;
        System.out.println(type.getSimpleName());
        for (Element member : task.getElements().getAllMembers((TypeElement) type)) {
          if (member.getModifiers().contains(Modifier.PUBLIC)) System.out.println(type.getSimpleName() + "\t" + describe(task, member));
        }
      }
    }
  }

  private static String describe(JavacTask task, Element member) {
    String name = member.getSimpleName().toString().replace("<init>", "new");
    String key = (name.equals("new") || member.getModifiers().contains(Modifier.STATIC) ? "." : "#") + name;
    if (!(member instanceof ExecutableElement method)) return key;
    StringJoiner line = new StringJoiner("\t");
    line.add(key + "/" + (method.isVarArgs() ? "n" : method.getParameters().size()));
    line.add(task.getTypes().erasure(method.getReturnType()).toString());
    for (Element parameter : method.getParameters()) line.add(task.getTypes().erasure(parameter.asType()).toString());
    return line.toString();
  }
}

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Base64;
import java.util.Scanner;

/** Reads a class a line, in Base64, runs its `main`, and answers with what that printed or threw. */
public class RunClasses extends ClassLoader {
  public static void main(String[] args) {
    PrintStream answers = System.out;
    for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
      answers.println(new RunClasses().run(Base64.getDecoder().decode(lines.nextLine())));
    }
  }

  String run(byte[] code) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed));
    try {
      defineClass(null, code, 0, code.length).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      return "prints " + printed.toString().strip();
    } catch (InvocationTargetException thrown) {
      return "throws " + thrown.getCause().getClass().getSimpleName();
    } catch (ReflectiveOperationException | LinkageError refused) {
      return "fails verification: " + refused.toString().lines().findFirst().get().replaceAll(".*signature: \\S+ ", "");
    }
  }
}

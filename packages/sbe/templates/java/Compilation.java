package conformkit;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.regex.Pattern;
import javax.tools.*;

/** Compiles in this JVM, which is many times faster than starting javac. */
final class Compilation {
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g:none", "-nowarn", "-Xlint:none", "-XDstringConcat=inline", "--limit-modules", "java.base,java.compiler");
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final ThreadLocal<StandardJavaFileManager> MANAGER =
      ThreadLocal.withInitial(() -> JAVAC.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8));

  /** Replies `ok`, or with the first error: `generated`, `glue` or, for an import that is not found, `missing`. */
  static String run(File classes, File sourceRoot, List<String> files) throws IOException {
    var manager = MANAGER.get();
    manager.setLocation(StandardLocation.CLASS_OUTPUT, List.of(classes));
    manager.setLocation(StandardLocation.SOURCE_PATH, List.of(sourceRoot));
    var problems = new DiagnosticCollector<JavaFileObject>();
    if (JAVAC.getTask(null, manager, problems, OPTIONS, null, manager.getJavaFileObjectsFromStrings(files)).call()) return "ok";
    String reply = null;
    for (var problem : problems.getDiagnostics()) {
      if (problem.getKind() != Diagnostic.Kind.ERROR) continue;
      String message = problem.getMessage(Locale.ROOT);
      if (problem.getSource() == null || problem.getCode().equals("compiler.err.cant.access")) return "missing " + message;
      String file = new File(problem.getSource().getName()).getName();
      String line = lineOf(problem);
      if (problem.getCode().equals("compiler.err.doesnt.exist") && line.startsWith("import ")) return "missing " + message;
      String said = message + ", in " + file + ": " + line;
      if (!file.equals("ConformkitGlue.java")) return "generated " + said;
      if (reply == null) reply = "glue " + said;
    }
    return reply;
  }

  private static String lineOf(Diagnostic<? extends JavaFileObject> problem) throws IOException {
    var lines = Pattern.compile("\r\n?|\n").splitAsStream(problem.getSource().getCharContent(true));
    return lines.skip(Math.max(0, problem.getLineNumber() - 1)).findFirst().orElse("").trim();
  }
}

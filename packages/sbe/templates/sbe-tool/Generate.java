import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Runs sbe-tool once for each line: a schema, then the names and values of properties, each in base64. */
public final class Generate {
  public static void main(String[] args) throws IOException {
    PrintStream out = System.out;
    System.setOut(System.err);
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      String[] words = line.split(" ", -1);
      Arrays.setAll(words, i -> new String(Base64.getDecoder().decode(words[i]), StandardCharsets.UTF_8));
      for (int i = 1; i < words.length; i += 2) System.setProperty(words[i], words[i + 1]);
      out.println(generate(words[0]).replaceAll("\\s+", " "));
      out.flush();
    }
  }

  private static String generate(String schema) {
    try {
      Class.forName("org.agrona.DirectBuffer");
      Class.forName("uk.co.real_logic.sbe.SbeTool").getMethod("main", String[].class).invoke(null, (Object) new String[] {schema});
      return "ok";
    } catch (InvocationTargetException e) {
      return (isDeliberate(e.getCause()) ? "error " : "crash ") + "sbe-tool: " + e.getCause();
    } catch (ReflectiveOperationException e) {
      return "missing " + e.getMessage();
    }
  }

  private static boolean isDeliberate(Throwable e) {
    return e instanceof IllegalArgumentException || e instanceof IllegalStateException || e instanceof org.xml.sax.SAXException;
  }
}

package conformkit;

import java.io.*;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.*;
import java.util.concurrent.*;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Compiles and runs the glue of all schemas. Each has a class loader of its own, so their packages may be the same. */
public final class Host {
  private static final Map<String, Glue> GLUES = new HashMap<>();
  private static final Map<String, Future<String>> COMPILING = new HashMap<>();
  private static final ExecutorService THREADS = Executors.newWorkStealingPool(Math.min(4, Runtime.getRuntime().availableProcessors()));
  private static File folder;

  public static void main(String[] args) throws IOException {
    folder = new File(args[0]);
    var out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    System.setOut(System.err);
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      out.println(reply(line.split(" ", -1)));
      out.flush();
    }
  }

  private static String reply(String[] words) {
    try {
      if (words[0].equals("compile")) return startCompiling(words);
      if (words[0].equals("compiled")) return oneLine(COMPILING.remove(words[1]).get());
      if (words[0].equals("encode")) return encode(glueOf(words[1]), words);
      return decode(glueOf(words[1]), HexFormat.of().parseHex(words[2]));
    } catch (UnsupportedOperationException e) {
      return oneLine("unsupported " + e.getMessage());
    } catch (Throwable e) {
      return oneLine((isRefusal(e) ? "error " : "crash ") + e);
    }
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }

  /** What the generated code and Agrona's bounds check throw. The JVM's own checks throw subclasses of these. */
  private static boolean isRefusal(Throwable e) {
    return List.of(IllegalArgumentException.class, IllegalStateException.class, IndexOutOfBoundsException.class).contains(e.getClass());
  }

  /** After the index come the glue's class, the root of the sources and the files, each in base64. */
  private static String startCompiling(String[] words) throws IOException {
    var values = Arrays.stream(words).skip(2).map(word -> new String(Base64.getDecoder().decode(word), StandardCharsets.UTF_8)).toList();
    var classes = new File(folder, words[1]);
    classes.mkdirs();
    Files.writeString(new File(classes, "name").toPath(), values.get(0));
    COMPILING.put(words[1], THREADS.submit(() -> Compilation.run(classes, new File(values.get(1)), values.subList(2, values.size()))));
    return "ok";
  }

  private static Glue glueOf(String index) throws IOException, ReflectiveOperationException {
    if (!GLUES.containsKey(index)) {
      var classes = new File(folder, index);
      var loader = new URLClassLoader(new URL[] {classes.toURI().toURL()});
      var glue = loader.loadClass(Files.readString(new File(classes, "name").toPath()));
      GLUES.put(index, (Glue) glue.getConstructor().newInstance());
    }
    return GLUES.get(index);
  }

  /** Encodes twice, with text as bytes and as Strings. */
  private static String encode(Glue glue, String[] words) {
    String asBytes = encode(glue, words, false);
    String asStrings = encode(glue, words, true);
    if (asBytes.equals(asStrings) || (asBytes.startsWith("error ") && asStrings.startsWith("error "))) return asBytes;
    throw new Strings.Disagreement("the String setters give \"" + shown(asStrings) + "\", but the setters for bytes give \"" + shown(asBytes) + "\"");
  }

  private static String encode(Glue glue, String[] words, boolean usesStrings) {
    var buffer = new ExpandableArrayBuffer();
    try {
      int length = glue.encode(words[2], new TokenReader(words, 3, usesStrings), buffer);
      return "ok " + HexFormat.of().formatHex(Arrays.copyOf(buffer.byteArray(), length));
    } catch (RuntimeException e) {
      if (!isRefusal(e)) throw e;
      return oneLine("error " + e);
    }
  }

  private static String shown(String reply) {
    return reply.substring(reply.indexOf(' ') + 1);
  }

  private static String decode(Glue glue, byte[] bytes) {
    var out = new TokenWriter();
    int length = glue.decode(new UnsafeBuffer(bytes), out);
    if (length > bytes.length) return "error the decoder ends at byte " + length + " of " + bytes.length;
    return "ok" + out.text;
  }
}

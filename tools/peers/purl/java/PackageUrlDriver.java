import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.packageurl.MalformedPackageURLException;
import com.github.packageurl.PackageURL;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** A conformkit driver for packageurl-java. */
public class PackageUrlDriver {
  static final Gson GSON = new Gson();

  record Components(
      String type,
      String namespace,
      String name,
      String version,
      TreeMap<String, String> qualifiers,
      String subpath) {}

  static Components parse(String text) throws MalformedPackageURLException {
    var p = new PackageURL(text);
    var qualifiers = p.getQualifiers() == null ? null : new TreeMap<>(p.getQualifiers());
    return new Components(
        p.getType(), p.getNamespace(), p.getName(), p.getVersion(), qualifiers, p.getSubpath());
  }

  static String build(Components c) throws MalformedPackageURLException {
    return new PackageURL(c.type, c.namespace, c.name, c.version, c.qualifiers, c.subpath).canonicalize();
  }

  static Map<String, Object> answer(String op, JsonElement input) {
    try {
      return switch (op) {
        case "describe" -> Map.of("output", Map.of("name", "packageurl-java", "version", "1.5.0"));
        case "parse" -> Map.of("output", parse(input.getAsString()));
        case "build" -> Map.of("output", build(GSON.fromJson(input, Components.class)));
        case "roundtrip" -> Map.of("output", new PackageURL(input.getAsString()).canonicalize());
        default -> Map.of("unsupported", op);
      };
    } catch (MalformedPackageURLException error) { // how the library rejects an input
      return Map.of("error", String.valueOf(error.getMessage()));
    } catch (RuntimeException | StackOverflowError error) {
      return Map.of("crash", error.toString());
    }
  }

  public static void main(String[] args) throws IOException {
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    var replies = new PrintStream(System.out, true, UTF_8);
    for (String line; (line = requests.readLine()) != null; ) {
      var request = JsonParser.parseString(line).getAsJsonObject();
      var reply = new HashMap<>(answer(request.get("op").getAsString(), request.get("input")));
      reply.put("id", request.get("id"));
      replies.println(GSON.toJson(reply));
    }
  }
}

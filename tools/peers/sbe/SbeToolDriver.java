import com.google.gson.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.xml.sax.InputSource;
import uk.co.real_logic.sbe.ir.Ir;
import uk.co.real_logic.sbe.otf.*;
import uk.co.real_logic.sbe.xml.*;

/**
 * A driver for sbe-tool. `decode` is its run-time decoder. It has no run-time encoder, so `encode` and `respond` lay
 * values out by its intermediate representation (IR). `--bench SCHEMA HEX COUNT` prints the milliseconds for COUNT decodes.
 */
public final class SbeToolDriver {
  private static final HexFormat HEX = HexFormat.of();
  private static final Map<String, Ir> SCHEMAS = new HashMap<>();

  /** The input is refused. */
  static final class Rejection extends RuntimeException {
    Rejection(String reason) {
      super(reason);
    }
  }

  /** sbe-tool cannot take the schema, or the driver does not know the operation. */
  static final class Unsupported extends RuntimeException {
    Unsupported(String reason) {
      super(reason);
    }
  }

  public static void main(String[] args) throws IOException {
    var out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    if (args.length == 4 && args[0].equals("--bench")) {
      out.println(DecodeBench.millis(load(args[1]), new UnsafeBuffer(HEX.parseHex(args[2])), Integer.parseInt(args[3])));
      return;
    }
    if (args.length > 0) {
      System.err.println("Usage: SbeToolDriver [--bench SCHEMA HEX COUNT]");
      System.exit(2);
    }
    var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      if (!line.isBlank()) out.println(reply(JsonParser.parseString(line).getAsJsonObject()));
    }
  }

  private static JsonObject reply(JsonObject request) {
    var reply = new JsonObject();
    reply.add("id", request.get("id"));
    try {
      reply.add("output", perform(request.get("op").getAsString(), request.getAsJsonObject("input")));
    } catch (Rejection e) {
      reply.addProperty("error", e.getMessage());
    } catch (Unsupported e) {
      reply.addProperty("unsupported", e.getMessage());
    } catch (RuntimeException e) {
      reply.addProperty("crash", e.toString());
    }
    return reply;
  }

  private static JsonElement perform(String op, JsonObject input) {
    return switch (op) {
      case "describe" -> JsonParser.parseString("{\"name\":\"sbe-tool\",\"version\":\"1.38.1\"}");
      case "encode" -> new JsonPrimitive(HEX.formatHex(IrEncoder.encode(schemaOf(input), input)));
      case "decode" -> decode(schemaOf(input), input.get("hex").getAsString());
      case "respond" -> new JsonPrimitive(respond(schemaOf(input), input));
      default -> throw new Unsupported(op);
    };
  }

  private static Ir schemaOf(JsonObject input) {
    return SCHEMAS.computeIfAbsent(input.get("schema").getAsString(), SbeToolDriver::load);
  }

  private static Ir load(String path) {
    var options = ParserOptions.builder().xIncludeAware(true).suppressOutput(true).stopOnError(true).build();
    try {
      return new IrGenerator().generate(XmlSchemaParser.parse(new InputSource(new File(path).toURI().toString()), options));
    } catch (Exception e) {
      throw new Unsupported("sbe-tool does not load the schema: " + e);
    }
  }

  /** Reads the header, then hands the body to sbe-tool's decoder. Returns the offset of the message's end. */
  static int walk(Ir ir, OtfHeaderDecoder header, DirectBuffer buffer, TokenListener listener) {
    var tokens = ir.getMessage(header.getTemplateId(buffer, 0));
    if (tokens == null) throw new Rejection("unknown template");
    int version = header.getSchemaVersion(buffer, 0);
    return OtfMessageDecoder.decode(buffer, header.encodedLength(), version, header.getBlockLength(buffer, 0), tokens, listener);
  }

  private static JsonObject decode(Ir ir, String hex) {
    var buffer = new UnsafeBuffer(HEX.parseHex(hex));
    var header = new OtfHeaderDecoder(ir.headerStructure());
    try {
      var listener = new JsonListener(header.getSchemaVersion(buffer, 0));
      walk(ir, header, buffer, listener);
      return listener.message;
    } catch (IndexOutOfBoundsException e) {
      // Agrona's bounds check is how sbe-tool refuses a short buffer. Any other index out of bounds is a bug.
      var trace = e.getStackTrace();
      if (trace.length == 0 || !trace[0].getClassName().startsWith("org.agrona.")) throw e;
      throw new Rejection(e.toString());
    }
  }

  private static String respond(Ir ir, JsonObject input) {
    var injected = new JsonArray();
    for (var hex : input.getAsJsonArray("injected")) injected.add(decode(ir, hex.getAsString()).get("fields"));
    var replies = new StringBuilder();
    for (var reply : input.getAsJsonArray("replies")) {
      replies.append(HEX.formatHex(IrEncoder.encode(ir, withEchoes(reply, injected).getAsJsonObject())));
    }
    return replies.toString();
  }

  private static JsonElement withEchoes(JsonElement value, JsonArray injected) {
    if (value instanceof JsonArray items) {
      for (int i = 0; i < items.size(); i++) items.set(i, withEchoes(items.get(i), injected));
    } else if (value instanceof JsonObject members) {
      if (members.has("$echo")) return follow(members.getAsJsonArray("$echo"), injected);
      for (var member : members.entrySet()) member.setValue(withEchoes(member.getValue(), injected));
    }
    return value;
  }

  private static JsonElement follow(JsonArray path, JsonElement from) {
    for (var step : path) {
      if (from instanceof JsonArray items) from = items.get(step.getAsInt());
      else if (from instanceof JsonObject members) from = members.get(step.getAsString());
    }
    return from == null ? JsonNull.INSTANCE : from;
  }
}

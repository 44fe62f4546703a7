import com.google.gson.*;
import java.math.*;
import java.nio.CharBuffer;
import java.nio.charset.*;
import java.util.*;
import org.agrona.ExpandableArrayBuffer;
import uk.co.real_logic.sbe.*;
import uk.co.real_logic.sbe.ir.*;

/**
 * Lays values out at the offsets, sizes, byte order and null values of sbe-tool's IR. The refusals are this class's
 * own, made from the IR's widths and limits: they say nothing about the encoders that sbe-tool generates.
 */
final class IrEncoder {
  static final Set<String> DECIMAL = Set.of("mantissa", "exponent");
  private final ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();
  private int end;

  static byte[] encode(Ir ir, JsonObject input) {
    var name = input.get("message").getAsString();
    var tokens = ir.messages().stream().filter(message -> message.get(0).name().equals(name)).findFirst()
        .orElseThrow(() -> new SbeToolDriver.Rejection("unknown message " + name));
    var encoder = new IrEncoder();
    var message = tokens.get(0);
    encoder.prefix(ir.headerStructure().tokens(), children(tokens),
        Map.of("blockLength", message.encodedLength(), "templateId", message.id(), "schemaId", ir.id(), "version", ir.version()));
    encoder.block(children(tokens), message.encodedLength(), input.getAsJsonObject("fields"));
    return Arrays.copyOf(encoder.buffer.byteArray(), encoder.end);
  }

  static Charset charset(Encoding encoding) {
    return Charset.forName(Objects.requireNonNullElse(encoding.characterEncoding(), "US-ASCII"));
  }

  static Charset dataCharset(Encoding encoding) {
    return encoding.characterEncoding() == null ? StandardCharsets.UTF_8 : charset(encoding);
  }

  /** The IR gives a set's byte order on its choices, and not on its begin token. */
  static Encoding setEncoding(List<Token> tokens, int begin) {
    return tokens.get(begin + 1).encoding();
  }

  /** Splits the tokens between a begin token and its end token into one run for each child. */
  private static List<List<Token>> children(List<Token> tokens) {
    var runs = new ArrayList<List<Token>>();
    for (int i = 1; i < tokens.size() - 1; i += tokens.get(i).componentTokenCount()) {
      runs.add(tokens.subList(i, i + tokens.get(i).componentTokenCount()));
    }
    return runs;
  }

  private int reserve(int length) {
    buffer.checkLimit(end + length);
    end += length;
    return end - length;
  }

  /** Writes a message header or a group's dimensions. Members without a known meaning stay zero. */
  private void prefix(List<Token> composite, List<List<Token>> body, Map<String, Integer> known) {
    var values = new HashMap<>(known);
    values.put("numGroups", (int) body.stream().filter(run -> run.get(0).signal() == Signal.BEGIN_GROUP).count());
    values.put("numVarDataFields", (int) body.stream().filter(run -> run.get(0).signal() == Signal.BEGIN_VAR_DATA).count());
    int at = reserve(composite.get(0).encodedLength());
    for (var run : children(composite)) {
      var member = run.get(0);
      if (values.containsKey(member.name()) && !member.isConstantEncoding()) {
        scalar(member, at + member.offset(), new JsonPrimitive(values.get(member.name())));
      }
    }
  }

  private void block(List<List<Token>> body, int length, JsonObject fields) {
    int at = reserve(length);
    for (var run : body) {
      var token = run.get(0);
      var value = fields.get(token.name());
      switch (token.signal()) {
        case BEGIN_FIELD -> {
          if (!token.isConstantEncoding()) value(children(run).get(0), at, value, token.isOptionalEncoding());
        }
        case BEGIN_GROUP -> group(run, isNull(value) ? new JsonArray() : value.getAsJsonArray());
        case BEGIN_VAR_DATA -> data(children(run).get(0), value);
        default -> throw new IllegalStateException(token.toString());
      }
    }
  }

  private void group(List<Token> tokens, JsonArray entries) {
    var parts = children(tokens);
    var body = parts.subList(1, parts.size());
    int length = tokens.get(0).encodedLength();
    prefix(parts.get(0), body, Map.of("blockLength", length, "numInGroup", entries.size()));
    for (var entry : entries) block(body, length, entry.getAsJsonObject());
  }

  private void data(List<Token> composite, JsonElement value) {
    var length = composite.get(1);
    var data = composite.get(2);
    byte[] bytes;
    if (isNull(value)) bytes = new byte[0];
    else if (value instanceof JsonObject raw) bytes = HexFormat.of().parseHex(raw.get("hex").getAsString());
    else bytes = text(data, value, dataCharset(data.encoding()));
    // The generated encoders make the same check.
    long most = length.encoding().applicableMaxValue().longValue();
    if (Long.compareUnsigned(bytes.length, most) > 0) throw refusal(length, "cannot hold " + bytes.length);
    int at = reserve(data.offset() + bytes.length);
    scalar(length, at + length.offset(), new JsonPrimitive(bytes.length));
    buffer.putBytes(at + data.offset(), bytes);
  }

  private void value(List<Token> tokens, int base, JsonElement value, boolean optional) {
    var type = tokens.get(0);
    if (type.isConstantEncoding()) return;
    int at = base + type.offset();
    switch (type.signal()) {
      case BEGIN_COMPOSITE -> composite(children(tokens), at, value);
      case BEGIN_ENUM -> enumValue(tokens, at, value);
      case BEGIN_SET -> set(tokens, at, value);
      default -> {
        if (!isNull(value)) primitive(type, at, value);
        else if (optional || type.isOptionalEncoding()) nulls(type, at);
        else throw refusal(type, "is required");
      }
    }
  }

  private void composite(List<List<Token>> members, int at, JsonElement value) {
    var values = isNull(value) ? new JsonObject() : value.isJsonObject() ? value.getAsJsonObject() : decimal(members, value);
    for (var member : members) value(member, at, values.get(member.get(0).name()), isNull(value));
  }

  private static JsonObject decimal(List<List<Token>> members, JsonElement value) {
    var exponent = members.stream().map(run -> run.get(0)).filter(token -> token.name().equals("exponent")).findFirst().orElseThrow();
    var number = value.getAsBigDecimal();
    try {
      if (exponent.isConstantEncoding()) number = number.setScale((int) -exponent.encoding().constValue().longValue());
    } catch (ArithmeticException e) {
      throw refusal(exponent, "would lose a digit of " + value);
    }
    var parts = new JsonObject();
    parts.addProperty("mantissa", number.unscaledValue());
    parts.addProperty("exponent", -number.scale());
    return parts;
  }

  private void enumValue(List<Token> tokens, int at, JsonElement value) {
    var type = tokens.get(0);
    if (isNull(value)) nulls(type, at);
    else put(type.encoding(), at, named(tokens, value));
  }

  private void set(List<Token> tokens, int at, JsonElement value) {
    long mask = 0;
    if (value instanceof JsonPrimitive bits) mask = bits.getAsBigInteger().longValue();
    else if (!isNull(value)) for (var name : value.getAsJsonArray()) mask |= 1L << named(tokens, name);
    put(setEncoding(tokens, 0), at, mask);
  }

  private static long named(List<Token> tokens, JsonElement name) {
    for (var token : tokens.subList(1, tokens.size() - 1)) {
      if (token.name().equals(name.getAsString())) return token.encoding().constValue().longValue();
    }
    throw refusal(tokens.get(0), "has no " + name);
  }

  private void primitive(Token type, int at, JsonElement value) {
    var primitive = type.encoding().primitiveType();
    if (primitive == PrimitiveType.CHAR) {
      var bytes = text(type, value, charset(type.encoding()));
      if (bytes.length > type.encodedLength()) throw refusal(type, "is too short for " + value);
      if (type.arrayLength() == 1 && bytes.length == 1) checkRange(type, BigInteger.valueOf(bytes[0] & 0xff));
      buffer.putBytes(at, bytes);
    } else if (value instanceof JsonArray items) {
      if (items.size() != type.arrayLength()) throw refusal(type, "has another length");
      for (int i = 0; i < items.size(); i++) scalar(type, at + i * primitive.size(), items.get(i));
    } else {
      scalar(type, at, value);
    }
  }

  private void nulls(Token type, int at) {
    var encoding = type.encoding();
    for (int i = 0; i < type.encodedLength(); i += encoding.primitiveType().size()) {
      if (isReal(encoding)) putReal(encoding, at + i, encoding.applicableNullValue().doubleValue());
      else put(encoding, at + i, encoding.applicableNullValue().longValue());
    }
  }

  private void scalar(Token type, int at, JsonElement value) {
    var encoding = type.encoding();
    if (isReal(encoding)) {
      putReal(encoding, at, isNull(value) ? Double.NaN : Double.parseDouble(value.getAsString()));
      return;
    }
    var number = value.getAsBigInteger();
    boolean unsigned = PrimitiveType.isUnsigned(encoding.primitiveType());
    int bits = encoding.primitiveType().size() * 8;
    boolean fits = unsigned ? number.signum() >= 0 && number.bitLength() <= bits : number.bitLength() < bits;
    if (!fits) throw refusal(type, "cannot hold " + number);
    if (type.arrayLength() == 1) checkRange(type, number);
    put(encoding, at, number.longValue());
  }

  private static void checkRange(Token type, BigInteger number) {
    var encoding = type.encoding();
    boolean unsigned = PrimitiveType.isUnsigned(encoding.primitiveType());
    boolean below = encoding.minValue() != null && number.compareTo(limit(encoding.minValue(), unsigned)) < 0;
    boolean above = encoding.maxValue() != null && number.compareTo(limit(encoding.maxValue(), unsigned)) > 0;
    if (below || above) throw refusal(type, "cannot hold " + number);
  }

  private void put(Encoding encoding, int at, long value) {
    switch (encoding.primitiveType().size()) {
      case 1 -> buffer.putByte(at, (byte) value);
      case 2 -> buffer.putShort(at, (short) value, encoding.byteOrder());
      case 4 -> buffer.putInt(at, (int) value, encoding.byteOrder());
      default -> buffer.putLong(at, value, encoding.byteOrder());
    }
  }

  private void putReal(Encoding encoding, int at, double value) {
    if (encoding.primitiveType() == PrimitiveType.FLOAT) buffer.putFloat(at, (float) value, encoding.byteOrder());
    else buffer.putDouble(at, value, encoding.byteOrder());
  }

  private static BigInteger limit(PrimitiveValue value, boolean unsigned) {
    return unsigned ? new BigInteger(Long.toUnsignedString(value.longValue())) : BigInteger.valueOf(value.longValue());
  }

  private static byte[] text(Token type, JsonElement value, Charset charset) {
    try {
      var bytes = charset.newEncoder().encode(CharBuffer.wrap(value.getAsString()));
      return Arrays.copyOf(bytes.array(), bytes.limit());
    } catch (CharacterCodingException e) {
      throw refusal(type, "cannot hold " + value + " in " + charset);
    }
  }

  private static boolean isReal(Encoding encoding) {
    return encoding.primitiveType() == PrimitiveType.FLOAT || encoding.primitiveType() == PrimitiveType.DOUBLE;
  }

  private static boolean isNull(JsonElement value) {
    return value == null || value.isJsonNull();
  }

  private static RuntimeException refusal(Token type, String reason) {
    return new SbeToolDriver.Rejection(type.name() + " " + reason);
  }
}

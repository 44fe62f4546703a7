import com.google.gson.*;
import java.nio.ByteBuffer;
import java.nio.charset.*;
import java.util.*;
import org.agrona.DirectBuffer;
import uk.co.real_logic.sbe.*;
import uk.co.real_logic.sbe.ir.*;
import uk.co.real_logic.sbe.otf.*;

/** Collects what sbe-tool's run-time decoder reports, as the kit's JSON values. */
final class JsonListener implements TokenListener {
  final JsonObject message = new JsonObject();
  private final Deque<JsonObject> open = new ArrayDeque<>();
  private final int version;
  private int compositeDepth;
  /** Set from the start of an optional composite field until its first member has been read. */
  private boolean firstOfOptional;

  JsonListener(int version) {
    this.version = version;
  }

  public void onBeginMessage(Token token) {
    message.addProperty("message", token.name());
    open.push(new JsonObject());
  }

  public void onEndMessage(Token token) {
    message.add("fields", open.pop());
  }

  public void onEncoding(Token field, DirectBuffer buffer, int at, Token type, int actingVersion) {
    var encoding = type.encoding();
    JsonElement value;
    if (type.isConstantEncoding()) value = constant(encoding);
    else if (isAbsent(field, type)) value = JsonNull.INSTANCE;
    else if (type.arrayLength() != 1) value = array(buffer, at, type, isOptional(field, type));
    else if (isOptional(field, type) && isNull(buffer, at, encoding)) value = JsonNull.INSTANCE;
    else value = scalar(buffer, at, encoding);
    put(field, type, value);
  }

  public void onEnum(Token field, DirectBuffer buffer, int at, List<Token> tokens, int from, int to, int actingVersion) {
    var type = tokens.get(from);
    if (compositeDepth == 0 && field.isConstantEncoding()) {
      var reference = field.encoding().constValue().toString();
      put(field, type, new JsonPrimitive(reference.substring(reference.indexOf('.') + 1)));
    } else {
      put(field, type, isAbsent(field, type) ? JsonNull.INSTANCE : enumValue(buffer, at, type, tokens.subList(from + 1, to)));
    }
  }

  public void onBitSet(Token field, DirectBuffer buffer, int at, List<Token> tokens, int from, int to, int actingVersion) {
    var type = tokens.get(from);
    if (isAbsent(field, type)) {
      put(field, type, JsonNull.INSTANCE);
      return;
    }
    long mask = Types.getLong(buffer, at, IrEncoder.setEncoding(tokens, from));
    var names = new JsonArray();
    for (var choice : tokens.subList(from + 1, to)) {
      if ((mask >>> choice.encoding().constValue().longValue() & 1) == 1) names.add(choice.name());
    }
    put(field, type, names);
  }

  public void onBeginComposite(Token field, List<Token> tokens, int from, int to) {
    if (compositeDepth++ == 0) firstOfOptional = field.isOptionalEncoding();
    open.push(new JsonObject());
  }

  public void onEndComposite(Token field, List<Token> tokens, int from, int to) {
    compositeDepth--;
    var members = open.pop();
    JsonElement value = members;
    if (field.version() > version || !members.isEmpty() && members.asMap().values().iterator().next().isJsonNull()) {
      value = JsonNull.INSTANCE;
    } else if (members.keySet().equals(IrEncoder.DECIMAL) && !members.get("mantissa").isJsonNull() && !members.get("exponent").isJsonNull()) {
      value = new JsonPrimitive(members.get("mantissa").getAsString() + "e" + members.get("exponent").getAsString());
    }
    put(field, tokens.get(from), value);
  }

  public void onGroupHeader(Token token, int count) {
    open.peek().add(token.name(), new JsonArray());
  }

  public void onBeginGroup(Token token, int index, int count) {
    open.push(new JsonObject());
  }

  public void onEndGroup(Token token, int index, int count) {
    var entry = open.pop();
    open.peek().getAsJsonArray(token.name()).add(entry);
  }

  public void onVarData(Token field, DirectBuffer buffer, int at, int length, Token type) {
    open.peek().add(field.name(), field.version() > version ? JsonNull.INSTANCE : textOrHex(bytes(buffer, at, length), type.encoding()));
  }

  private void put(Token field, Token type, JsonElement value) {
    firstOfOptional = false;
    open.peek().add((compositeDepth > 0 ? type : field).name(), value);
  }

  private boolean isAbsent(Token field, Token type) {
    return Math.max(field.version(), type.version()) > version;
  }

  private boolean isOptional(Token field, Token type) {
    return firstOfOptional || field.isOptionalEncoding() || type.isOptionalEncoding();
  }

  private static JsonElement enumValue(DirectBuffer buffer, int at, Token type, List<Token> validValues) {
    if (isNull(buffer, at, type.encoding())) return JsonNull.INSTANCE;
    long code = Types.getLong(buffer, at, type.encoding());
    for (var valid : validValues) {
      if (valid.encoding().constValue().longValue() == code) return new JsonPrimitive(valid.name());
    }
    return scalar(buffer, at, type.encoding());
  }

  private static JsonElement array(DirectBuffer buffer, int at, Token type, boolean optional) {
    var encoding = type.encoding();
    var items = new JsonArray();
    boolean allNull = optional;
    for (int i = 0; i < type.arrayLength(); i++) {
      int itemAt = at + i * encoding.primitiveType().size();
      allNull &= isNull(buffer, itemAt, encoding);
      items.add(scalar(buffer, itemAt, encoding));
    }
    if (allNull) return JsonNull.INSTANCE;
    if (encoding.primitiveType() != PrimitiveType.CHAR) return items;
    var text = new String(bytes(buffer, at, type.arrayLength()), IrEncoder.charset(encoding));
    return new JsonPrimitive(text.split("\0", -1)[0]);
  }

  private static JsonElement constant(Encoding encoding) {
    var value = encoding.constValue();
    boolean isCode = encoding.primitiveType() == PrimitiveType.CHAR && value.representation() == PrimitiveValue.Representation.LONG;
    if (isCode) return new JsonPrimitive((char) value.longValue());
    return switch (encoding.primitiveType()) {
      case FLOAT, DOUBLE -> real(value.doubleValue());
      case UINT64 -> new JsonPrimitive(Long.toUnsignedString(value.longValue()));
      default -> new JsonPrimitive(value.toString());
    };
  }

  private static boolean isNull(DirectBuffer buffer, int at, Encoding encoding) {
    var nullValue = encoding.applicableNullValue();
    return switch (encoding.primitiveType()) {
      case FLOAT -> Float.compare(buffer.getFloat(at, encoding.byteOrder()), (float) nullValue.doubleValue()) == 0;
      case DOUBLE -> Double.compare(buffer.getDouble(at, encoding.byteOrder()), nullValue.doubleValue()) == 0;
      default -> Types.getLong(buffer, at, encoding) == nullValue.longValue();
    };
  }

  private static JsonElement scalar(DirectBuffer buffer, int at, Encoding encoding) {
    return switch (encoding.primitiveType()) {
      case FLOAT -> real(buffer.getFloat(at, encoding.byteOrder()));
      case DOUBLE -> real(buffer.getDouble(at, encoding.byteOrder()));
      case CHAR -> new JsonPrimitive(buffer.getByte(at) == 0 ? "" : new String(bytes(buffer, at, 1), IrEncoder.charset(encoding)));
      case INT64 -> new JsonPrimitive(Long.toString(Types.getLong(buffer, at, encoding)));
      case UINT64 -> new JsonPrimitive(Long.toUnsignedString(Types.getLong(buffer, at, encoding)));
      default -> new JsonPrimitive(Types.getLong(buffer, at, encoding));
    };
  }

  private static JsonElement real(double value) {
    if (Double.isNaN(value)) return JsonNull.INSTANCE;
    return Double.isInfinite(value) ? new JsonPrimitive(Double.toString(value)) : new JsonPrimitive(value);
  }

  private static byte[] bytes(DirectBuffer buffer, int at, int length) {
    buffer.boundsCheck(at, length);
    var bytes = new byte[length];
    buffer.getBytes(at, bytes);
    return bytes;
  }

  private static JsonElement textOrHex(byte[] bytes, Encoding encoding) {
    try {
      return new JsonPrimitive(IrEncoder.dataCharset(encoding).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      var raw = new JsonObject();
      raw.addProperty("hex", HexFormat.of().formatHex(bytes));
      return raw;
    }
  }
}

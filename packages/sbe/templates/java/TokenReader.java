package conformkit;

import java.util.Arrays;
import java.util.HexFormat;

/** The values to encode. Each method is given the generated null, which it returns for `~`. */
public final class TokenReader {
  private final String[] tokens;
  private final boolean usesStrings;
  private int at;

  TokenReader(String[] tokens, int at, boolean usesStrings) {
    this.usesStrings = usesStrings;
    this.tokens = tokens;
    this.at = at;
  }

  public String next() {
    return tokens[at++];
  }

  private boolean isNull() {
    if (!tokens[at].equals("~")) return false;
    at++;
    return true;
  }

  public long number(long nullValue) {
    if (isNull()) return nullValue;
    String token = next();
    return token.startsWith("-") ? Long.parseLong(token) : Long.parseUnsignedLong(token);
  }

  public int number(int nullValue) {
    return (int) number((long) nullValue);
  }

  public short number(short nullValue) {
    return (short) number((long) nullValue);
  }

  public byte number(byte nullValue) {
    return (byte) number((long) nullValue);
  }

  public double number(double nullValue) {
    return isNull() ? nullValue : Double.longBitsToDouble(Long.parseUnsignedLong(next().substring(1), 16));
  }

  public float number(float nullValue) {
    return (float) number((double) nullValue);
  }

  public byte[] bytes() {
    return HexFormat.of().parseHex(next().substring(1));
  }

  /** Gives the next value to a String setter. Gives false, and keeps the value, if it is to be set as bytes. */
  public boolean setString(Object encoder, String name, String encoding) {
    if (!usesStrings || !tokens[at].startsWith("x")) return false;
    if (Strings.set(encoder, name, encoding, bytes())) return true;
    at--;
    return false;
  }

  /** Text, padded to its length. */
  public byte[] text(int length, int nullValue) {
    if (isNull()) {
      byte[] filled = new byte[length];
      Arrays.fill(filled, (byte) nullValue);
      return filled;
    }
    byte[] bytes = bytes();
    return Arrays.copyOf(bytes, Math.max(length, bytes.length));
  }

  public <E extends Enum<E>> E named(E nullValue) {
    if (isNull()) return nullValue;
    String name = next();
    for (E value : nullValue.getDeclaringClass().getEnumConstants()) {
      if (TokenWriter.nameOf(value).equals(name)) return value;
    }
    throw new UnsupportedOperationException("the generated enum has no " + name);
  }
}

package conformkit;

import java.util.HexFormat;
import javax.lang.model.SourceVersion;

/** The decoded values. A value that may be null is written as `~` if it equals the generated null. */
public final class TokenWriter {
  final StringBuilder text = new StringBuilder();

  public void add(String token) {
    text.append(' ').append(token);
  }

  public void signed(long value, boolean nullable, long nullValue) {
    add(nullable && value == nullValue ? "~" : Long.toString(value));
  }

  /** Java has no unsigned long. A narrower type is held in a wider one, so a sign there is the generated code's. */
  public void uint64(long value, boolean nullable, long nullValue) {
    add(nullable && value == nullValue ? "~" : Long.toUnsignedString(value));
  }

  public void character(byte value, boolean nullable, byte nullValue) {
    signed(value & 0xff, nullable, nullValue & 0xff);
  }

  public void floating(double value, boolean nullable, double nullValue) {
    boolean isNull = nullable && (value == nullValue || Double.isNaN(value));
    add(isNull ? "~" : "f" + HexFormat.of().toHexDigits(Double.doubleToRawLongBits(value)));
  }

  public void bytes(byte[] bytes, int length) {
    add("x" + HexFormat.of().formatHex(bytes, 0, length));
  }

  public void text(byte[] bytes, boolean nullable, int nullValue) {
    boolean isNull = nullable;
    for (byte each : bytes) isNull &= each == (byte) nullValue;
    if (isNull) add("~");
    else bytes(bytes, bytes.length);
  }

  public void choice(boolean isSet) {
    text.append(isSet ? '1' : '0');
  }

  /** Gives false, and adds nothing, for a value that the schema does not list. */
  public boolean named(Enum<?> value) {
    if (value.name().equals("SBE_UNKNOWN")) return false;
    add(value.name().equals("NULL_VAL") ? "~" : nameOf(value));
    return true;
  }

  static String nameOf(Enum<?> value) {
    String stem = value.name().replaceFirst("_$", "");
    return SourceVersion.isKeyword(stem) ? stem : value.name();
  }
}

package conformkit;

import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * Calls the String accessors, which must agree with those for bytes. They are found by reflection, since not all text
 * has them. Bytes that are not text in the schema's encoding are left alone, since no String stands for them.
 */
public final class Strings {
  /** The accessors for Strings and for bytes disagree, so one of them is wrong. */
  static final class Disagreement extends RuntimeException {
    Disagreement(String message) {
      super(message);
    }

    @Override
    public String toString() {
      return getMessage();
    }
  }

  /** Gives false if the bytes cannot be set as a String. */
  static boolean set(Object encoder, String name, String encoding, byte[] bytes) {
    String text = textOf(bytes, encoding);
    if (text == null) return false;
    try {
      encoder.getClass().getMethod(name, String.class).invoke(encoder, text);
      return true;
    } catch (InvocationTargetException e) {
      throw unchecked(e.getCause());
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** The String of an array may keep its padding, since the standard does not say what a getter returns. */
  public static void checkArray(Object decoder, String name, String encoding, byte[] bytes) {
    String text = textOf(bytes, encoding);
    String given = text == null ? null : get(decoder, name);
    if (given != null && !given.equals(text)) compare(name, given, text.split("\0", -1)[0]);
  }

  /** The decoder must be at the start of the var-data. Gives false if it was not read. */
  public static boolean checkData(Object decoder, String name, String encoding, byte[] bytes, int length) {
    String text = textOf(Arrays.copyOf(bytes, length), encoding);
    String given = text == null ? null : get(decoder, name);
    if (given != null) compare(name, given, text);
    return given != null;
  }

  public static void checkEnd(int afterString, int afterBytes) {
    if (afterString != afterBytes)
      throw new Disagreement("the String getter of var-data ends at byte " + afterString + ", but the getter for bytes at " + afterBytes);
  }

  private static void compare(String name, String given, String text) {
    if (!given.equals(text))
      throw new Disagreement("the String getter '" + name + "' gives \"" + given + "\", but the getter for bytes gives \"" + text + "\"");
  }

  private static String get(Object decoder, String name) {
    try {
      return decoder.getClass().getMethod(name).invoke(decoder) instanceof String text ? text : null;
    } catch (InvocationTargetException e) {
      throw unchecked(e.getCause());
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  /** The text that has exactly these bytes, or null. */
  private static String textOf(byte[] bytes, String encoding) {
    try {
      var charset = Charset.forName(encoding);
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return charset.canEncode() && Arrays.equals(text.getBytes(charset), bytes) ? text : null;
    } catch (CharacterCodingException | IllegalArgumentException e) {
      return null;
    }
  }

  private static RuntimeException unchecked(Throwable cause) {
    return cause instanceof RuntimeException e ? e : new RuntimeException(cause);
  }
}

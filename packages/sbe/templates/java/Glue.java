package conformkit;

/** Calls the generated code of one schema. */
public interface Glue {
  /** Gives the length of the message. */
  int encode(String message, TokenReader in, org.agrona.MutableDirectBuffer buffer);

  /** Gives the length of the message, as the generated code has it. */
  int decode(org.agrona.DirectBuffer buffer, TokenWriter out);
}

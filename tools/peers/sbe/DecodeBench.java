import java.util.List;
import org.agrona.DirectBuffer;
import uk.co.real_logic.sbe.ir.*;
import uk.co.real_logic.sbe.otf.*;

/** Times sbe-tool's run-time decoder, with a listener that reads every value and allocates nothing. */
final class DecodeBench extends AbstractTokenListener {
  private static final int WARM_UP = 200_000;
  /** Keeps the compiler from dropping the reads. */
  static volatile long sink;
  private long sum;

  static double millis(Ir ir, DirectBuffer buffer, int count) {
    run(ir, buffer, WARM_UP);
    long start = System.nanoTime();
    run(ir, buffer, count);
    return (System.nanoTime() - start) / 1e6;
  }

  private static void run(Ir ir, DirectBuffer buffer, int count) {
    var header = new OtfHeaderDecoder(ir.headerStructure());
    var listener = new DecodeBench();
    for (int i = 0; i < count; i++) SbeToolDriver.walk(ir, header, buffer, listener);
    sink = listener.sum;
  }

  public void onEncoding(Token field, DirectBuffer buffer, int at, Token type, int version) {
    if (type.isConstantEncoding() || type.version() > version) return;
    var encoding = type.encoding();
    for (int end = at + type.encodedLength(); at < end; at += encoding.primitiveType().size()) {
      sum += switch (encoding.primitiveType()) {
        case FLOAT -> (long) buffer.getFloat(at, encoding.byteOrder());
        case DOUBLE -> (long) buffer.getDouble(at, encoding.byteOrder());
        default -> Types.getLong(buffer, at, encoding);
      };
    }
  }

  public void onEnum(Token field, DirectBuffer buffer, int at, List<Token> tokens, int from, int to, int version) {
    if (field.isConstantEncoding() || field.version() > version) return;
    long code = Types.getLong(buffer, at, tokens.get(from).encoding());
    int valid = from + 1;
    while (valid < to && tokens.get(valid).encoding().constValue().longValue() != code) valid++;
    sum += valid;
  }

  public void onBitSet(Token field, DirectBuffer buffer, int at, List<Token> tokens, int from, int to, int version) {
    if (field.version() > version) return;
    long mask = Types.getLong(buffer, at, IrEncoder.setEncoding(tokens, from));
    for (int i = from + 1; i < to; i++) sum += mask >>> tokens.get(i).encoding().constValue().longValue() & 1;
  }

  public void onVarData(Token field, DirectBuffer buffer, int at, int length, Token type) {
    for (int i = 0; i < length; i++) sum += buffer.getByte(at + i);
  }
}

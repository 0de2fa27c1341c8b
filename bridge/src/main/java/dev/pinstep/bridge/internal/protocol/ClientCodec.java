package dev.pinstep.bridge.internal.protocol;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads the requests of the test role, and writes its replies. Fields of text have a zero byte
 * between them. A batch is a u32 number of cycles, and then changes:
 *
 * <pre>
 * 0           2           4          6           8
 * +-----------+-----------+----------+-----------+---------------+
 * | u16 cycle | u16 phase | u16 port | u16 width | width letters |
 * +-----------+-----------+----------+-----------+---------------+
 * </pre>
 */
public final class ClientCodec {
  private static final int ATTACH = 0x0201;
  private static final int DECLARE = 0x0202;
  private static final int SAMPLES = 0x0203;
  private static final int JUDGE = 0x0204;
  private static final int PICTURE = 0x0205;
  private static final int COVERAGE = 0x0206;
  private static final int POWER_ON = 0x0207;
  private static final int OSCILLATE = 0x0208;
  private static final int PLAY = 0x0209;
  private static final int MORE = 0x020a;
  private static final int GRADE = 0x020b;

  private static final int DONE = 0x0281;
  private static final int DRIVE = 0x0282;
  private static final int DECLINED = 0x0283;

  private static final String SEPARATOR = "\0";
  private static final String LETTERS = "UX01ZWLH-";
  private static final int MAX_PORTS = 1024;

  private ClientCodec() {}

  /** Reads a frame, or throws a {@link BridgeException} if it is malformed. */
  public static Request decode(ByteBuffer frame) {
    try {
      return switch (Frames.opcode(frame)) {
        case ATTACH -> attach(fields(frame));
        case DECLARE -> declare(fields(frame));
        case SAMPLES -> new Request.Samples(samples(frame.position(Protocol.HEADER_BYTES)));
        case JUDGE -> Request.Plain.JUDGE;
        case PICTURE -> Request.Plain.PICTURE;
        case COVERAGE -> Request.Plain.COVERAGE;
        case POWER_ON -> Request.Plain.POWER_ON;
        case OSCILLATE -> Request.Plain.OSCILLATE;
        case PLAY -> new Request.Play(Frames.text(frame, 0));
        case GRADE -> Request.Plain.GRADE;
        case MORE -> Request.Plain.MORE;
        default -> throw malformed("the opcode 0x%04x".formatted(Frames.opcode(frame)));
      };
    } catch (BufferUnderflowException | NumberFormatException e) {
      throw malformed("a malformed frame");
    }
  }

  private static String[] fields(ByteBuffer frame) {
    return StringUtils.splitPreserveAllTokens(Frames.text(frame, 0), SEPARATOR);
  }

  private static Request attach(String[] fields) {
    require(fields.length == 4, "an ATTACH without four fields");
    return new Request.Attach(fields[0], fields[1], fields[2], fields[3]);
  }

  private static Request declare(String[] fields) {
    require(fields.length % 3 == 0 && fields.length <= 3 * MAX_PORTS, "a malformed DECLARE");
    List<Request.Port> ports = new ArrayList<>();
    for (int i = 0; i < fields.length; i += 3) {
      int width = Integer.parseInt(fields[i + 1]);
      require(width > 0 && width < 1 << Short.SIZE, "a port of " + width + " bits");
      ports.add(new Request.Port(fields[i], width, Integer.parseInt(fields[i + 2])));
    }
    return new Request.Declare(ports);
  }

  private static Batch samples(ByteBuffer frame) {
    int cycles = frame.getInt();
    require(cycles > 0 && cycles <= Link.MAX_BATCH_CYCLES, "a batch that is empty or too long");
    List<Batch.Change> changes = new ArrayList<>();
    int moment = 0;
    while (frame.hasRemaining()) {
      int cycle = frame.getChar();
      int phase = frame.getChar();
      int port = frame.getChar();
      byte[] bytes = new byte[frame.getChar()];
      frame.get(bytes);
      String letters = new String(bytes, US_ASCII);
      require(
          cycle < cycles && phase < 2 && (2 * cycle) + phase >= moment, "a change out of order");
      require(StringUtils.containsOnly(letters, LETTERS), "a letter that is none of " + LETTERS);
      moment = (2 * cycle) + phase;
      changes.add(new Batch.Change(cycle, phase, port, letters));
    }
    return new Batch(cycles, changes);
  }

  /** Returns the frame of a reply. */
  public static ByteBuffer encode(Reply reply) {
    if (reply instanceof Reply.Done done) {
      return Frames.ofText(DONE, String.join(SEPARATOR, done.fields()));
    } else if (reply instanceof Reply.Declined declined) {
      return Frames.ofText(DECLINED, declined.reason());
    }
    Batch batch = ((Reply.Drive) reply).batch();
    int bytes = Integer.BYTES + batch.changes().stream().mapToInt(Batch.Change::bytes).sum();
    ByteBuffer frame = Frames.begin(Frames.allocate(bytes), DRIVE).putInt(batch.cycles());
    for (Batch.Change change : batch.changes()) {
      frame.putChar((char) change.cycle()).putChar((char) change.phase());
      frame.putChar((char) change.port()).putChar((char) change.letters().length());
      frame.put(change.letters().getBytes(US_ASCII));
    }
    return Frames.end(frame);
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw malformed(fault);
    }
  }

  private static BridgeException malformed(String fault) {
    return new BridgeException(BridgeException.Kind.LOST, "the client sent " + fault);
  }
}

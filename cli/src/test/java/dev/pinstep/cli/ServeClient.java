package dev.pinstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A test's end of the socket, straight from {@code docs/protocol.md}. */
final class ServeClient implements AutoCloseable {
  static final int ATTACH = 0x0201;
  static final int SAMPLES = 0x0203;
  static final int JUDGE = 0x0204;
  static final int GRADE = 0x020b;

  private static final List<String> PORTS =
      List.of(
          "clk 1",
          "rst 1",
          "osc_tick 1",
          "ce 1",
          "cl 1",
          "di 1",
          "inh_n 1",
          "seg 225",
          "com 24",
          "p 4",
          "vlcd0 7");

  private final Socket socket;
  private final DataInputStream in;

  ServeClient(int port) throws IOException {
    socket = new Socket("127.0.0.1", port);
    socket.setSoTimeout(120_000);
    in = new DataInputStream(socket.getInputStream());
  }

  String hello(int role, String token) throws IOException {
    return ask(0x0001, "PSTP\1\0" + (char) role + "\0" + token);
  }

  /** Attaches to the bundled LC75878. */
  ServeClient attach(String token, String name) throws IOException {
    assertThat(hello(2, token)).isEqualTo("0002 ");
    assertThat(ask(ATTACH, "lc75878\0" + name + "\0\0")).startsWith("0281 clk|rising|");
    String ports = PORTS.stream().map(port -> port + " 0").collect(Collectors.joining(" "));
    assertThat(ask(0x0202, ports.replace(' ', '\0'))).isEqualTo("0281 ");
    return this;
  }

  /** Sends 100 cycles of an inhibited chip, whose ports P4 to P1 change in one of them. */
  String samples(int cycleOfChange, String letters) throws IOException {
    ByteBuffer batch = buffer(4096).putInt(100);
    for (int port = 0; port < PORTS.size(); port++) {
      change(
          batch,
          0,
          0,
          port,
          "0".repeat(Integer.parseInt(StringUtils.substringAfter(PORTS.get(port), " "))));
    }
    for (int cycle = 0; cycle < 100; cycle++) {
      change(batch, cycle, 0, 1, cycle < 16 ? "H" : "L");
      change(batch, cycle, 0, 2, cycle % 4 == 0 ? "1" : "0");
      if (cycle == cycleOfChange) {
        change(batch, cycle, 1, 9, letters);
      }
    }
    send(SAMPLES, Arrays.copyOf(batch.array(), batch.position()));
    return receive();
  }

  private static void change(ByteBuffer batch, int cycle, int phase, int port, String letters) {
    batch.putShort((short) cycle).putShort((short) phase).putShort((short) port);
    batch.putShort((short) letters.length()).put(letters.getBytes(UTF_8));
  }

  String ask(int opcode, String text) throws IOException {
    send(opcode, text.getBytes(UTF_8));
    return receive();
  }

  void send(int opcode, byte[] payload) throws IOException {
    sendBytes(
        buffer(8 + payload.length).putInt(payload.length).putInt(opcode).put(payload).array());
  }

  void sendBytes(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
  }

  /** Returns a frame's opcode and its fields, or "hung up". */
  String receive() throws IOException {
    byte[] head = in.readNBytes(8);
    if (head.length == 0) {
      return "hung up";
    }
    ByteBuffer header = buffer(8).put(head);
    String text = new String(in.readNBytes(header.getInt(0)), UTF_8);
    return "%04x %s".formatted(header.getInt(4), text.replace('\0', '|'));
  }

  /** Goes with a reset of the connection, as a killed process may. */
  void vanish() throws IOException {
    socket.setSoLinger(true, 0);
    socket.close();
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}

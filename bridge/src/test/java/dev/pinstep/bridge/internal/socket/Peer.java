package dev.pinstep.bridge.internal.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.HexFormat;
import java.util.Objects;

/** An agent played by a test, in hexadecimal and straight from {@code docs/protocol.md}. */
public final class Peer implements AutoCloseable {
  private static final HexFormat HEX = HexFormat.of();

  private final Socket socket;
  private final DataInputStream in;

  public Peer(Server server) throws IOException {
    socket = new Socket(server.address().getAddress(), server.address().getPort());
    socket.setSoTimeout(60_000);
    in = new DataInputStream(socket.getInputStream());
  }

  public static String tokenOf(Invitation invitation) {
    return Objects.requireNonNull(invitation.environment().get("PINSTEP_TOKEN"));
  }

  static String hex(String text) {
    return HEX.formatHex(text.getBytes(UTF_8));
  }

  public void sendBytes(String hex) throws IOException {
    socket.getOutputStream().write(HEX.parseHex(hex.replace(" ", "")));
  }

  public void send(String opcode, String payload) throws IOException {
    int length = payload.replace(" ", "").length() / 2;
    sendBytes(HEX.toHexDigits(Integer.reverseBytes(length)) + opcode + "0000" + payload);
  }

  public void hello(String versionAndRole, String token) throws IOException {
    send("0100", hex("PSTP") + versionAndRole + hex(token));
  }

  /** Returns a frame's opcode, a colon and its payload. */
  public String receive() throws IOException {
    int length = Integer.reverseBytes(in.readInt());
    String opcode = HEX.formatHex(in.readNBytes(4), 0, 2);
    return opcode + ":" + HEX.formatHex(in.readNBytes(length));
  }

  public boolean isHungUpOn() throws IOException {
    return in.read() < 0;
  }

  public void hangUp() throws IOException {
    socket.close();
  }

  @Override
  public void close() throws IOException {
    hangUp();
  }
}

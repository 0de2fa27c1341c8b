package dev.pinstep.bridge.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.bridge.internal.socket.Invitation;
import dev.pinstep.bridge.internal.socket.Peer;
import dev.pinstep.bridge.internal.socket.Server;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bytes of the simulator role, for a board of 8 bits each way. */
class WireLinkTest {
  private static final long[] NONE = {};

  private final Server server = new Server();
  private final long[] records = new long[300];
  private Peer agent;
  private Link link;

  @BeforeEach
  void connect() throws IOException {
    Invitation invitation = server.invite(new Shape(8, 8, 0), Duration.ofMinutes(1));
    agent = new Peer(server);
    agent.hello("0100 0100", Peer.tokenOf(invitation));
    agent.receive();
    link = invitation.accept();
  }

  @AfterEach
  void disconnect() throws IOException {
    agent.close();
    server.close();
  }

  @Test
  void theExampleInTheProtocolPageHolds() throws IOException {
    link.send(new long[] {2, 0x5a}, 1, 100);
    assertThat(agent.receive()).isEqualTo("0101:64000000" + "0200" + "0000" + "5a00000000000000");

    agent.send("8101", "0300 0000 8100000000000000  0300 0100 c000000000000000");
    assertThat(link.receive(records)).isEqualTo(2);
    assertThat(records).startsWith(0, 0, 0, 3, 0x81, 0xc0);
  }

  @Test
  void inputsThatDoNotChangeAndBitsBeyondThePortAreNotSent() throws IOException {
    link.send(new long[] {0, 0, 1, 0xff00}, 2, 5);

    assertThat(agent.receive()).isEqualTo("0101:05000000");
  }

  @Test
  void cyclesGoOnTheWireRelativeToTheirBatch() throws IOException {
    link.send(NONE, 0, 100);
    link.send(new long[] {101, 1}, 1, 110);
    agent.receive();
    assertThat(agent.receive()).isEqualTo("0101:0a000000" + "0100" + "0000" + "0100000000000000");

    agent.send("8101", "");
    agent.send("8101", "0900 0000 0700000000000000");
    assertThat(link.receive(records)).isEqualTo(1);
    assertThat(link.receive(records)).isEqualTo(1);
    assertThat(records).startsWith(109, 7, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "8101, 00, malformed",
    "8101, 6400 0000 0100000000000000, malformed",
    "8101, 0000 0200 0100000000000000, malformed",
    "8101, 0500 0000 0100000000000000 0400 0000 0200000000000000, malformed",
    "8501, 00, opcode 0x0185",
    "7777, '', opcode 0x7777"
  })
  void aReplyThatBreaksTheProtocolFailsTheLinkForGood(String opcode, String payload, String cause)
      throws IOException {
    link.send(NONE, 0, 100);
    agent.send(opcode, payload);

    assertThatThrownBy(() -> link.receive(records))
        .isInstanceOf(BridgeException.class)
        .hasMessageContainingAll(cause, "cycles 0 to 99");
    assertThatThrownBy(() -> link.send(NONE, 0, 200)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"ffffff7f 8101 0000, over the limit", "0c000000 8101 0000 00, connection ended"})
  void anOversizedOrCutReplyFailsTheLink(String bytes, String cause) throws IOException {
    link.send(NONE, 0, 100);
    agent.receive();
    agent.sendBytes(bytes);
    agent.hangUp();

    assertThatThrownBy(() -> link.receive(records))
        .isInstanceOf(BridgeException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFrameThatNobodyAskedForEndsTheConnection() throws IOException {
    agent.send("8101", "");

    assertThat(agent.isHungUpOn()).isTrue();
    assertThatThrownBy(() -> link.read("a")).hasMessageContaining("nobody asked");
  }

  @Test
  void aBadBatchIsRefusedBeforeAnyOfItIsSent() throws IOException {
    assertThatIllegalArgumentException().isThrownBy(() -> link.send(NONE, 0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> link.send(NONE, 0, 32_769));
    assertThatIllegalArgumentException().isThrownBy(() -> link.send(NONE, 1, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> link.send(new long[] {5, 1}, 1, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> link.send(new long[] {2, 1, 2, 0}, 2, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> link.write("a", "012"));

    link.send(new long[] {0, 1}, 1, 1);
    assertThat(agent.receive()).isEqualTo("0101:01000000" + "0000" + "0000" + "0100000000000000");
  }

  @Test
  void callsOutOfTurnAreRefused() {
    assertThatIllegalStateException().isThrownBy(() -> link.receive(records));
    for (int batch = 1; batch <= link.capacity(); batch++) {
      link.send(NONE, 0, batch);
    }
    assertThatIllegalStateException().isThrownBy(() -> link.send(NONE, 0, 100));
    assertThatIllegalStateException().isThrownBy(() -> link.step(new long[1], records));
    assertThatIllegalStateException().isThrownBy(() -> link.read("a"));
  }
}

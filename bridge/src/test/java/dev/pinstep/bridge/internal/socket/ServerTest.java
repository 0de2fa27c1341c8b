package dev.pinstep.bridge.internal.socket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.Frames;
import dev.pinstep.bridge.internal.protocol.Protocol;
import dev.pinstep.bridge.internal.protocol.Shape;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is let in. After each refusal the invited peer must still be welcome. */
class ServerTest {
  private final Server server = new Server();
  private final Invitation invitation = invite();
  private final String token = Peer.tokenOf(invitation);

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void itListensOnLoopbackOnly() {
    assertThat(server.address().getAddress().isLoopbackAddress()).isTrue();
    assertThat(invitation.environment())
        .containsEntry("PINSTEP_PORT", Integer.toString(server.address().getPort()));
  }

  @Test
  void everyInvitationHasATokenOfItsOwn() {
    assertThat(token).matches("[0-9a-f]{32}").isNotEqualTo(Peer.tokenOf(invite()));
  }

  @Test
  void aWrongTokenIsRefused() throws IOException {
    assertHelloRefused("0100 0100", "0".repeat(32), "the token is wrong");
    assertHelloRefused("0100 0100", "", "the token is wrong");
    assertWelcome();
  }

  @Test
  void anotherVersionOrRoleIsRefusedEvenWithTheToken() throws IOException {
    assertHelloRefused("0200 0100", token, "this server speaks version 1, not 2");
    assertHelloRefused("0100 0900", token, "this server has no role 9");
    assertWelcome();
  }

  @Test
  void aTokenAdmitsOnePeer() throws IOException {
    assertWelcome();
    assertHelloRefused("0100 0100", token, "the token is wrong");
  }

  @Test
  void aWithdrawnInvitationAdmitsNobody() throws IOException {
    invitation.withdraw();

    assertHelloRefused("0100 0100", token, "the token is wrong");
    assertThatThrownBy(invitation::accept)
        .isInstanceOf(BridgeException.class)
        .hasMessage("the agent never connected");
  }

  @ParameterizedTest
  @CsvSource({
    "01100000 0100 0000, a frame of 4097 bytes is over the limit of 4096",
    "00000000 8101 0000, the first frame must be a HELLO",
    "02000000 0100 0000 5053, the first frame must be a HELLO"
  })
  void rubbishIsRefused(String bytes, String reason) throws IOException {
    try (Peer stranger = new Peer(server)) {
      stranger.sendBytes(bytes);
      assertRefused(stranger, reason);
    }
    assertWelcome();
  }

  @Test
  void peersThatStallOrVanishInMidFrameHoldNobodyUp() throws IOException {
    try (Peer stalled = new Peer(server);
        Peer vanished = new Peer(server)) {
      stalled.sendBytes("2800");
      vanished.sendBytes("28000000 0100 0000 5053");
      vanished.hangUp();
      assertWelcome();
    }
  }

  @Test
  void aSilentPeerIsSentAway() {
    EmbeddedChannel channel = new EmbeddedChannel(new Handshake(shown -> Optional.empty()));
    channel.advanceTimeBy(Handshake.SECONDS_TO_SAY_HELLO, TimeUnit.SECONDS);
    channel.runPendingTasks();

    assertThat(channel.<ByteBuffer>readOutbound())
        .isEqualTo(Frames.ofText(Protocol.REFUSED, "no HELLO came"));
    assertThat(channel.isOpen()).isFalse();
  }

  private Invitation invite() {
    return server.invite(new Shape(70, 3, 2), Duration.ofMinutes(1));
  }

  private void assertHelloRefused(String identity, String shown, String reason) throws IOException {
    try (Peer stranger = new Peer(server)) {
      stranger.hello(identity, shown);
      assertRefused(stranger, reason);
    }
  }

  private static void assertRefused(Peer stranger, String reason) throws IOException {
    assertThat(stranger.receive()).isEqualTo("0300:" + Peer.hex(reason));
    assertThat(stranger.isHungUpOn()).isTrue();
  }

  private void assertWelcome() throws IOException {
    try (Peer agent = new Peer(server)) {
      agent.hello("0100 0100", token);
      assertThat(agent.receive()).isEqualTo("0200:46000000" + "03000000" + "02000000");
      invitation.accept().close();
    }
  }
}

package dev.pinstep.bridge.internal.socket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pinstep.bridge.internal.protocol.Frames;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.CorruptedFrameException;
import io.netty.handler.codec.TooLongFrameException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class FrameCodecTest {
  private static final int VALUE_OPCODE = 0x0182;
  private static final int WRITTEN_OPCODE = 0x0183;

  private static final String VALUE_01X = "03000000" + "8201" + "0000" + "303178";
  private static final String WRITTEN = "00000000" + "8301" + "0000";

  private final EmbeddedChannel channel = new EmbeddedChannel(new FrameCodec(3));

  @Test
  void aFrameGoesOutAsTheProtocolDescribesIt() {
    channel.writeOutbound(Frames.ofText(VALUE_OPCODE, "01x"));

    ByteBuf bytes = channel.readOutbound();
    assertThat(ByteBufUtil.hexDump(bytes)).isEqualTo(VALUE_01X);
    bytes.release();
  }

  @Test
  void framesArriveWholeHoweverTheStreamIsCut() {
    String stream = VALUE_01X + WRITTEN;
    for (int first = 0; first <= stream.length(); first += 2) {
      for (int second = first; second <= stream.length(); second += 2) {
        feed(stream.substring(0, first));
        feed(stream.substring(first, second));
        feed(stream.substring(second));

        assertThat(channel.<ByteBuffer>readInbound()).isEqualTo(Frames.ofText(VALUE_OPCODE, "01x"));
        assertThat(channel.<ByteBuffer>readInbound()).isEqualTo(Frames.ofText(WRITTEN_OPCODE, ""));
        assertThat(channel.inboundMessages()).isEmpty();
      }
    }
  }

  @Test
  void anOversizedFrameIsRefusedByItsHeaderAndNothingAfterItIsRead() {
    assertThatThrownBy(() -> feed("04000000" + "8201" + "0000"))
        .isInstanceOf(TooLongFrameException.class)
        .hasMessage("a frame of 4 bytes is over the limit of 3");
    feed(WRITTEN);
    assertThat(channel.inboundMessages()).isEmpty();
  }

  @Test
  void aLengthWithItsTopBitSetIsOversizedAndNotNegative() {
    assertThatThrownBy(() -> feed("ffffffff" + "8201" + "0000"))
        .isInstanceOf(TooLongFrameException.class);
  }

  @Test
  void aReservedFieldMustBeZero() {
    assertThatThrownBy(() -> feed("00000000" + "8301" + "0100"))
        .isInstanceOf(CorruptedFrameException.class);
  }

  @Test
  void aFrameThatIsCutShortIsNeverDelivered() {
    feed(VALUE_01X.substring(0, VALUE_01X.length() - 2));

    assertThat(channel.finish()).isFalse();
  }

  private void feed(String hex) {
    channel.writeInbound(Unpooled.wrappedBuffer(HexFormat.of().parseHex(hex)));
  }
}

package dev.pinstep.bridge.internal.socket;

import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.pinstep.bridge.internal.protocol.Frames;
import java.nio.ByteBuffer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class DamagedFramesTest {
  @Property(seed = "6", tries = 500)
  void anyPayloadAndWhateverFollowsItIsDecodedOrRefused(
      @ForAll @IntRange(max = 3) int opcode,
      @ForAll @Size(max = 48) byte[] payload,
      @ForAll @Size(max = 12) byte[] tail) {
    ByteBuffer stream = Frames.allocate(payload.length + tail.length);
    stream.putInt(payload.length).putInt(opcode).put(payload).put(tail);
    assertThatNoException().isThrownBy(() -> ProtocolFuzzer.fuzzerTestOneInput(stream.array()));
  }
}

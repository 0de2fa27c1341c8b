package dev.pinstep.scoreboards.internal.predict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Outputs;
import dev.pinstep.model.Setup;
import dev.pinstep.model.Trace;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.conditions.Timing;
import dev.pinstep.scoreboards.internal.conditions.Timing.Latency;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorPredictorTest {
  /** A clone that gives what was predicted, and X wherever the prediction does not care. */
  private static final class Barest implements Device, VectorPredictor.Listener {
    private final Trace outputs;
    private final Trace inputs = new Trace(1);
    private long careBits;
    private long careNow;
    private long countedTo;
    private int given;
    private long end;

    Barest(int words) {
      outputs = new Trace(words);
    }

    @Override
    public void change(long cycle, long packed, long[] value, long[] care) {
      long[] record = new long[1 + (2 * value.length)];
      record[0] = cycle;
      for (int word = 0; word < value.length; word++) {
        record[1 + word] = value[word];
        record[1 + value.length + word] = ~care[word];
      }
      outputs.addAll(record, 1);
      inputs.add(cycle, packed, 0);
      countTo(cycle);
      careNow = Arrays.stream(care).map(Long::bitCount).sum();
    }

    long countTo(long cycle) {
      careBits += careNow * (cycle - countedTo);
      countedTo = cycle;
      return careBits;
    }

    @Override
    public int capacity() {
      return 1;
    }

    @Override
    public void send(long[] changes, int count, long until) {
      for (int i = 0; i < count; i++) {
        assertThat(inputs.value(inputs.at(changes[2 * i]), 0)).isEqualTo(changes[(2 * i) + 1]);
      }
      end = until;
    }

    @Override
    public void receive(Trace trace) {
      for (; given < outputs.size() && outputs.cycle(given) < end; given++) {
        trace.add(outputs.cycle(given), outputs.read(given, new Outputs(outputs.words())));
      }
    }

    @Override
    public void close() {}
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "2, 5, 0", "0, 0, 3", "3, 1, 7"})
  void theForecastIsAllThatTheScoreboardComparesAndNoMore(int input, int output, int settle) {
    Conditions ideal = Fixtures.ideal("lc75878");
    Latency own = new Latency(input, output, settle);
    Timing timing = new Timing(new Latency(2, 1, 0), Map.of("p", own, "seg", own), 1);
    Conditions conditions =
        new Conditions(
            ideal.chip(),
            ideal.timebase(),
            ideal.font(),
            timing,
            Setup.Phase.FIXED,
            Set.of("lc75878.format-1-10"),
            Map.of(),
            Set.of("vlcd0"),
            false,
            16);
    TestCase test =
        Fixtures.directed("lc75878", "random").withTraffic(traffic -> traffic.lasting(200_000));
    Barest clone = new Barest(ideal.chip().pins().outputWords());
    long cycles = VectorPredictor.play(conditions, test.stimulus(), clone).orElseThrow();

    Verdict verdict = Cosim.run(conditions, clone, test);
    assertThat(verdict.failure()).isEmpty();
    assertThat(verdict.cycles()).isEqualTo(cycles);
    assertThat(verdict.comparedBits()).isEqualTo(clone.countTo(cycles));
  }

  @Test
  void pollingHasNoForecastButAPlainReadHas() {
    Conditions conditions = Fixtures.ideal("lc7981");
    VectorPredictor.Listener nobody = (cycle, inputs, value, care) -> {};
    TestCase polling = Fixtures.directed("lc7981", "busy-polling");
    assertThat(VectorPredictor.play(conditions, polling.stimulus(), nobody)).isEmpty();
    TestCase reading = Fixtures.directed("lc7981", "read");
    assertThat(VectorPredictor.play(conditions, reading.stimulus(), nobody)).isPresent();
  }
}

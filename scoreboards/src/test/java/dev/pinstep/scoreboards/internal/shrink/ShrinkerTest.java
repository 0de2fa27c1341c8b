package dev.pinstep.scoreboards.internal.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinstep.model.Bits;
import dev.pinstep.model.Pin;
import dev.pinstep.model.Span;
import dev.pinstep.model.Trace;
import dev.pinstep.model.ccb.Duty;
import dev.pinstep.model.lc75878.Lc75878Host;
import dev.pinstep.scoreboards.Fixtures;
import dev.pinstep.scoreboards.internal.catalogue.TestCase;
import dev.pinstep.scoreboards.internal.conditions.Conditions;
import dev.pinstep.scoreboards.internal.drive.Device;
import dev.pinstep.scoreboards.internal.predict.ModelDevice;
import dev.pinstep.scoreboards.internal.run.Cosim;
import dev.pinstep.scoreboards.internal.run.Verdict;
import dev.pinstep.scoreboards.internal.script.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The clone here is an LC75878 whose INH is not connected. */
class ShrinkerTest {
  private static final Conditions CONDITIONS = Fixtures.ideal("lc75878");

  private int runs;

  /** The fault shows only in a script with a step that begins like this. */
  private String trigger = "";

  @Test
  void stepsAreDroppedAndValuesMadeTheLeast() {
    Shrinker.Result result = shrink(ShrinkerTest::busy, () -> false).orElseThrow();
    assertThat(lines(result)).containsExactly("ports 0x0", "inhibit on");
    assertThat(result.before()).isBetween(43, 44);
    assertThat(result.finished()).isTrue();
  }

  @Test
  void theBestSoFarIsKeptWhenTheTimeIsUp() {
    Shrinker.Result result = shrink(ShrinkerTest::busy, () -> runs >= 1).orElseThrow();
    assertThat(runs).isEqualTo(1);
    assertThat(result.finished()).isFalse();
    assertThat(result.steps()).hasSize(22).noneMatch(Step::waits);
  }

  @Test
  void aTransferIsNotShortenedToALengthThatBreaksARule() {
    trigger = "send 0x4B";
    Shrinker.Result result =
        shrink(
                lcd -> {
                  lcd.send(Lc75878Host.ADDRESS, Bits.parse("1111 0000 0 0 0 00 101"));
                  lcd.inhibit(true);
                },
                () -> false)
            .orElseThrow();
    assertThat(lines(result)).containsExactly("send 0x4B 00000000 00000101", "inhibit on");
  }

  @Test
  void aPinChangeKeepsTheWaitThatHoldsIt() {
    Shrinker.Result result =
        shrink(
                lcd -> {
                  lcd.ports(5);
                  lcd.pin("inh_n", 0);
                  lcd.pause(Span.cycles(9));
                },
                () -> false)
            .orElseThrow();
    assertThat(lines(result)).endsWith("wait 9 cycles").hasSize(3);
  }

  @Test
  void anExpectationThatTheModelFailsTooIsNotShrunk() {
    Consumer<Lc75878Host> wrong =
        lcd -> {
          lcd.contrast(3, true);
          lcd.ports(5);
          lcd.expectPin("p", 6);
        };
    assertThat(shrink(wrong, () -> false)).isEmpty();
    assertThat(runs).isGreaterThan(2);
  }

  private static void busy(Lc75878Host lcd) {
    for (int i = 0; i < 20; i++) {
      lcd.block(i % 5, Duty.EIGHTH, Bits.parse("1011"));
      lcd.pause(Span.ticks(100));
    }
    lcd.ports(0xD);
    lcd.show();
    lcd.inhibit(true);
    lcd.show();
  }

  private static List<String> lines(Shrinker.Result result) {
    return result.steps().stream().map(Step::toString).toList();
  }

  private Optional<Shrinker.Result> shrink(Consumer<Lc75878Host> steps, BooleanSupplier timeIsUp) {
    TestCase test = Fixtures.plain("test", "", Lc75878Host.class, steps);
    Verdict failed = Cosim.run(CONDITIONS, new Uninhibited(), test);
    return Shrinker.shrink(
        CONDITIONS,
        test.stimulus(),
        failed,
        candidate -> {
          runs++;
          return Optional.of(Cosim.run(CONDITIONS, new Uninhibited(), candidate))
              .filter(verdict -> isTriggered(candidate, verdict));
        },
        timeIsUp);
  }

  private boolean isTriggered(TestCase test, Verdict verdict) {
    List<Step> steps = new ArrayList<>();
    verdict
        .failure()
        .ifPresent(failure -> verdict.evidence().steps(test.stimulus(), failure, steps::add));
    return steps.stream().anyMatch(step -> step.toString().startsWith(trigger));
  }

  /** A model that sees INH low only during the power-on reset. */
  private static final class Uninhibited implements Device {
    private final Device model = new ModelDevice(CONDITIONS);
    private final long inhibit = CONDITIONS.chip().pins().inputMask(Pin.Role.RESET);
    private long seenHigh;

    @Override
    public int capacity() {
      return model.capacity();
    }

    @Override
    public void send(long[] changes, int count, long end) {
      long[] seen = changes.clone();
      for (int i = 0; i < count; i++) {
        seenHigh |= seen[2 * i + 1] & inhibit;
        seen[2 * i + 1] |= seenHigh;
      }
      model.send(seen, count, end);
    }

    @Override
    public void receive(Trace outputs) {
      model.receive(outputs);
    }

    @Override
    public void close() {}
  }
}

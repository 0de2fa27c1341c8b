package dev.pinstep.sim.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Puts a clone on the bench for a test, or for each test of a class. The nearest annotation counts.
 *
 * <p>A test, and its {@code @BeforeEach} and {@code @AfterEach} methods, can then take a {@link
 * Simulation} and the chip's typed {@link dev.pinstep.model.Host}, which drive one freshly
 * powered-on clone. A test factory can take the {@link ChipTests}.
 *
 * <pre>{@code
 * @Test
 * @OnBench("lcd.toml")
 * void portsFollowTheControlWord(Lc75878Host lcd) {
 *   lcd.ports(0b0101);
 *   lcd.expectPin("p", 0b0101);
 * }
 * }</pre>
 *
 * <p>What the annotation leaves open comes from the JUnit configuration parameters {@code
 * pinstep.sim}, {@code pinstep.transport}, {@code pinstep.seed}, {@code pinstep.out} and {@code
 * pinstep.waves}. If it names a simulator or a transport, the first two are both ignored.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@ExtendWith(BenchExtension.class)
public @interface OnBench {
  /** A bench file, from the working folder, or a chip's name for its bundled clone. */
  String value();

  /** {@code verilator}, the default, or {@code icarus}. */
  String sim() default "";

  /** {@code socket}, the default, or {@code jna} for fast single steps on Verilator. */
  String transport() default "";

  /** The seed from which each test's own derives; by default 1. */
  long seed() default Settings.OPEN_SEED;

  /** The folder under which each test leaves its files; by default {@code target/pinstep-out}. */
  String out() default "";

  /** Whether each test writes the clone's signals to {@code waves.vcd}. */
  boolean waves() default false;

  /** Whether {@link Simulation#read} and {@link Simulation#write} work. It slows Verilator down. */
  boolean signals() default false;
}

package dev.pinstep.sim.junit;

import dev.pinstep.model.Host;
import dev.pinstep.model.InputException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** Gives tests what {@link OnBench} promises, and makes the last check when each ends. */
final class BenchExtension implements ParameterResolver, AfterEachCallback {
  private static final Namespace NAMESPACE = Namespace.create(BenchExtension.class);

  /** How a test's unique id numbers the runs of a repeated or parameterised test. */
  private static final Pattern INVOCATION = Pattern.compile("invocation:#(\\d+)]");

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == Simulation.class || type == ChipTests.class || Host.class.isAssignableFrom(type);
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    if (context.getTestMethod().isEmpty()) {
      throw new InputException(
          "each test has a %s of its own; take it in the test, or in a @BeforeEach method"
              .formatted(type.getSimpleName()));
    }
    BuiltBench built =
        context
            .getRoot()
            .getStore(NAMESPACE)
            .getOrComputeIfAbsent(
                Settings.of(nearest(context), context::getConfigurationParameter),
                BuiltBench::new,
                BuiltBench.class);
    Consumer<String> warnings = warning -> context.publishReportEntry("warning", warning);
    if (type == ChipTests.class) {
      return new ChipTests(built, warnings);
    }
    LiveRun run =
        context
            .getStore(NAMESPACE)
            .getOrComputeIfAbsent(
                LiveRun.class, key -> new LiveRun(built, name(context), warnings), LiveRun.class);
    Simulation simulation = new Simulation(built.chip(), run);
    return type == Simulation.class ? simulation : simulation.host(type.asSubclass(Host.class));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    LiveRun run = context.getStore(NAMESPACE).remove(LiveRun.class, LiveRun.class);
    if (run != null) {
      run.finish();
      // A test that was cut short has its reason, and "nothing was compared" must not replace it.
      if (context.getExecutionException().isEmpty()) {
        run.throwFailure();
      }
    }
  }

  private static OnBench nearest(ExtensionContext context) {
    Optional<OnBench> own = AnnotationSupport.findAnnotation(context.getElement(), OnBench.class);
    return own.orElseGet(() -> nearest(context.getParent().orElseThrow()));
  }

  /** Returns a name for the test's folder, which no test running beside it has. */
  private static String name(ExtensionContext context) {
    return context.getRequiredTestClass().getName().replace('$', '.')
        + "."
        + context.getRequiredTestMethod().getName()
        + INVOCATION
            .matcher(context.getUniqueId())
            .results()
            .map(number -> "-" + number.group(1))
            .collect(Collectors.joining());
  }
}

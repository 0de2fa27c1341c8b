package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Host;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Says;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a typed host API offers. It turns calls and lines of scripts into {@link Step}s.
 */
public final class Vocabulary {
  private static final ClassValue<Vocabulary> OF_HOST =
      new ClassValue<>() {
        @Override
        protected Vocabulary computeValue(Class<?> host) {
          return new Vocabulary(host);
        }
      };

  private final Map<Method, Verb> verbs = new LinkedHashMap<>();

  private Vocabulary(Class<?> host) {
    if (!host.isInterface()) {
      throw new InputException(host.getName() + " has to be an interface");
    }
    Method[] methods = host.getMethods();
    Arrays.sort(methods, Comparator.comparing(Method::toString));
    for (Method method : methods) {
      if (method.isAnnotationPresent(Says.class)) {
        verbs.put(method, new Verb(method));
      } else if (Modifier.isAbstract(method.getModifiers())) {
        throw new InputException(method + " needs @Says, or a default body made of steps");
      }
    }
  }

  /** Returns the vocabulary of a host API. */
  public static Vocabulary of(Class<? extends Host> host) {
    return OF_HOST.get(host);
  }

  /** Returns a host that does nothing itself, but hands each call on as a step. */
  public <H extends Host> H speaker(Class<H> host, Function<Step, @Nullable Object> listener) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          Verb verb = verbs.get(method);
          if (verb != null) {
            return listener.apply(verb.step(arguments == null ? List.of() : List.of(arguments)));
          }
          return method.isDefault()
              ? InvocationHandler.invokeDefault(proxy, method, arguments)
              : method.invoke(listener, arguments);
        };
    return host.cast(Proxy.newProxyInstance(host.getClassLoader(), new Class<?>[] {host}, handler));
  }

  /** Returns the words of every step, with its arguments in braces. */
  public List<String> synopsis() {
    return verbs.values().stream().map(Verb::toString).sorted().toList();
  }

  /** Reads a line, or returns null with the line marked where that failed. */
  @Nullable Step parse(Line line) {
    for (Verb verb : verbs.values()) {
      line.rewind();
      Step step = verb.parse(line);
      if (step != null) {
        return step;
      }
    }
    return null;
  }
}

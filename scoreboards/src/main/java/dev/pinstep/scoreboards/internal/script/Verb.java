package dev.pinstep.scoreboards.internal.script;

import dev.pinstep.model.Host;
import dev.pinstep.model.InputException;
import dev.pinstep.model.Says;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** A method of a host API, with the words that {@link Says} gives it. */
final class Verb {
  private static final Pattern PART = Pattern.compile("\\{([^ }]+)(?: (\\w+)\\.\\.(\\w+))?}|\\S+");

  /** A fixed word, or the place of an argument. */
  private record Part(String word, @Nullable Parameter parameter) {}

  private final Method method;
  private final List<Part> parts = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();

  Verb(Method method) {
    this.method = method;
    String words = method.getAnnotation(Says.class).value();
    if (StringUtils.countMatches(words, '{') != method.getParameterCount()
        || words.startsWith("{")) {
      throw new InputException(
          method + ": @Says needs a word first, and one {name} for each argument");
    }
    Matcher part = PART.matcher(words);
    while (part.find()) {
      Parameter parameter = null;
      if (part.group(1) != null) {
        Class<?> type = method.getParameterTypes()[parameters.size()];
        parameter = Parameter.of(part.group(1), type, part.group(2), part.group(3));
        parameters.add(parameter);
      }
      parts.add(new Part(part.group(), parameter));
    }
  }

  /** Makes a step of a call, whose arguments it checks. */
  Step step(List<Object> arguments) {
    List<Object> kept = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Parameter parameter = parameters.get(i);
      Object argument = arguments.get(i);
      if (!parameter.allows(argument)) {
        throw new InputException(
            "%s: expected %s, but got %s"
                .formatted(method.getName(), parameter.expected(), parameter.print(argument)));
      }
      kept.add(argument instanceof byte[] bytes ? bytes.clone() : argument);
    }
    return new Step(this, List.copyOf(kept));
  }

  /** Reads a whole line as this verb, or returns null with the line marked where that failed. */
  @Nullable Step parse(Line line) {
    List<Object> arguments = new ArrayList<>();
    for (Part part : parts) {
      if (part.parameter != null) {
        Object argument = part.parameter.parse(line);
        if (argument == null) {
          return null;
        }
        arguments.add(argument);
      } else if (!line.take(part.word)) {
        return null;
      }
    }
    return line.takeEnd() ? new Step(this, List.copyOf(arguments)) : null;
  }

  /** Returns the steps in which one of some arguments is simpler. */
  List<Step> simpler(List<Object> arguments) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      for (Object value : parameters.get(i).simpler(arguments.get(i))) {
        List<Object> changed = new ArrayList<>(arguments);
        changed.set(i, value);
        steps.add(new Step(this, List.copyOf(changed)));
      }
    }
    return steps;
  }

  /** Tells whether this is one of some methods of {@link Host}. */
  boolean isOneOf(String... names) {
    return method.getDeclaringClass() == Host.class && List.of(names).contains(method.getName());
  }

  String print(List<Object> arguments) {
    Iterator<Object> next = arguments.iterator();
    return parts.stream()
        .map(part -> part.parameter == null ? part.word : part.parameter.print(next.next()))
        .collect(Collectors.joining(" "));
  }

  @Nullable Object invoke(Host host, List<Object> arguments) {
    try {
      return method.invoke(host, arguments.toArray());
    } catch (InvocationTargetException e) {
      throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
    } catch (IllegalAccessException e) {
      throw new InputException(method.getDeclaringClass() + " has to be public", e);
    }
  }

  /** Returns the verb's words, with its arguments in braces. */
  @Override
  public String toString() {
    return parts.stream().map(Part::word).collect(Collectors.joining(" "));
  }
}

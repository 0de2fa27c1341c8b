package dev.pinstep.cli;

import dev.pinstep.bridge.internal.protocol.Link;
import dev.pinstep.model.Chip;
import dev.pinstep.scoreboards.Scenario;
import dev.pinstep.sim.SimulatorException;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/** The signatures that code outside Pinstep can see, found by reflection. */
record JavaApi(List<Class<?>> types) {
  private static final Pattern OWN_TYPE = Pattern.compile("dev\\.pinstep\\.[\\w.$]+");
  private static final Set<String> AUTOMATIC =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  /** Returns the visible types of every module, outside the {@code internal} packages. */
  static JavaApi ofProduct() throws Exception {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> member :
        List.of(Chip.class, Link.class, Scenario.class, SimulatorException.class, Main.class)) {
      Path module = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem jar = Files.isDirectory(module) ? null : FileSystems.newFileSystem(module)) {
        for (String name : classNames(jar == null ? module : jar.getPath("/"))) {
          types.add(Class.forName(name, false, member.getClassLoader()));
        }
      }
    }
    return new JavaApi(types.stream().filter(JavaApi::isVisible).toList());
  }

  private static List<String> classNames(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve("dev/pinstep"))) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".class") && !name.contains("/internal/"))
          .map(name -> StringUtils.substringBeforeLast(name, ".").replace('/', '.'))
          .toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** Returns a line for each type, supertype and member. */
  List<String> signatures() {
    return types.stream()
        .flatMap(type -> describe(type).map(line -> type.getName() + ": " + line))
        .map(line -> line.replace("java.lang.", ""))
        .toList();
  }

  /** Returns the signatures that name a type of Pinstep's which is not itself part of this API. */
  List<String> leaks() {
    List<String> names = types.stream().map(Class::getName).toList();
    return signatures().stream()
        .filter(
            line ->
                OWN_TYPE
                    .matcher(line.replace("...", "[]"))
                    .results()
                    .anyMatch(found -> !names.contains(found.group())))
        .toList();
  }

  private static Stream<String> describe(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .filter(parent -> !parent.equals(Object.class))
            .map(parent -> "is a " + parent.getTypeName());
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !AUTOMATIC.contains(member.getName()))
            .map(JavaApi::describe);
    String kind = Modifier.toString(type.getModifiers()) + (type.isInterface() ? "" : " class");
    return Stream.of(Stream.of(kind), supertypes, members).flatMap(Function.identity());
  }

  private static String describe(Member member) {
    String owner = member.getDeclaringClass().getName();
    if (member instanceof Field field) {
      return field.toGenericString().replace(owner + ".", "") + constant(field);
    }
    String text = ((Executable) member).toGenericString().replace(owner + ".", "");
    if (member instanceof Method method && method.getDefaultValue() != null) {
      return text + " default " + ArrayUtils.toString(method.getDefaultValue());
    }
    return member instanceof Constructor ? text.replace(owner + "(", "new(") : text;
  }

  /** Users' compilers copy a constant into their classes, so its value is promised too. */
  private static String constant(Field field) {
    boolean inlined = field.getType().isPrimitive() || field.getType() == String.class;
    try {
      return inlined && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}

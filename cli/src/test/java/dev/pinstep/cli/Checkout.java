package dev.pinstep.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The real launcher, in a checkout whose jar is up to date and only points at the classes here. */
record Checkout(Path root) {
  static Checkout in(Path root) throws IOException {
    Path target = Files.createDirectories(root.resolve("cli/target"));
    Files.createDirectory(root.resolve("rtl"));
    Files.createFile(root.resolve("pom.xml"));
    Files.copy(
        Pinstep.ROOT.resolve("pinstep"),
        root.resolve("pinstep"),
        StandardCopyOption.COPY_ATTRIBUTES);

    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(target.resolve("pinstep.jar")), manifest).close();
    Files.writeString(target.resolve("pinstep.sources"), "pom.xml\n");
    return new Checkout(root);
  }

  /** Starts the command in a process of its own, with no locale but what the variables give. */
  Process start(Path printed, Map<String, String> variables, List<?> arguments) throws IOException {
    // A build that runs in a shell's background would hand on its deafness to Ctrl-C.
    List<String> words = new ArrayList<>(List.of("env", "--default-signal=INT", "./pinstep"));
    arguments.forEach(argument -> words.add(argument.toString()));
    ProcessBuilder builder = new ProcessBuilder(words).directory(root.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.equals("LANG") || name.startsWith("LC_"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PINSTEP_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    environment.putAll(variables);
    return builder.redirectErrorStream(true).redirectOutput(printed.toFile()).start();
  }
}

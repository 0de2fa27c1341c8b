package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** One run of the command, in this JVM. */
record Pinstep(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("pinstep.root"));

  /** Runs a command. Arguments that are lists are spliced in. */
  static Pinstep run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Stream.of(arguments)
            .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
            .map(String::valueOf)
            .toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Pinstep(status, out.toString(), err.toString());
  }

  /** Runs a command in a JVM of its own, in a folder, with options and variables of its own. */
  static Pinstep fork(
      Path folder, List<String> options, Map<String, String> variables, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Path errors = Files.createTempFile(folder, "stderr", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
    builder.environment().putAll(variables);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Pinstep(process.waitFor(), out, Files.readString(errors));
  }

  /** Returns a file of the corpus, or skips the test if there is no corpus. */
  static Path corpus(String name) {
    String folder = System.getenv("PINSTEP_CORPUS");
    assumeTrue(StringUtils.isNotEmpty(folder), "PINSTEP_CORPUS is not set");
    return Path.of(folder, name);
  }

  /** Returns the options for "icarus", "verilator" or "jna". */
  static List<String> backEnd(String name) {
    return name.equals("jna") ? List.of("--transport", "jna") : List.of("--sim", name);
  }

  static JsonObject results(Path folder) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("results.json")))
        .getAsJsonObject();
  }

  static JsonObject firstTest(Path folder) throws IOException {
    return results(folder).getAsJsonArray("tests").get(0).getAsJsonObject();
  }

  /** Asserts the exit status, and shows what was printed if it is another. */
  Pinstep expect(int expected) {
    assertThat(status).as("the status of a run that printed%n%s%s", out, err).isEqualTo(expected);
    assertThat(out + err).doesNotContain("\tat dev.pinstep");
    return this;
  }
}

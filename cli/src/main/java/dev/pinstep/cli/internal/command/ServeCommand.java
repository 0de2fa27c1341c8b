package dev.pinstep.cli.internal.command;

import dev.pinstep.cli.internal.option.Benches;
import dev.pinstep.cli.internal.option.OptionValues;
import dev.pinstep.cli.internal.option.ResultsOption;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.catalogue.Chips;
import dev.pinstep.scoreboards.internal.files.TextFiles;
import dev.pinstep.sim.internal.serve.Service;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pinstep serve}. */
@Command(
    name = "serve",
    sortOptions = false,
    description = "Offer the scoreboards to cocotb tests.",
    footer =
        "%nThe token is that of --token-file, else of PINSTEP_TOKEN, else a new one is printed.")
final class ServeCommand extends ChipSubcommand {
  private static final int MAX_PORT = 65_535;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: 127.0.0.1).")
  private String host = "127.0.0.1";

  @Option(names = "--port", paramLabel = "N", description = "The port (default: any that is free).")
  private int port;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Holds the token that clients must show: 32 hexadecimal digits.")
  private @Nullable Path tokenFile;

  @Option(
      names = "--until-eof",
      description = "End when standard input does, so as not to outlive the parent process.")
  private boolean untilEof;

  @Mixin private ResultsOption output = new ResultsOption();

  @Override
  public Integer call() throws IOException {
    InetSocketAddress wanted = address();
    Optional<String> given = givenToken();
    String token = given.orElseGet(Service::newToken);
    Chips chips = chips();
    try (Service service =
        new Service(
            wanted, token, name -> Benches.find(name, chips), output.folder(), this::print)) {
      if (!wanted.getAddress().isLoopbackAddress()) {
        warn("the connection is not encrypted, and whoever has the token can have your files read");
      }
      String literal = wanted.getAddress().getHostAddress();
      String shown = wanted.getAddress() instanceof Inet6Address ? "[" + literal + "]" : literal;
      print("PINSTEP_SERVER=" + shown + ":" + service.address().getPort());
      if (given.isEmpty()) {
        print("PINSTEP_TOKEN=" + token);
      }
      awaitEnd();
    }
    return ExitStatus.PASSED;
  }

  @SuppressWarnings("AddressSelection") // One address is listened on, and printed.
  private InetSocketAddress address() {
    OptionValues.requireRange("--port", port, 0, MAX_PORT);
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new InputException("--host must be an address of this machine, not \"" + host + '"');
    }
    return address;
  }

  private Optional<String> givenToken() {
    return tokenFile != null
        ? Optional.of(TextFiles.read(tokenFile).strip())
        : Optional.ofNullable(System.getenv("PINSTEP_TOKEN")).filter(token -> !token.isEmpty());
  }

  private void awaitEnd() throws IOException {
    if (untilEof) {
      System.in.transferTo(OutputStream.nullOutputStream());
      return;
    }
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void print(String line) {
    out().println(line.replaceAll("\\p{Cc}", "?"));
    out().flush();
  }
}

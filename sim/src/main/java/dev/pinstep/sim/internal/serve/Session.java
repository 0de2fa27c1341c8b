package dev.pinstep.sim.internal.serve;

import dev.pinstep.bridge.internal.protocol.Batch;
import dev.pinstep.bridge.internal.protocol.BridgeException;
import dev.pinstep.bridge.internal.protocol.Client;
import dev.pinstep.bridge.internal.protocol.Reply;
import dev.pinstep.bridge.internal.protocol.Request;
import dev.pinstep.model.InputException;
import dev.pinstep.scoreboards.internal.run.Coverage;
import dev.pinstep.scoreboards.internal.text.Frequencies;
import dev.pinstep.sim.internal.bench.Bench;
import dev.pinstep.sim.internal.portmap.PortShape;
import dev.pinstep.sim.internal.run.Clocks;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers the requests of one test, on that test's own thread. */
final class Session {
  private final Client client;
  private final Function<String, Bench> benches;
  private final Folders folders;
  private final Consumer<String> log;

  private @Nullable String name;
  private @Nullable Clocks clocks;
  private @Nullable Attachment attachment;
  private @Nullable PortDriver portDriver;
  private boolean driving;

  Session(Client client, Function<String, Bench> benches, Folders folders, Consumer<String> log) {
    this.client = client;
    this.benches = benches;
    this.folders = folders;
    this.log = log;
  }

  /** Returns once the test has gone. */
  void serve() {
    try {
      while (true) {
        client.send(answer(client.receive()));
      }
    } catch (BridgeException e) {
      if (attachment == null || !attachment.isJudged()) {
        log.accept("LOST %s: %s".formatted(name == null ? "a client" : name, e.getMessage()));
      }
    } finally {
      if (name != null) {
        folders.release(name);
      }
      if (attachment != null) {
        attachment.close();
      }
    }
  }

  private Reply answer(Request request) {
    try {
      if (request instanceof Request.Attach attach) {
        return attach(attach);
      } else if (request instanceof Request.Declare declare) {
        return declare(declare.ports());
      } else if (request instanceof Request.Samples samples) {
        attachment().take(samples.batch());
        return standing();
      } else if (request instanceof Request.Play play) {
        return whileDriving(() -> portDriver().play(Path.of(play.script())));
      }
      return switch ((Request.Plain) request) {
        case POWER_ON -> whileDriving(() -> portDriver().powerOn());
        case OSCILLATE -> portDriver().oscillate();
        case MORE -> new Reply.Declined("nothing is being played");
        case PICTURE -> new Reply.Done(attachment().picture().rows());
        case COVERAGE -> coverage(attachment().coverage());
        case JUDGE -> judge(false);
        case GRADE -> judge(true);
      };
    } catch (InputException | InvalidPathException e) {
      return new Reply.Declined(String.valueOf(e.getMessage()));
    }
  }

  private Reply attach(Request.Attach request) {
    if (clocks != null) {
      throw new InputException("a connection serves one attachment; open another");
    }
    Bench bench = benches.apply(request.bench());
    List<String> fields = PortRoles.of(bench);
    clocks = new Clocks(bench, hertz(request.clock()), hertz(request.oscillator()));
    name = folders.claim(request.name());
    return new Reply.Done(fields);
  }

  private static OptionalLong hertz(String text) {
    return text.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Frequencies.hertz(text));
  }

  private Reply declare(List<Request.Port> ports) {
    if (clocks == null || attachment != null) {
      throw new InputException("DECLARE comes once, after ATTACH");
    }
    attachment =
        new Attachment(
            clocks,
            ports.stream()
                .map(port -> new PortShape(port.name(), port.width(), port.lowIndex()))
                .toList());
    portDriver = new PortDriver(attachment, this::drive);
    return Reply.Done.of();
  }

  private Reply whileDriving(Runnable action) {
    if (driving) {
      throw new InputException("the pins are being driven already; await one script at a time");
    }
    driving = true;
    try {
      action.run();
    } finally {
      driving = false;
    }
    return standing();
  }

  /** Has the test drive a batch, and answers it until it asks for more. */
  private void drive(Batch batch) {
    client.send(new Reply.Drive(batch));
    for (Request next = client.receive();
        !next.equals(Request.Plain.MORE);
        next = client.receive()) {
      client.send(answer(next));
    }
  }

  private Reply standing() {
    return Reply.Done.of(attachment().isLost() ? "failed" : "running");
  }

  private static Reply coverage(Coverage coverage) {
    Set<String> missed = Set.copyOf(coverage.missed());
    return new Reply.Done(
        coverage.points().stream()
            .map(point -> (missed.contains(point) ? "-" : "+") + point)
            .toList());
  }

  private Reply judge(boolean grades) {
    Attachment.Report report =
        attachment().judge(Objects.requireNonNull(name), folders.root(), grades);
    log.accept(report.lines().get(0));
    List<String> fields = new ArrayList<>();
    fields.add(report.status());
    fields.add(String.join("\n", report.lines()));
    fields.addAll(report.warnings());
    return new Reply.Done(fields);
  }

  private Attachment attachment() {
    return declared(attachment);
  }

  private PortDriver portDriver() {
    return declared(portDriver);
  }

  private static <T> T declared(@Nullable T part) {
    if (part == null) {
      throw new InputException("ATTACH and DECLARE come first");
    }
    return part;
  }
}

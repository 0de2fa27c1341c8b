package dev.pinstep.cli;

import static dev.pinstep.cli.ServeClient.ATTACH;
import static dev.pinstep.cli.ServeClient.JUDGE;
import static dev.pinstep.cli.ServeClient.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest {
  private static final String TOKEN = "0123456789abcdef".repeat(2);

  @TempDir static Path folder;
  private static Serving server;

  /** The command, on a thread of its own. */
  private static final class Serving extends StringWriter implements AutoCloseable {
    private final BlockingQueue<String> printed = new LinkedBlockingQueue<>();
    private final Thread thread;
    final int port;

    Serving(String... options) throws InterruptedException {
      String[] words =
          ArrayUtils.addAll(
              new String[] {"serve", "--out", folder.resolve("out").toString()}, options);
      thread = new Thread(() -> Main.run(new PrintWriter(this), new PrintWriter(this), words));
      thread.start();
      String address = nextLine();
      assertThat(address).startsWith("PINSTEP_SERVER=127.0.0.1:");
      port = Integer.parseInt(StringUtils.substringAfter(address, ":"));
    }

    @Override
    public void flush() {
      toString().lines().forEach(printed::add);
      getBuffer().setLength(0);
    }

    String nextLine() throws InterruptedException {
      return Objects.requireNonNull(printed.poll(2, TimeUnit.MINUTES));
    }

    @Override
    public void close() {
      thread.interrupt();
    }
  }

  @BeforeAll
  static void start() throws Exception {
    server =
        new Serving(
            "--token-file", Files.writeString(folder.resolve("token"), TOKEN + "\n").toString());
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static ServeClient attached(String name) throws IOException {
    return new ServeClient(server.port).attach(TOKEN, name);
  }

  private static void assertStillServes() throws IOException {
    try (ServeClient client = attached("after")) {
      client.samples(50, "0000");
      assertThat(client.ask(JUDGE, "")).startsWith("0281 passed|PASS lc75878/after");
    }
  }

  @Test
  void thirtyTwoClientsAtOnceEachHaveAModelAndAFolderOfTheirOwn() throws IOException {
    List<ServeClient> clients = new ArrayList<>();
    for (int i = 0; i < 32; i++) {
      clients.add(attached("twin"));
    }
    for (int i = 0; i < 32; i++) {
      clients.get(i).samples(40 + i, i % 4 == 0 ? "0010" : "0000");
      clients.get(i).send(JUDGE, new byte[0]);
    }
    for (int i = 31; i >= 0; i--) {
      String name = "lc75878/twin" + (i == 0 ? "" : "-" + (i + 1));
      assertThat(clients.get(i).receive())
          .startsWith(
              i % 4 == 0
                  ? "0281 failed|FAIL %s at cycle %d ".formatted(name, 40 + i)
                  : "0281 passed|PASS " + name + ": 100 cycles");
      assertThat(folder.resolve("out/" + name + "/picture.png")).exists();
      clients.get(i).close();
    }
  }

  @Test
  void aBusAtRestIsNoPassButFailsNoClientThatOnlyAsksForMismatches() throws IOException {
    try (ServeClient client = attached("rest")) {
      client.samples(50, "0000");

      assertThat(client.ask(ServeClient.GRADE, ""))
          .startsWith("0281 idle|FAIL")
          .contains("no transfer");
      assertThat(client.ask(JUDGE, "")).startsWith("0281 passed|").contains("no transfer");
    }
  }

  @Test
  void aClientThatStallsInMidFrameHoldsUpNobody() throws IOException {
    try (ServeClient stalled = attached("stalled")) {
      stalled.sendBytes(new byte[] {100, 0, 0, 0, 3, 2, 0, 0, 1});
      assertStillServes();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,PASS",
    "L,PASS",
    "1,got 1",
    "H,got 1",
    "Z,got X or Z",
    "X,got X",
    "U,got X",
    "W,got X",
    "-,got X"
  })
  void allNineLettersAreUnderstood(String letter, String verdict) throws IOException {
    try (ServeClient client = attached("letters")) {
      client.samples(50, "000" + letter);
      assertThat(client.ask(JUDGE, "")).containsIgnoringCase(verdict);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ffffff7f03020000", // too long
    "0000000001010000", // another role's opcode
    "0000000004020100", // the reserved field
    "02000000030200000100", // cut short
    "040000000302000000000000", // no cycles
    "0d00000003020000 01000000 0000000000000100 3f", // no such letter
    "0d00000003020000 01000000 0100000000000100 30", // past the batch's end
    "0100000002020000 61" // a port with no width
  })
  void rubbishEndsOnlyItsOwnConnection(String hex) throws IOException {
    try (ServeClient client = attached("rubbish")) {
      client.sendBytes(HexFormat.of().parseHex(hex.replace(" ", "")));
      assertThat(client.receive()).isEqualTo("hung up");
    }
    assertStillServes();
  }

  @Test
  void aClientThatVanishesIsLoggedAndOutlived() throws Exception {
    ServeClient client = attached("ghost");
    client.samples(50, "0000");
    client.vanish();
    String line;
    do {
      line = server.nextLine();
    } while (!line.contains("ghost"));
    assertThat(line).startsWith("LOST ghost");
    assertStillServes();
  }

  @Test
  void samplesThatWereDeclinedNeverEndInAPass() throws IOException {
    try (ServeClient client = attached("declined")) {
      client.samples(50, "0000");
      assertThat(client.samples(0, "00")).isEqualTo("0283 no port 9 of 2 bits was declared");
      assertThat(client.ask(JUDGE, "")).startsWith("0283 ");
    }
  }

  @Test
  void requestsOutOfOrderAndUnknownBenchesAreDeclined() throws IOException {
    try (ServeClient client = new ServeClient(server.port)) {
      client.hello(2, TOKEN);
      assertThat(client.ask(SAMPLES, "\1\0\0\0")).isEqualTo("0283 ATTACH and DECLARE come first");
      assertThat(client.ask(ATTACH, "lc1\0a\0\0")).contains("0283", "neither a chip nor a bench");
    }
  }

  @Test
  void aTestsNameCannotLeadOutOfTheResults() throws IOException {
    try (ServeClient client = attached("../../up")) {
      client.samples(50, "0000");
      client.ask(JUDGE, "");
      assertThat(folder.resolve("out/lc75878/_._.._up/picture.png")).exists();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2,00000000000000000000000000000000,the token is wrong",
    "2,'',the token is wrong",
    "1," + "0123456789abcdef0123456789abcdef,this server has no role 1"
  })
  void aWrongTokenOrRoleIsRefused(int role, String token, String reason) throws IOException {
    try (ServeClient client = new ServeClient(server.port)) {
      assertThat(client.hello(role, token)).isEqualTo("0003 " + reason);
      assertThat(client.receive()).isEqualTo("hung up");
    }
  }

  @Test
  void withNoTokenGivenOneIsMadeAndPrinted() throws Exception {
    try (Serving other = new Serving();
        ServeClient client = new ServeClient(other.port)) {
      assertThat(client.hello(2, StringUtils.substringAfter(other.nextLine(), "PINSTEP_TOKEN=")))
          .isEqualTo("0002 ");
    }
  }

  @Test
  void aTakenPortOrAShortTokenIsWrongInput() throws IOException {
    assertThat(Pinstep.run("serve", "--port", server.port).expect(2).err())
        .contains("cannot listen on port " + server.port);
    assertThat(Pinstep.run("serve", "--port", 70000).expect(2).err()).contains("0 to 65535");
    Path file = Files.writeString(folder.resolve("short"), "secret");
    assertThat(Pinstep.run("serve", "--token-file", file).expect(2).err())
        .contains("32 hexadecimal digits")
        .doesNotContain("secret");
  }
}

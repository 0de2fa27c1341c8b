package dev.pinstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of a failed run on a bench whose name and log are markup. */
class HtmlPageTest {
  private static final String NAME = "<img src=x onerror=alert(1)>&\"";
  private static final String LOGGED = "<script>document.title='run'</script>";

  @TempDir static Path folder;
  private static Path page;

  @BeforeAll
  static void fail() throws IOException {
    String logs =
        "initial $display(\"" + LOGGED + "\");\n  wire [2:0] seg_off = second_half ? 3'd3 : 3'd2;";
    Path bench =
        new Fault(
                "lc75878",
                "",
                "",
                "",
                "",
                "common/level_drive.v",
                "wire [2:0] seg_off = 3'd2;",
                logs)
            .plant(folder);
    Path out = folder.resolve("out");
    Pinstep.run(
            "verify",
            Files.move(bench, bench.resolveSibling(NAME + ".toml")),
            "--test",
            "demo",
            "--shrink",
            0,
            "--sim",
            "icarus",
            "--out",
            out)
        .expect(1);
    page = out.resolve("index.html");
  }

  @Test
  void thePageIsSelfContainedAndUsersTextStaysText() throws IOException {
    String html = Files.readString(page);
    assertThat(html)
        .contains(
            "&lt;img src",
            "&lt;script&gt;",
            "S1 expected",
            "S1 actual",
            "points of functional coverage")
        .doesNotContain(NAME, LOGGED, "http:", "https:");
    assertThat(StringUtils.countMatches(html, "<img "))
        .isEqualTo(4)
        .isEqualTo(StringUtils.countMatches(html, "src=\"data:image/png"));
  }

  /** Loads the page in a frame as narrow as a phone, and returns what a script finds in it. */
  private static String inChromium(String script, String... options) throws Exception {
    Path probe =
        Files.writeString(
            folder.resolve("probe.html"),
            "<iframe width=360 height=640 src='out/index.html' onload=\"const d = contentDocument; document.title = "
                + script
                + "\"></iframe>");
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of(options));
    command.add(probe.toUri().toString());
    Process chromium =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String dom = new String(chromium.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(chromium.waitFor()).isZero();
    return StringUtils.substringBetween(dom, "<title>", "</title>");
  }

  @Test
  @Tag("browser")
  void inChromiumItFitsAPhoneShowsItsPicturesAndRunsNothing() throws Exception {
    assertThat(
            inChromium(
                "[d.title, d.scripts.length, [...d.images].filter(i => i.naturalWidth).length, d.documentElement.scrollWidth <= 360, d.querySelector('h3').textContent.includes('onerror')]"))
        .isEqualTo("Pinstep: failed,0,4,true,true");
  }

  @Test
  @Tag("browser")
  void inChromiumItFollowsTheColourScheme() throws Exception {
    String background = "getComputedStyle(d.body).backgroundColor";
    assertThat(inChromium(background, "--blink-settings=preferredColorScheme=1"))
        .isEqualTo("rgb(246, 247, 244)");
    assertThat(inChromium(background, "--blink-settings=preferredColorScheme=0"))
        .isEqualTo("rgb(19, 22, 18)");
  }
}

package org.inlandccas.cosim.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.inlandccas.cosim.cli.Main;
import org.inlandccas.cosim.input.Node;
import org.inlandccas.cosim.report.Browser;
import org.inlandccas.cosim.results.Csv;
import org.inlandccas.cosim.results.Summary;
import org.inlandccas.cosim.results.Verdict;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.ScenarioReader;
import org.inlandccas.cosim.scenario.ScenarioWriter;
import org.inlandccas.cosim.scenario.Ship;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final String GRID =
      Campaigns.SHORT + "encounters: 4\ngrid: {network.loss: [0.2, 1]}\n";

  @TempDir Path folder;

  /** The small seeded campaign: every family once, on MMG hulls with the default controller. */
  @Test
  void everyFamilyIsSafe() throws IOException {
    Path out = folder.resolve("out");
    var result =
        Campaigns.ccas(
            "sweep",
            Campaigns.SHIPPED.resolve("perfect.yaml"),
            "--out",
            out,
            "--set",
            "encounters=8",
            "--set",
            "random.maxShips=5");
    assertEquals(Main.SAFE, result.status(), result.text());
    List<Csv.Row> rows = Campaigns.rows(out);
    assertEquals(
        Family.CONFLICTS.stream().map(Family::key).toList(),
        rows.stream().map(row -> row.text("family")).toList());
    assertEquals(
        List.of("head-on", "bend", "line"),
        rows.stream()
            .filter(row -> !row.text("meetings").isEmpty())
            .map(row -> row.text("family"))
            .toList());
    assertEquals(
        rows.get(6).number("meetings") + 2,
        Node.read(out.resolve("summary.json")).get("passedByRule").get("of").integer(0, 99));
    String header = Files.readAllLines(out.resolve("runs.csv")).get(0);
    assertTrue(
        header.endsWith(
            ",redrawn,detail,meetings,meetings_by_rule,meetings_port_to_port"
                + ",claim_breaches,unoptimised_periods,encounter_periods"));
  }

  @Test
  void aWorstRunReplaysUnderMaestro() throws IOException {
    Path out = folder.resolve("out");
    String yaml =
        "encounters: 1\nrandom: {families: bend}\nfault: silent\nnetwork: {loss: 0.3, latency: 2}";
    int status = Campaigns.ccas("sweep", Campaigns.write(folder, yaml), "--out", out).status();
    List<Csv.Row> rows = Campaigns.rows(out);
    Node worst = Node.read(out.resolve("summary.json")).get("worst").items().get(0);
    Path replay = folder.resolve("replay");
    assertEquals(
        status,
        Campaigns.ccas("run", out.resolve(worst.get("scenario").text()), "--out", replay).status());
    Node replayed = Node.read(replay.resolve("summary.json"));
    assertEquals("maestro", replayed.get("engine").text());
    assertEquals(rows.get(0).text("min_hull_gap_m"), replayed.get("minHullGapM").text());
    assertEquals(rows.get(0).text("simulated_s"), replayed.get("simulatedS").text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lossy",
        "vdes",
        "faults",
        "paper-profile",
        "loss-ladder",
        "blackout",
        "half-loss"
      })
  void theOtherShippedCampaignsRun(String name) throws IOException {
    var result =
        Campaigns.ccas(
            "sweep",
            Campaigns.SHIPPED.resolve(name + ".yaml"),
            "--out",
            folder,
            "--set",
            "encounters=1");
    boolean meantToFindFailures =
        List.of("paper-profile", "loss-ladder", "blackout").contains(name);
    assertTrue(result.status() <= (meantToFindFailures ? Main.UNSAFE : Main.SAFE), result.text());
    assertEquals("head-on", Campaigns.rows(folder).get(0).text("family"));
  }

  @Test
  void delaysAndTheirBoundAgreeWithRunsOfEachShipAlone() {
    Campaign campaign = Campaigns.of("encounters: 1\nrandom: {families: crossing, maxShips: 2}");
    Run row = Runner.run(campaign, campaign.batchFrom(0)).get(0);
    Scenario both = new Draw(campaign, 0).scenario(0);
    Summary together = Draw.sail(both).summary();
    double[] delaysS = new double[2];
    for (int i = 0; i < 2; i++) {
      Node tree = Node.parse(ScenarioWriter.yaml(both), "both");
      Node alone = tree.with("ships", Node.of(List.of(tree.get("ships").items().get(i)), "alone"));
      double loneS =
          Draw.sail(ScenarioReader.read(alone, folder))
              .summary()
              .ships()
              .get(0)
              .arrivalS()
              .orElseThrow();
      delaysS[i] = together.ships().get(i).arrivalS().orElseThrow() - loneS;
    }
    // Arrivals are sampled twice a second.
    assertEquals((delaysS[0] + delaysS[1]) / 2, row.get(Measure.MEAN_DELAY), 0.5);
    assertEquals(Math.max(delaysS[0], delaysS[1]), row.get(Measure.GIVE_WAY_DELAY), 0.5);
    Ship a = both.ships().get(0);
    Ship b = both.ships().get(1);
    assertEquals(
        2 * (a.hull().lengthM() + b.hull().lengthM()) / Math.min(a.speedMps(), b.speedMps()),
        row.get(Measure.DELAY_BOUND),
        1e-9);
    assertTrue(row.has(Measure.STAND_ON_DEVIATION));
  }

  @Test
  void aGridGivesTheSameFilesOnAnyNumberOfThreads() throws IOException {
    Path file = Campaigns.write(folder, GRID);
    for (int threads : List.of(1, 3)) {
      assertEquals(
          Main.UNSAFE,
          Campaigns.ccas(
                  "sweep", file, "--out", folder.resolve("t" + threads), "--threads", threads)
              .status());
    }
    assertSameResults(folder.resolve("t1"), folder.resolve("t3"));
    for (Csv.Row row : Campaigns.rows(folder.resolve("t1"))) {
      assertEquals(row.number("network.loss") == 1 ? "contact" : "safe", row.text("verdict"));
    }
    assertEquals(
        Main.UNSAFE, Campaigns.ccas("sweep", file, "--out", folder, "--replay", 3).status());
    assertEquals("contact", Node.read(folder.resolve("run-3/summary.json")).get("verdict").text());
    assertEquals(
        Main.BAD_INPUT, Campaigns.ccas("sweep", file, "--out", folder, "--replay", 8).status());
  }

  @Test
  void anInterruptedSweepKeepsEarlierResultsAndResumesPastATornLine() throws IOException {
    Path file = Campaigns.write(folder, GRID);
    Path out = folder.resolve("out");
    Campaigns.ccas("sweep", file, "--out", out, "--set", "encounters=1");
    String earlier = Files.readString(out.resolve("runs.csv"));

    PrintWriter quiet = new PrintWriter(Writer.nullWriter());
    Workers three =
        (campaign, batches, done) -> {
          new Threads(1).run(campaign, batches.subList(0, 3), done);
          assertTrue(
              Campaigns.ccas("sweep", file, "--out", out)
                  .text()
                  .contains("in use by another sweep"));
          throw new InterruptedException();
        };
    assertEquals(Verdict.INTERRUPTED, new Sweep(file, Map.of()).run(three, out, quiet, quiet));
    assertEquals(earlier, Files.readString(out.resolve("runs.csv")));
    Files.writeString(
        journals(out).get(0),
        Run.encode(List.of(Run.failed(3, "torn"))),
        StandardOpenOption.APPEND);

    assertFalse(
        Campaigns.ccas("sweep", file, "--out", out, "--set", "seed=2").text().contains("Resuming"));
    List<Integer> redone = new ArrayList<>();
    Workers rest =
        (campaign, batches, done) -> {
          batches.forEach(batch -> redone.add(batch.first()));
          new Threads(2).run(campaign, batches, done);
        };
    assertEquals(Verdict.CONTACT, new Sweep(file, Map.of()).run(rest, out, quiet, quiet));
    assertEquals(List.of(3, 4, 5, 6, 7), redone);
    assertEquals(List.of(), journals(out));
    Campaigns.ccas("sweep", file, "--out", folder.resolve("whole"));
    assertSameResults(folder.resolve("whole"), out);
  }

  @Test
  void aRunThatCannotStartIsFailedAndAnImpossibleOneIsLeftOut() throws IOException {
    String yaml =
        "encounters: 3\nrandom: {families: [head-on, narrows, crossing], maxShips: 2}\nfault: passive\ngrid: {fairways.river.depth: [9]}";
    assertEquals(
        Main.FAILED,
        Campaigns.ccas("sweep", Campaigns.write(folder, yaml), "--out", folder.resolve("out"))
            .status());
    List<Csv.Row> rows = Campaigns.rows(folder.resolve("out"));
    assertEquals(
        List.of("safe", "left-out", "failed"),
        rows.stream().map(row -> row.text("verdict")).toList());
    assertTrue(
        rows.get(2).text("detail").contains("fairways.river.centreline"),
        rows.get(2).text("detail"));
    assertEquals("2", Node.read(folder.resolve("out/summary.json")).get("runs").text());
  }

  @Test
  void checkListsEveryProblemWithItsLine() throws IOException {
    String yaml =
        """
        encounters: 0
        random:
          families: [head-on, crosing]
          speed: [5, 2]
          current: 3
        defaults: {length: 80}
        network: {lattency: 2}
        grid:
          network.loss: [0, 1.5]
          fault: [none, asleep]
          network.jitter: 2
        sead: 1
        """;
    var result = Campaigns.ccas("check", Campaigns.write(folder, yaml));
    assertEquals(Main.BAD_INPUT, result.status());
    assertEquals(
        List.of("1", "3", "4", "5", "6", "7", "9", "10", "11", "12"),
        result
            .text()
            .lines()
            .map(line -> line.replaceFirst(".*?c\\.yaml:(\\d+):.*", "$1"))
            .toList(),
        result.text());
    assertTrue(
        Campaigns.ccas("check", Campaigns.write(folder, GRID))
            .text()
            .contains("no problems; 8 runs"));
    assertTrue(
        Campaigns.ccas("check", folder.resolve("c.yaml"), "--set", "network.loss=0")
            .text()
            .contains("4 runs"));
    assertTrue(Campaigns.ccas("run", folder.resolve("c.yaml")).text().contains("is a campaign"));
  }

  @Test
  void theReportShowsRatesAndKeepsNamesAsText() throws IOException {
    String name = "</script>\"&,=1+1 Zoë 🚢";
    Path file =
        Campaigns.write(folder, GRID.replace("anna", "'" + name + "'") + "name: '" + name + "'");
    Campaigns.ccas("sweep", file, "--out", folder.resolve("out"));
    try (Browser browser = new Browser()) {
      browser.open(folder.resolve("out/report.html"));
      assertEquals(List.of(name), browser.texts("h1"));
      // No event in four runs: 1 - 0.025^(1/4) = 60.2 %.
      assertEquals(
          List.of("0 to 60.2 %", "39.8 to 100 %"), browser.texts("#cells td:nth-child(7)"));
      assertTrue(browser.find("#worst td.bad").getText().contains(name));
      browser.find("#cell option:nth-child(2)").click();
      assertEquals(List.of("4"), browser.texts("#families td:nth-child(3)"));
      assertEquals(List.of("Passed by rule"), browser.texts("#families th:nth-child(10)"));
      assertEquals(1, browser.texts("#plot-gap canvas").size());
      assertEquals(List.of(), browser.complaints());
    }
  }

  private static List<Path> journals(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files.filter(file -> file.toString().endsWith(".journal")).toList();
    }
  }

  private static void assertSameResults(Path expected, Path actual) throws IOException {
    for (String name : List.of("runs.csv", "summary.json", "report.html", "worst-01.yaml")) {
      assertEquals(-1, Files.mismatch(expected.resolve(name), actual.resolve(name)), name);
    }
  }
}

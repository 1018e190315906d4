package org.inlandccas.cosim.sailing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inlandccas.cosim.engine.Engine;
import org.inlandccas.cosim.engine.Simulation;
import org.inlandccas.cosim.results.Summary;
import org.inlandccas.cosim.results.Verdict;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.ScenarioReader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds each example vessel as a user would, and sails its scenarios under Maestro. */
class ExampleVesselsTest {
  @ParameterizedTest
  @CsvSource({"c-vessel, robust claims", "shipmmg-vessel, robust claims"})
  void headOnAndCrossingAreSafeByMappingAlone(String name, String profiles, @TempDir Path folder)
      throws Exception {
    Path example = Path.of(System.getProperty("ccas.root"), "examples", name);
    Process build =
        new ProcessBuilder(
                example.resolve("build.sh").toString(), folder.resolve("build").toString())
            .redirectErrorStream(true)
            .start();
    String log = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, build.waitFor(), log);

    for (String file : List.of("head-on.yaml", "crossing.yaml")) {
      Path scenario = Files.copy(example.resolve(file), folder.resolve(file));
      for (String profile : profiles.split(" ", -1)) {
        Summary summary =
            run(ScenarioReader.read(scenario, Map.of("defaults.controller.profile", profile)));
        assertEquals(
            Verdict.SAFE, summary.verdict(), file + ", " + profile + ": " + summary.failure());
      }

      Map<String, String> passive =
          Map.of("defaults.controller.profile", "passive", "defaults.model", "kinematic");
      assertEquals(Verdict.CONTACT, run(ScenarioReader.read(scenario, passive)).verdict(), file);
    }
  }

  private static Summary run(Scenario scenario) {
    return new Simulation(scenario, Engine.DIRECT).run().summary();
  }
}

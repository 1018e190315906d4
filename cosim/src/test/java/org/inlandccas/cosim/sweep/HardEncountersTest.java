package org.inlandccas.cosim.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs of the shipped campaigns that each need one rare piece of seamanship. */
class HardEncountersTest {

  @ParameterizedTest(name = "{3}")
  @CsvSource({
    "perfect, 1021479804, 452, the route ends in a bend",
    "perfect, 1021479804, 703, a hull line lies in a cross current",
    "perfect, 1021479804, 1527, a ring forms too late to concede",
    "perfect, 1021479804, 1703, three ships block each other",
    "perfect, 22, 2391, a ship stops in its turn beside one that it joins",
    "perfect, 32, 27, a long hull leaves a turn beside a waiting ship",
    "perfect, 33, 2495, a ship could only stop in a cross current",
    "perfect, 45, 3671, a ship waits at the edge of a cross current",
    "lossy, 1021479804, 725, a ship comes to rest before it has stepped aside",
    "lossy, 35, 1335, a ship stops at the bank with a side-step ordered",
    "lossy, 42, 1839, a small hull closes the bank with its lane in doubt",
    "lossy, 42, 2503, the bank closes in where the route ends",
    "lossy, 44, 1455, each of two ships has last heard that the other yields",
    "lossy, 44, 2047, a ship lies beside a step in the bank",
    "lossy, 44, 3679, the ship ahead falls silent in a cross current",
    "faults, 21, 422, a passive ship follows others that make room",
    "faults, 21, 429, a ship waits where the banks close in",
    "faults, 21, 612, a ship returns to a route near the outer bank of a bend",
    "faults, 31, 195, a passive ship turns into the lane by the bank",
    "faults, 31, 227, a ship waits at the bank with a current astern",
    "faults, 36, 447, a long hull leaves a turn close to the bank",
    "sluggish, 1759667605, 21, a slow engine stops and restarts before a narrows with the current"
  })
  void endsSafely(String name, String seed, int number, String difficulty) {
    for (String profile : List.of("robust", "claims")) {
      Campaign campaign =
          CampaignReader.read(
              Campaigns.SHIPPED.resolve(name + ".yaml"),
              Map.of("seed", seed, "encounters", "5000", "defaults.controller.profile", profile));
      Run run = Runner.run(campaign, new Campaign.Batch(number, number + 1)).get(0);
      assertEquals("safe", run.verdict, profile + ", " + difficulty + ": " + run.detail);
    }
  }
}

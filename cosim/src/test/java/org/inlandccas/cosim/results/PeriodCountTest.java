package org.inlandccas.cosim.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.inlandccas.ccas.messages.Notice;
import org.inlandccas.cosim.input.Node;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.ScenarioReader;
import org.junit.jupiter.api.Test;

class PeriodCountTest {
  @Test
  void encountersThatOverlapCountOnceAndEachShipByItsOwnPeriod() {
    String yaml =
        """
        ships:
          - {id: a, route: [[0, 0], [900, 0]], controller: {period: 5}}
          - {id: b, route: [[0, 90], [900, 90]], controller: {period: 2}}
        """;
    Scenario scenario = ScenarioReader.read(Node.parse(yaml, "s.yaml"), Path.of(""));
    PeriodCount count = new PeriodCount();
    count.sailed(1, 100);
    count.note(1, notice("encounter", 2));
    count.note(1, notice("encounter", 3));
    count.note(2, notice("encounter", 1));
    count.sailed(1, 20);
    count.sailed(2, 20);
    count.note(1, notice("clear", 2));
    count.note(1, notice("unoptimised", 0));
    count.sailed(1, 10);
    count.note(1, notice("clear", 3));
    count.sailed(1, 100);

    assertEquals(30 / 5 + 20 / 2, count.withEncounter(scenario.shipsByNumber()));
    assertEquals(1, count.unoptimised());
  }

  private static Notice notice(String kind, int other) {
    return new Notice(0, kind, other, "", "", "");
  }
}

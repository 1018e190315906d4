package org.inlandccas.cosim.sailing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.inlandccas.cosim.engine.Engine;
import org.inlandccas.cosim.engine.Simulation;
import org.inlandccas.cosim.results.Event;
import org.inlandccas.cosim.results.Tracks;
import org.inlandccas.cosim.results.Verdict;
import org.inlandccas.cosim.scenario.Scenarios;

/** Runs a scenario that must end safely, with each ship inside its claims. */
final class SafeRun {
  private SafeRun() {}

  static Tracks safe(String scenario) {
    Simulation.Outcome outcome = new Simulation(Scenarios.read(scenario), Engine.DIRECT).run();
    Tracks tracks = outcome.tracks();
    assertEquals(Verdict.SAFE, outcome.summary().verdict(), tracks.events().toString());
    assertEquals(List.of(), shipsWith(tracks, Event.BREACH));
    return tracks;
  }

  /** The ship of each event of a kind. */
  static List<String> shipsWith(Tracks tracks, String kind) {
    return tracks.events().stream()
        .filter(one -> one.kind().equals(kind))
        .map(Event::ship)
        .toList();
  }
}

package org.inlandccas.cosim.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.inlandccas.cosim.input.Node;
import org.inlandccas.cosim.results.Csv;
import org.inlandccas.cosim.results.Summary;
import org.inlandccas.cosim.results.SummaryFile;
import org.inlandccas.cosim.results.Verdict;
import org.inlandccas.cosim.scenario.Scenario;
import org.inlandccas.cosim.scenario.ScenarioReader;
import org.inlandccas.cosim.scenario.Ship;

/**
 * Result files whose every figure is known. Ships of 60 by 10 m sail north at 4 m/s, 300 m apart,
 * in a canal 100 m wide that lies as far from the origin as projected coordinates do. Each plans a
 * line 30 m to starboard of its own. In the files, ship i's gap at time t is 20 + i + t / 10.
 */
final class MadeUpRun {
  private static final double NORTH_M = 5_700_000;
  private static final double SPEED_MPS = 4;

  private final Path folder;
  private final List<String> ids;
  private final int seconds;

  private MadeUpRun(Path folder, List<String> ids, int seconds) {
    this.folder = folder;
    this.ids = ids;
    this.seconds = seconds;
  }

  /** Writes the files and their report. The first id also stands for all other text of a user's. */
  static Path report(Path folder, List<String> ids, int seconds, Verdict verdict)
      throws IOException {
    MadeUpRun run = new MadeUpRun(folder, ids, seconds);
    run.tables();
    return run.report(verdict);
  }

  /**
   * Anna and Bruno for 200 s. From 0 s on, Anna holds a lane 20 m wide, 30 m to port of her own, up
   * to a stop that is centred on 500 m. She waits for Bruno from 40 to 120 s.
   */
  static Path reportWithClaims(Path folder) throws IOException {
    MadeUpRun run = new MadeUpRun(folder, List.of("anna", "bruno"), 200);
    run.tables();
    Files.writeString(
        folder.resolve("claims.csv"),
        """
        time_s,ship,number,stop_s,length_m,places
        0,anna,1,110,60,"5700000 -30 0 20 0 0;5700480 -30 0 20 110 120;5700500 -30 0 20 120 inf"
        0,bruno,1,,,
        """);
    Files.writeString(
        folder.resolve("events.csv"),
        """
        time_s,ship,event,other,role,article,detail
        40,anna,wait,bruno,,,the narrows is taken
        80,anna,unoptimised,,,,
        120,anna,go,,,,
        """);
    return run.report(Verdict.SAFE);
  }

  private Path report(Verdict verdict) throws IOException {
    Scenario scenario = scenario();
    SummaryFile.write(folder, scenario.name(), "test", summary(scenario, verdict));
    RunReport.write(folder, scenario);
    return folder.resolve("report.html");
  }

  private static double northM(int ship, double timeS) {
    return NORTH_M + 300 * ship + SPEED_MPS * timeS;
  }

  private static List<List<Double>> line(double fromM, double toM) {
    return List.of(List.of(fromM, 0.0), List.of(toM, 0.0));
  }

  private Scenario scenario() {
    List<Object> ships = new ArrayList<>();
    for (int i = 0; i < ids.size(); i++) {
      ships.add(Map.of("id", ids.get(i), "route", line(northM(i, 0), northM(i, 3600))));
    }
    Map<String, Object> canal =
        Map.of("width", 100, "centreline", line(northM(-2, 0), northM(ids.size(), 3600)));
    Map<String, Object> tree =
        Map.of(
            "name", ids.get(0),
            "fairways", Map.of("canal", canal),
            "defaults", Map.of("length", 60, "beam", 10),
            "ships", ships);
    return ScenarioReader.read(Node.of(tree, "test"), folder);
  }

  private Csv table(String name, String columns) throws IOException {
    return new Csv(folder.resolve(name), List.of(columns.split(",")));
  }

  private void tables() throws IOException {
    try (Csv tracks =
            table(
                "trajectories.csv",
                "time_s,ship,north_m,east_m,heading_deg,speed_mps,route_offset_m,nearest_ship,"
                    + "hull_gap_m,safety_index_m,role,needs_human");
        Csv plans = table("plans.csv", "time_s,ship,points");
        Csv messages = table("messages.csv", "time_s,ship,kind");
        Csv events = table("events.csv", "time_s,ship,event,other,role,article,detail")) {
      for (int t = 0; t < seconds; t++) {
        for (int i = 0; i < ids.size(); i++) {
          String id = ids.get(i);
          String other = ids.size() == 1 ? "" : ids.get((i + 1) % ids.size());
          double gapM = other.isEmpty() ? Double.NaN : 20 + i + t / 10.0;
          String role = t % 100 < 50 ? "none" : "give-way";
          tracks.number(t, 0).text(id).number(northM(i, t), 1).number(0, 0).number(0, 0);
          tracks.number(SPEED_MPS, 1).number(-1.5, 1).text(other).number(gapM, 1);
          tracks.number(gapM - 10, 1).text(role).number(t % 100 > 90 ? 1 : 0, 0).endRow();
          if (t % 5 == 0) {
            plans.number(t, 0).text(id).text(plan(i, t)).endRow();
            messages.number(t, 0).text(id).text("plan").endRow();
          }
          if (t % 100 == 50) {
            events.number(t, 0).text(id).text("role").text(other).text(role);
            events.text(ids.get(0)).text(ids.get(0)).endRow();
          }
        }
      }
    }
  }

  private static String plan(int ship, int timeS) {
    StringJoiner points = new StringJoiner(";");
    for (int k = 0; k <= 20; k++) {
      points.add((long) northM(ship, timeS + 10 * k) + " 30");
    }
    return points.toString();
  }

  private Summary summary(Scenario scenario, Verdict verdict) {
    double gapM = ids.size() == 1 ? Double.POSITIVE_INFINITY : 20;
    List<Summary.Score> scores = new ArrayList<>();
    for (Ship ship : scenario.ships()) {
      OptionalDouble arrivalS =
          verdict.complete() ? OptionalDouble.of(seconds) : OptionalDouble.empty();
      scores.add(new Summary.Score(ship, arrivalS, gapM, gapM - 10, 1.5, SPEED_MPS, false));
    }
    return new Summary(
        verdict,
        Optional.of(new Summary.Failure("hull.fmu", seconds, ids.get(0)))
            .filter(failure -> verdict == Verdict.FAILED),
        seconds,
        ids.stream().skip(1).findFirst().map(id -> new Summary.Closest(gapM, 70, id, ids.get(0))),
        scores,
        new Summary.Messages(40, 30, 10),
        2,
        7,
        60);
  }
}

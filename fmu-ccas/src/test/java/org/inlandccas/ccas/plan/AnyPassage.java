package org.inlandccas.ccas.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Track;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;

/**
 * A drawn ship on a drawn plan, with bends, side-steps and waits.
 *
 * @param sailed the plan until {@code stopS}, and then a stop
 */
public record AnyPassage(Route track, Passage plan, Passage sailed, double stopS) {
  private static final double SPELL_S = 70;

  /** Draws one that begins at a time. */
  public static AnyPassage draw(Random random, double timeS) {
    return draw(random, timeS, Map.of());
  }

  /** The same, with some of the ship's settings given. */
  public static AnyPassage draw(Random random, double timeS, Map<Setting, Double> given) {
    double lengthM = random.nextDouble(15, 135);
    Hull hull = new Hull(lengthM, Math.min(17, lengthM / random.nextDouble(4, 10)));
    double massKg = 2000 * lengthM * hull.beamM();
    Handling handling =
        Settings.resolve("claims", hull, massKg, random.nextDouble(2, 6), given).handling();
    Route track = new Track(Waterway.OPEN, hull, handling).along(route(random));
    Stations stations = new Stations(track, Waterway.OPEN, new Margins(hull, handling));

    double[] lanesM = random.doubles(6, -25, 25).toArray();
    double alongM = random.nextDouble(60, 300);
    int here = stations.before(alongM);
    Path path =
        Path.at(stations, here - 1, lanesM[0], 0)
            .then(
                here - 1,
                here - 1,
                stations.last,
                (station, stand) -> {
                  double laneM = lanesM[station * lanesM.length / (stations.last + 1)];
                  return new Path.Order(laneM, false, laneM);
                });

    double[] shares = random.doubles(8, -0.4, 1.6).map(s -> s < 0.1 ? 0 : Math.min(1, s)).toArray();
    Schedule start = Schedule.steady(timeS, alongM, shares[0] * stations.cruise[here]);
    double startS = start.startS();
    DoubleUnaryOperator wantedM =
        t ->
            alongM
                + stations.cruise[here]
                    * IntStream.range(0, shares.length)
                        .mapToDouble(
                            k ->
                                shares[k]
                                    * Math.max(0, Math.min(SPELL_S, t - startS - k * SPELL_S)))
                        .sum();
    Schedule schedule =
        new Pacing(stations, path)
            .follow(
                start,
                startS,
                startS,
                wantedM,
                startS + shares.length * SPELL_S,
                stations.last * stations.stepM);
    Passage plan = new Passage(stations, path, schedule);
    double stopS = Schedule.floorS(startS + random.nextDouble(0.6) * (schedule.endS() - startS));
    return new AnyPassage(track, plan, plan.stopping(startS, stopS), stopS);
  }

  /** Longer than any plan, and as far from the origin as projected coordinates are. */
  private static Route route(Random random) {
    Pose at = new Pose(5.7e6, -4e5, random.nextDouble(-Math.PI, Math.PI));
    List<Point> points = new ArrayList<>(List.of(at.point()));
    for (int leg = 0; leg < 8; leg++) {
      Point next = at.pointAt(random.nextDouble(550, 800), 0);
      double turnRad = random.nextInt(3) == 0 ? 0 : random.nextDouble(-1.5, 1.5);
      at = new Pose(next.northM(), next.eastM(), at.headingRad() + turnRad);
      points.add(next);
    }
    return Route.of(points);
  }

  public Hull hull() {
    return plan.stations().margins.hull();
  }

  public Sketch sketch() {
    return Sketch.of(plan.leeway(), sailed.leeway(), stopS);
  }
}

package org.inlandccas.ccas.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Route;
import org.junit.jupiter.api.Test;

/** A ship's progress falls from 3 to about 2 m/s after a kilometre. */
class LeewayTest {
  private static final int STEPS = 280;

  /** The most that it feels of a stop, if it wants some progress at each place. */
  private static double mostStop(Stations stations, DoubleUnaryOperator wantedMps) {
    Path.Order ahead = new Path.Order(0, false, 0);
    Path path = Path.at(stations, 0, 0, 0).then(0, 0, stations.last, (i, stand) -> ahead);
    Headway headway = new Headway(stations, path::stand);
    double[] alongsM = new double[STEPS];
    double[] speedsMps = new double[STEPS];
    speedsMps[0] = 3;
    for (int k = 1; k < STEPS; k++) {
      double alongM = alongsM[k - 1];
      speedsMps[k] = headway.nextMps(alongM, speedsMps[k - 1], wantedMps.applyAsDouble(alongM));
      alongsM[k] = alongM + Schedule.STEP_S * (speedsMps[k - 1] + speedsMps[k]) / 2;
    }
    assertEquals(2, speedsMps[STEPS - 1], 0.1);
    Leeway leeway = new Passage(stations, path, new Schedule(0, alongsM, speedsMps)).leeway();
    return IntStream.range(500, 1200).mapToDouble(m -> leeway.strain(m).stop()).max().orElseThrow();
  }

  @Test
  void aCurrentThatDoesThatIsNoStop() {
    Route oncoming = Route.of(new Point(2000, 0), new Point(1000, 0));
    Stations stations =
        Canal.of(
            Canal.fairway("canal", Canal.NORTH, 0, 60, 60),
            Canal.fairway("river", oncoming, 1, 60, 60));
    assertEquals(0, mostStop(stations, alongM -> 3));
  }

  @Test
  void anEngineThatDoesThatIsOne() {
    Stations stations = Canal.of(Canal.fairway("canal", Canal.NORTH, 0, 60, 60));
    assertEquals(1, mostStop(stations, alongM -> alongM < 1000 ? 3 : 2));
  }
}

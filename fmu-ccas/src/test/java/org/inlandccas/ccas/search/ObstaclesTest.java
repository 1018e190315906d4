package org.inlandccas.ccas.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.inlandccas.ccas.plan.Canal;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Ribbon;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Shadow;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;

class ObstaclesTest {
  private static final Stations STATIONS = Canal.of(Canal.fairway("canal", Canal.NORTH, 0, 80, 80));

  /** A boat of 10 m that crosses the track 1,000 m along it. */
  private static Obstacle crossing(double startS) {
    Ribbon ribbon = new Ribbon(0, 5, 81, 10);
    for (int i = 0; i < ribbon.size(); i++) {
      ribbon.set(i, 1000, 5 * i - 200, Math.PI / 2, 2, Ribbon.ROUNDING_M);
    }
    Tube tube = ribbon.tube(Schedule.steady(startS, 0, 5), startS);
    return new Obstacle(new Shadow(tube, STATIONS, 0, 40), Tube.NEVER, 0);
  }

  @Property(tries = 100, seed = "1")
  void freeSpansFollowOneAnotherHoweverMuchTimeIsForgiven(@ForAll long seed) {
    Random random = new Random(seed);
    List<Obstacle> boats = new ArrayList<>();
    random.doubles(4, 0, 200).forEach(startS -> boats.add(crossing(startS)));
    double[] spans = new double[32];
    int count =
        new Obstacles(boats, 0, STATIONS.last, 0)
            .free(STATIONS.before(1000), -4, 4, 0, 0, random.nextDouble(-20, 5), spans);
    assertTrue(count >= 4);
    for (int n = 1; n < count; n++) {
      assertTrue(spans[n] >= spans[n - 1] - 1e-9, spans[n] + " after " + spans[n - 1]);
    }
  }
}

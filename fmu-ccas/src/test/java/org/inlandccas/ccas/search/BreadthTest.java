package org.inlandccas.ccas.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.inlandccas.ccas.plan.Canal;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BreadthTest {
  @ParameterizedTest
  @EnumSource(names = {"STARBOARD", "WIDE"})
  void aLastResortReachesTheBankBeforeALongNarrows(Breadth breadth) {
    Route line =
        Route.of(new Point(-100, 0), new Point(500, 0), new Point(600, 0), new Point(2100, 0));
    Fairway canal = Canal.fairway("canal", line, 0, 70, 70, 17, 17);
    Stations stations = Canal.of(canal);
    Room room = new Room(Canal.NORTH, new Waterway(List.of(canal)), stations, 100, 4);
    double widestM = Arrays.stream(breadth.lanesM(room, 0, stations.last)).max().orElseThrow();
    assertEquals(70 / 2.0 - Canal.HULL.beamM() / 2 - 4, widestM, 1e-6);
  }
}

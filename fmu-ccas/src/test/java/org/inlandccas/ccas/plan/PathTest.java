package org.inlandccas.ccas.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathTest {
  /** A ship that has drifted off either end of its path. */
  @ParameterizedTest
  @ValueSource(ints = {7, 13})
  void itGoesOnFromItsNearerEndWhereItHasNoStation(int fork) {
    Path.Order keep = new Path.Order(6, false, 6);
    Path path = Path.at(Canal.of(), 10, 6, 0).then(fork, fork, 20, (station, stand) -> keep);
    assertEquals(20, path.last());
    for (int station = fork; station <= 20; station++) {
      assertEquals(6, path.stand(station).offsetM(), 1e-12);
    }
  }

  @Test
  void itReachesAsternForAShipThatHasFallenBack() {
    Path.Order keep = new Path.Order(6, false, 6);
    Path path = Path.at(Canal.of(), 10, 6, 0).then(10, 10, 20, (station, stand) -> keep).from(4);
    assertEquals(4, path.first());
    assertEquals(20, path.last());
    assertEquals(6, path.stand(4).offsetM(), 1e-12);
    assertEquals(4, path.then(4, 5, 5, (station, stand) -> keep).from(8).first());
  }
}

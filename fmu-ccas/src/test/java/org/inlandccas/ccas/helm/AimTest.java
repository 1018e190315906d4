package org.inlandccas.ccas.helm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AimTest {
  private static Aim afterAJumpOfTenMetres(double shipM, double waitS) {
    Aim aim = new Aim(0.5);
    aim.follow(0, 0, 0, 0, 0, 0);
    aim.follow(10, 10, shipM, 0, waitS, 1);
    return aim;
  }

  @Test
  void itFollowsAJumpAtItsSpeed() {
    Aim aim = afterAJumpOfTenMetres(0, 0);
    assertEquals(-9.5, aim.offM(0));
    assertEquals(0.5, aim.speedMps(3, 2));
    assertEquals(19, aim.leftS());
    assertEquals(0, aim.offM(30));
  }

  @Test
  void itWaitsWhenItIsToldTo() {
    Aim aim = afterAJumpOfTenMetres(0, 8);
    assertEquals(-10, aim.offM(8));
    assertEquals(-9, aim.offM(10));
  }

  @Test
  void aGuideThatJumpsToTheShipIsTakenAtOnce() {
    assertEquals(0, afterAJumpOfTenMetres(10, 0).offM(0), 1e-12);
  }

  @Test
  void aGuideThatMovesOnAsItSaidHasNotJumped() {
    Aim aim = new Aim(0.5);
    aim.follow(0, 0, 0, 0, 0, 0);
    aim.follow(0, 4, 1, 0, 0, 1);
    assertEquals(0, aim.offM(0), 1e-12);
  }

  /** The guide jumps from 200 m to 0. In 20 s the aim makes 10 m of that, and the ship 60 m. */
  @ParameterizedTest
  @CsvSource({"0, 140", "20, 160", "70, 190"})
  void aShipDrawsItsAimAlongOnlyByWhatIsNoLongRun(double runM, double leftM) {
    Aim aim = new Aim(0.5);
    aim.follow(200, 200, 200, runM, 0, 1);
    for (int timeS = 1; timeS <= 20; timeS++) {
      aim.follow(0, 0, 200 - 3 * timeS, runM, 0, 1);
    }
    assertEquals(leftM, aim.offM(0), 0.5);
  }
}

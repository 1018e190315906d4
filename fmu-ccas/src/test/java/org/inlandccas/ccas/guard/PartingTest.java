package org.inlandccas.ccas.guard;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.settings.Settings;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;
import org.junit.jupiter.api.Test;

/** Two ships of 50 by 7 m that lie on one straight. */
class PartingTest {
  private static final Hull HULL = new Hull(50, 7);
  private static final Handling HANDLING =
      Settings.resolve("claims", HULL, 6e5, 3, Map.of()).handling();
  private static final Stations STRAIGHT =
      new Stations(
          Route.of(new Point(0, 0), new Point(2000, 0)),
          Waterway.OPEN,
          new Margins(HULL, HANDLING));

  private static final Parting PARTING = new Parting(lying(500), HULL, HULL, true);

  private static Sketch lying(double alongM) {
    return lying(alongM, 0);
  }

  private static Sketch lying(double alongM, double offsetM) {
    return lying(alongM, offsetM, TrackingError.NONE);
  }

  private static Sketch lying(double alongM, double offsetM, TrackingError room) {
    Passage there = Passage.lying(STRAIGHT, new PathPoint(alongM, offsetM), 0, room);
    return Sketch.of(there.leeway(), there.leeway(), Tube.NEVER);
  }

  @Test
  void aShipInTheOwnWaterMayDrawAwayOrStay() {
    assertTrue(lying(500).claim().overlaps(lying(557).claim(), 0));
    assertTrue(PARTING.allows(lying(552), lying(557), 0));
    assertTrue(PARTING.allows(lying(552), lying(552), 0));
  }

  @Test
  void oneThatLiesAlongsideMayDrawLevel() {
    assertTrue(PARTING.allows(lying(480, 10), lying(500, 10), 0));
  }

  @Test
  void itMayNotComeNearer() {
    assertFalse(PARTING.allows(lying(480, 10), lying(480, 7.5), 0));
    assertFalse(PARTING.allows(lying(557), lying(552), 0));
  }

  /** The own claim has 15 m of extra room, so the two overlap in each of these places. */
  @Test
  void itMayComeNearerWhileItLeavesAGoodBerth() {
    Sketch wide = lying(500, 0, new TrackingError(15, 0));
    Parting parting = new Parting(wide, HULL, HULL, true);
    assertTrue(parting.allows(lying(500, 22), lying(500, 15), 0));
    assertFalse(parting.allows(lying(500, 22), lying(500, 13), 0));
    assertFalse(new Parting(wide, HULL, HULL, false).allows(lying(500, 22), lying(500, 15), 0));
  }

  @Test
  void aPairThatIsApartKeepsTheGuarantee() {
    assertFalse(PARTING.allows(lying(700), lying(557), 0));
    assertFalse(PARTING.allows(lying(700), lying(800), 0));
  }
}

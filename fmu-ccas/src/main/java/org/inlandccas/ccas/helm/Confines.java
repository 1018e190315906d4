package org.inlandccas.ccas.helm;

import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.waterway.PathPoint;
import org.jspecify.annotations.Nullable;

/**
 * The water that a ship is to keep within, whatever it aims for.
 *
 * @param banks null where none is near
 */
public record Confines(Leeway leeway, @Nullable Room banks) {
  /** How far the long runs of a ship that backs and fills take it from its aim; else nothing. */
  TrackingError run() {
    Margins margins = leeway.passage().stations().margins;
    return margins.rocks()
        ? new TrackingError(margins.bound(0, 1).acrossM(), margins.runM())
        : TrackingError.NONE;
  }

  /**
   * What they leave a helm at a time.
   *
   * @param alongM where the ship will then be
   * @param aim where it is to be
   * @param slope of the path that it is to be on
   */
  Wall wall(double timeS, double alongM, PathPoint aim, double slope) {
    Passage passage = leeway.passage();
    double offsetM = aim.offsetM();
    Wall wall =
        Wall.of(
            leeway,
            alongM,
            new PathPoint(aim.alongM() - passage.alongM(timeS), offsetM - passage.offsetM(alongM)));
    if (banks == null) {
      return wall;
    }
    double askewM = wall.halfM() * Math.abs(slope);
    return wall.within(
        banks.afloatM(alongM, -1) + offsetM - askewM, banks.afloatM(alongM, 1) - offsetM - askewM);
  }
}

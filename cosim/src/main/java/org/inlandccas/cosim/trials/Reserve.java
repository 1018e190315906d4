package org.inlandccas.cosim.trials;

import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;

/**
 * Widens the errors of the proving course into a bound for other courses. The constants were fitted
 * on drawn vessels, to leave the fewest outside while the median vessel uses half of its bound.
 * These are for the plain helm, and the other has the {@link PredictiveReserve}.
 */
final class Reserve {
  private static final double ACROSS = 1.2;
  private static final double ALONG = 1.16;

  /** At rest in a current from astern a hull is unstable, and no two waits are alike. */
  private static final TrackingError ASTERN_CURRENT = new TrackingError(2.05, 1.33);

  /** Nor are they for a ship that has only its race to steer by. */
  private static final TrackingError DRIFTING = new TrackingError(1.45, 1.6);

  // A bend alone and a stop alone get this share of the error of both together.
  private static final double BOTH_ACROSS = 0.25;
  private static final double BOTH_ALONG = 0.09;

  /** The way back from a stray across the track costs this share of it along the track. */
  private static final double WAY_BACK = 0.07;

  private static final TrackingError SPARE = new TrackingError(0.2, 1.35);
  private static final double SPARE_LENGTHS = 0.003;

  /** Added to the share of a gentle bend. */
  private static final double GENTLE = 0.1;

  private Reserve() {}

  static TrackingBound on(TrackingBound seen, Subject subject, Handling handling) {
    if (handling.predicts()) {
      return PredictiveReserve.on(seen, subject, handling.backsAndFills());
    }
    TrackingError once = new TrackingError(1, 1);
    TrackingError waiting =
        (subject.followingCurrentMps() > 0 ? ASTERN_CURRENT : once)
            .max(handling.backsAndFills() ? DRIFTING : once);
    TrackingError spare =
        SPARE.plus(new TrackingError(SPARE_LENGTHS * subject.hull().lengthM(), 0));
    double acrossM = BOTH_ACROSS * seen.bendStop().acrossM();
    double alongM = BOTH_ALONG * seen.bendStop().alongM();
    // A ship may brake gently in a bend without that counting as a stop, so it gets a share of what
    // a stop adds there. But what it drifts at rest says little of how it steers under way.
    double bendM = BOTH_ACROSS * seen.bend().acrossM();
    double steeredM = Math.min(acrossM - bendM, bendM + spare.acrossM());
    return new TrackingBound(
        scaled(seen.straight(), once).plus(spare),
        scaled(seen.bend(), once).plus(spare).plus(new TrackingError(steeredM, 2 * alongM)),
        scaled(seen.stop(), waiting).plus(spare).plus(new TrackingError(acrossM, alongM)),
        scaled(seen.bendStop(), waiting).plus(spare),
        Math.min(TrackingBound.EVEN, seen.gentleShare() + GENTLE));
  }

  private static TrackingError scaled(TrackingError seen, TrackingError times) {
    return new TrackingError(
        times.acrossM() * ACROSS * seen.acrossM(),
        times.alongM() * ALONG * seen.alongM() + WAY_BACK * seen.acrossM());
  }
}

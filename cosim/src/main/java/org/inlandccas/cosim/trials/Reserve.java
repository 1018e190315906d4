package org.inlandccas.cosim.trials;

import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;

/**
 * Widens the errors of the proving course into a bound for other courses. The constants were fitted
 * on drawn vessels, to leave the fewest outside while the median vessel uses half of its bound.
 */
final class Reserve {
  private static final double ACROSS = 1.2;
  private static final double ALONG = 1.16;

  /** At rest in a current from astern a hull is unstable, and no two waits are alike. */
  private static final TrackingError ASTERN_CURRENT = new TrackingError(2.05, 1.33);

  /** Nor are they for a ship that backs and fills. */
  private static final TrackingError ROCKING = new TrackingError(1.45, 1.6);

  // A bend alone and a stop alone get this share of the error of both together.
  private static final double BOTH_ACROSS = 0.25;
  private static final double BOTH_ALONG = 0.09;

  /** The way back from a stray across the track costs this share of it along the track. */
  private static final double WAY_BACK = 0.07;

  /** And at least this share, for a ship that backs and fills. */
  private static final double ROCKING_BACK = 0.6;

  private static final TrackingError SPARE = new TrackingError(0.2, 1.35);
  private static final double SPARE_LENGTHS = 0.003;

  /** Added to the share of a gentle bend. */
  private static final double GENTLE = 0.1;

  private Reserve() {}

  static TrackingBound on(TrackingBound seen, Subject subject, Handling handling) {
    TrackingError once = new TrackingError(1, 1);
    TrackingError waiting =
        (subject.followingCurrentMps() > 0 ? ASTERN_CURRENT : once)
            .max(handling.backsAndFills() ? ROCKING : once);
    TrackingError spare =
        SPARE.plus(new TrackingError(SPARE_LENGTHS * subject.hull().lengthM(), 0));
    double acrossM = BOTH_ACROSS * seen.bendStop().acrossM();
    double alongM = BOTH_ALONG * seen.bendStop().alongM();
    // What a ship drifts at rest says little of how it steers under way. But it loses time in a
    // bend as in a stop, since it may brake gently there without that counting as one.
    double steeredM = Math.min(acrossM, BOTH_ACROSS * seen.bend().acrossM() + spare.acrossM());
    return new TrackingBound(
        scaled(seen.straight(), once).plus(spare),
        scaled(seen.bend(), once).plus(spare).plus(new TrackingError(steeredM, 2 * alongM)),
        rocked(
            scaled(seen.stop(), waiting).plus(spare).plus(new TrackingError(acrossM, alongM)),
            handling),
        rocked(scaled(seen.bendStop(), waiting).plus(spare), handling),
        Math.min(TrackingBound.EVEN, seen.gentleShare() + GENTLE));
  }

  /** A ship that has drifted rocks to get back, though a head current may have spared it that. */
  private static TrackingError rocked(TrackingError bound, Handling handling) {
    double leastM = handling.backsAndFills() ? ROCKING_BACK * bound.acrossM() : 0;
    return bound.max(new TrackingError(0, leastM));
  }

  private static TrackingError scaled(TrackingError seen, TrackingError times) {
    return new TrackingError(
        times.acrossM() * ACROSS * seen.acrossM(),
        times.alongM() * ALONG * seen.alongM() + WAY_BACK * seen.acrossM());
  }
}

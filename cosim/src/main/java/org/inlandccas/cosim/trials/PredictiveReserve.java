package org.inlandccas.cosim.trials;

import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;

/**
 * The {@link Reserve} for the predictive helm. Its errors are mostly a small part of the room for
 * drift, and now and then are not. So more of its reserve is a fixed distance.
 */
final class PredictiveReserve {
  private static final double ACROSS = 1.1;
  private static final double ALONG = 1.03;

  /** The way back from a stray across the track costs this share of it along the track. */
  private static final double WAY_BACK = 0.05;

  // Added everywhere, and so much for each metre of length.
  private static final TrackingError SPARE = new TrackingError(0.2, 0.38);
  private static final TrackingError SPARE_LENGTHS = new TrackingError(0.003, 0.0015);

  // Added across in a stop, in a bend, and in that for each metre of length.
  private static final double STOP_M = 0.8;
  private static final double BEND_M = 1.4;
  private static final double BEND_LENGTHS = 0.035;

  /** A bend alone and a stop alone lose this share of the time that both together do. */
  private static final double BOTH_ALONG = 0.32;

  // No two waits of a ship that backs and fills are alike. Its errors in stops grow by these
  // shares, by these for each m/s of wind, and by this across with a current from astern.
  private static final TrackingError ROCKING = new TrackingError(0.12, 0.2);
  private static final TrackingError WIND = new TrackingError(0.02, 0.03);
  private static final double ASTERN_CURRENT = 0.6;

  // It is also allowed so much more everywhere, and in a bend these shares of a stop there.
  private static final TrackingError ROCKING_SPARE = new TrackingError(0, 0.7);
  private static final TrackingError ROCKING_BEND = new TrackingError(0.33, 0.09);

  private PredictiveReserve() {}

  static TrackingBound on(TrackingBound seen, Subject subject, boolean backsAndFills) {
    double rocks = backsAndFills ? 1 : 0;
    double lengthM = subject.hull().lengthM();
    TrackingError waiting =
        ROCKING
            .plus(WIND.times(subject.windMps()))
            .plus(new TrackingError(subject.followingCurrentMps() > 0 ? ASTERN_CURRENT : 0, 0))
            .times(rocks);
    TrackingError spare = SPARE.plus(SPARE_LENGTHS.times(lengthM)).plus(ROCKING_SPARE.times(rocks));
    TrackingError inBend = new TrackingError(BEND_M + BEND_LENGTHS * lengthM, 0);
    TrackingError inStop = new TrackingError(STOP_M, 0);
    TrackingError both = seen.bendStop();
    TrackingError lost = new TrackingError(0, BOTH_ALONG * both.alongM());
    TrackingError rocked =
        new TrackingError(
            ROCKING_BEND.acrossM() * both.acrossM(), ROCKING_BEND.alongM() * both.alongM());
    return new TrackingBound(
        grown(seen.straight(), TrackingError.NONE).plus(spare),
        grown(seen.bend(), TrackingError.NONE)
            .plus(spare)
            .plus(inBend)
            .plus(lost)
            .plus(rocked.times(rocks)),
        grown(seen.stop(), waiting).plus(spare).plus(inStop).plus(lost),
        grown(both, waiting).plus(spare).plus(inStop).plus(inBend),
        TrackingBound.EVEN);
  }

  private static TrackingError grown(TrackingError seen, TrackingError shares) {
    return new TrackingError(
        ACROSS * (1 + shares.acrossM()) * seen.acrossM(),
        ALONG * (1 + shares.alongM()) * seen.alongM() + WAY_BACK * seen.acrossM());
  }
}

package org.inlandccas.cosim.trials;

import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;

/**
 * The {@link Reserve} for the predictive helm. Its errors are mostly a small part of the room for
 * drift, and now and then are not. So most of its reserve is a fixed distance.
 */
final class PredictiveReserve {
  /** The way back from a stray across the track costs this share of it along the track. */
  private static final double WAY_BACK = 0.055;

  /** Every error that was seen grows by these shares. */
  private static final TrackingError GROWTH = new TrackingError(0.02, 0.07);

  // Added everywhere, and so much for each metre of length.
  private static final TrackingError SPARE = new TrackingError(0.15, 0.27);
  private static final TrackingError SPARE_LENGTHS = new TrackingError(0.008, 0.0014);

  // Added in a stop, in a bend, and in that for each metre of length.
  private static final TrackingError STOP = new TrackingError(0.3, 0);
  private static final TrackingError BEND = new TrackingError(0.55, 0);
  private static final TrackingError BEND_LENGTHS = new TrackingError(0.005, 0);

  // A bend alone and a stop alone lose these shares of the time that both together do.
  private static final double BEND_ALONG = 0.5;
  private static final double STOP_ALONG = 0.2;

  // No two waits of a ship that backs and fills are alike. Its errors in stops grow by these
  // shares, by these for each m/s of wind, and by these with a current from astern.
  private static final TrackingError ROCKING = new TrackingError(0.2, 0.05);
  private static final TrackingError WIND = new TrackingError(0.022, 0.02);
  private static final TrackingError ASTERN_CURRENT = new TrackingError(0.52, 0);

  // One that loses ground loses more with each wait in a row. They grow by these shares more for
  // each metre that it strayed in a stop.
  private static final TrackingError ADRIFT = new TrackingError(0.011, 0.02);

  /** It gives up its place along the track to win that ground back, up to this share of it. */
  private static final double TRADED = 0.52;

  private PredictiveReserve() {}

  static TrackingBound on(TrackingBound seen, Subject subject, boolean backsAndFills) {
    double rocks = backsAndFills ? 1 : 0;
    double astern = subject.followingCurrentMps() > 0 ? 1 : 0;
    double lengthM = subject.hull().lengthM();
    TrackingError waiting =
        ROCKING
            .plus(WIND.times(subject.windMps()))
            .plus(ASTERN_CURRENT.times(astern))
            .plus(ADRIFT.times(seen.stop().acrossM()))
            .times(rocks)
            .plus(GROWTH);
    TrackingError spare = SPARE.plus(SPARE_LENGTHS.times(lengthM));
    TrackingError inBend = BEND.plus(BEND_LENGTHS.times(lengthM));
    TrackingError both = new TrackingError(0, seen.bendStop().alongM());
    return new TrackingBound(
        grown(seen.straight(), GROWTH).plus(spare),
        grown(seen.bend(), GROWTH).plus(spare).plus(inBend).plus(both.times(BEND_ALONG)),
        traded(grown(seen.stop(), waiting), rocks)
            .plus(spare)
            .plus(STOP)
            .plus(both.times(STOP_ALONG)),
        traded(grown(seen.bendStop(), waiting), rocks).plus(spare).plus(STOP).plus(inBend),
        TrackingBound.EVEN);
  }

  private static TrackingError traded(TrackingError bound, double rocks) {
    return bound.max(new TrackingError(0, rocks * TRADED * bound.acrossM()));
  }

  private static TrackingError grown(TrackingError seen, TrackingError shares) {
    return new TrackingError(
        (1 + shares.acrossM()) * seen.acrossM(),
        (1 + shares.alongM()) * seen.alongM() + WAY_BACK * seen.acrossM());
  }
}

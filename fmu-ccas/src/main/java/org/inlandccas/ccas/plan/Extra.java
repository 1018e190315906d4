package org.inlandccas.ccas.plan;

import java.io.Serializable;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;

/**
 * What a ship brings to a new passage from the one before.
 *
 * @param room beyond the tracking bound, for a ship that is about to stray from it
 * @param toM that holds up to this distance along the track, and fades out over {@code fadeM}
 */
public record Extra(TrackingError room, double toM, double fadeM, Felt felt, Portion portion)
    implements Serializable {
  public static final Extra NONE = new Extra(TrackingError.NONE, 0, 1, Felt.NOTHING, Portion.WHOLE);

  /** What the hull still feels at a place, of the bends and the last stop that lie behind it. */
  public record Felt(double alongM, TrackingBound.Strain strain, double sinceStopM)
      implements Serializable {
    static final Felt NOTHING = new Felt(0, TrackingBound.Strain.NONE, Double.POSITIVE_INFINITY);
  }

  /** So much room everywhere. */
  public static Extra always(TrackingError room) {
    return new Extra(room, Tube.NEVER, 1, Felt.NOTHING, Portion.WHOLE);
  }

  /** A ship asks for more room once this many times its error would not fit. */
  public static final double ALERT = 1.4;

  /** It then asks for so many times its error. */
  private static final double AMPLE = 2;

  private static final double HOLDS_LAGS = 4;
  private static final double FADES_LAGS = 3;

  /** What a ship at a place needs on top of the bound there, for its error to grow. */
  public static Extra covering(TrackingError error, Leeway leeway, double alongM) {
    Margins margins = leeway.passage().stations().margins;
    TrackingError bound = leeway.bound(alongM);
    Felt felt = new Felt(alongM, leeway.strain(alongM), leeway.sinceStopM(alongM));
    Extra taken = leeway.passage().extra();
    Portion portion = new Portion(taken.portion.share(), true);
    // The bound may shrink ahead, so the least that it can be is what counts.
    TrackingError least = portion.bound(margins, TrackingBound.Strain.NONE);
    TrackingError room =
        new TrackingError(
            ALERT * error.acrossM() > bound.acrossM()
                ? AMPLE * error.acrossM() - least.acrossM()
                : 0,
            ALERT * error.alongM() > bound.alongM() ? AMPLE * error.alongM() - least.alongM() : 0);
    // An error that swings passes through nothing, so a ship under way keeps the room that it took.
    if (felt.strain().stop() == 0 && taken.toM < Tube.NEVER && !room.exceeds(taken.at(alongM))) {
      return new Extra(taken.room, taken.toM, taken.fadeM, felt, portion);
    }
    return new Extra(
        room, alongM + HOLDS_LAGS * margins.lagM(), FADES_LAGS * margins.lagM(), felt, portion);
  }

  /** The same with another share of the margins across the track. */
  public Extra sharing(double share) {
    return new Extra(room, toM, fadeM, felt, new Portion(share, portion.runs()));
  }

  /** The same with no room for long runs. */
  public Extra withoutRuns() {
    return new Extra(room, toM, fadeM, felt, new Portion(portion.share(), false));
  }

  public TrackingError at(double alongM) {
    return alongM <= toM ? room : room.times(Math.max(0, 1 - (alongM - toM) / fadeM));
  }
}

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

  /** A ship asks for more room once its error would not fit if it grew by this share. */
  private static final double ALERT = 0.4;

  /** It then asks for room for this share. */
  private static final double AMPLE = 1;

  /** A large error grows no faster than one of this size. */
  private static final TrackingError LARGE = new TrackingError(5, 40);

  private static final double HOLDS_LAGS = 4;
  private static final double FADES_LAGS = 3;

  /** What an error may be before an ask for more room is granted. */
  public static TrackingError soon(TrackingError error) {
    return grown(error, ALERT);
  }

  private static TrackingError grown(TrackingError error, double share) {
    return error.plus(error.min(LARGE).times(share));
  }

  /** What a ship at a place needs on top of the bound there, for its error to grow. */
  public static Extra covering(TrackingError error, Leeway leeway, double alongM) {
    Margins margins = leeway.passage().stations().margins;
    Felt felt = leeway.felt(alongM);
    Extra taken = leeway.passage().extra();
    Portion portion = taken.portion;
    TrackingError bound = portion.bound(margins, felt.strain);
    // The bound may shrink ahead, so the least that it can be is what counts.
    TrackingError least = portion.bound(margins, TrackingBound.Strain.NONE);
    TrackingError soon = soon(error);
    TrackingError ample = grown(error, AMPLE);
    TrackingError room =
        new TrackingError(
            soon.acrossM() > bound.acrossM() ? ample.acrossM() - least.acrossM() : 0,
            soon.alongM() > bound.alongM() ? ample.alongM() - least.alongM() : 0);
    // An error that swings passes through nothing, so a ship under way keeps the room that it took.
    if (felt.strain().stop() == 0 && taken.toM < Tube.NEVER && !room.exceeds(taken.at(alongM))) {
      return new Extra(taken.room, taken.toM, taken.fadeM, felt, portion);
    }
    return new Extra(
        keeping(room, taken.toM < Tube.NEVER ? taken.at(alongM) : TrackingError.NONE),
        alongM + HOLDS_LAGS * margins.lagM(),
        FADES_LAGS * margins.lagM(),
        felt,
        portion);
  }

  /** A hull's errors along and across peak in turn. While it needs room for one, it keeps both. */
  static TrackingError keeping(TrackingError needed, TrackingError taken) {
    return needed.equals(TrackingError.NONE) ? needed : needed.max(taken);
  }

  /** The same with other room. */
  public Extra with(TrackingError other) {
    return new Extra(other, toM, fadeM, felt, portion);
  }

  private Extra with(Portion other) {
    return new Extra(room, toM, fadeM, felt, other);
  }

  /** The same with another share of the margins across the track. */
  public Extra sharing(double share) {
    return with(new Portion(share, portion.runs(), portion.ahead(), portion.side()));
  }

  /** The same with another share of the room for long runs. */
  public Extra running(double runs) {
    return running(runs, runs);
  }

  /** The same with less of that ahead of its last stop. */
  public Extra running(double runs, double ahead) {
    return with(new Portion(portion.share(), runs, ahead, portion.side()));
  }

  /** The same with its room only to starboard (1) or to port (-1), or to both sides (0). */
  public Extra towards(int side) {
    return with(new Portion(portion.share(), portion.runs(), portion.ahead(), side));
  }

  /**
   * The bound under a strain at a place, and this room. A stop that it was taken in counts once.
   */
  public TrackingError allowed(Margins margins, TrackingBound.Strain strain, double alongM) {
    TrackingError bound = portion.bound(margins, strain);
    double stop = strain.stop() - Math.min(strain.stop(), felt.strain.stop());
    return stop == strain.stop() || room.equals(TrackingError.NONE)
        ? bound.plus(at(alongM))
        : bound.max(
            portion
                .bound(margins, new TrackingBound.Strain(strain.bend(), stop, strain.delay()))
                .plus(at(alongM)));
  }

  public TrackingError at(double alongM) {
    return alongM <= toM ? room : room.times(Math.max(0, 1 - (alongM - toM) / fadeM));
  }
}

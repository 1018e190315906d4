package org.inlandccas.ccas.handling;

import java.io.Serializable;

/**
 * How far a hull is from where its passage has it.
 *
 * @param acrossM across the track, at the end of the hull that is further out
 * @param alongM along the track, ahead of the timetable or behind it
 */
public record TrackingError(double acrossM, double alongM) implements Serializable {
  public static final TrackingError NONE = new TrackingError(0, 0);

  /** The larger of two in each direction. */
  public TrackingError max(TrackingError other) {
    return new TrackingError(Math.max(acrossM, other.acrossM), Math.max(alongM, other.alongM));
  }

  /** The same, but no more across than another. */
  public TrackingError noWiderThan(TrackingError other) {
    return new TrackingError(Math.min(acrossM, other.acrossM), alongM);
  }

  /** The smaller of two in each direction. */
  public TrackingError min(TrackingError other) {
    return new TrackingError(Math.min(acrossM, other.acrossM), Math.min(alongM, other.alongM));
  }

  public TrackingError plus(TrackingError other) {
    return new TrackingError(acrossM + other.acrossM, alongM + other.alongM);
  }

  public TrackingError times(double factor) {
    return new TrackingError(factor * acrossM, factor * alongM);
  }

  public boolean exceeds(TrackingError bound) {
    return acrossM > bound.acrossM || alongM > bound.alongM;
  }
}

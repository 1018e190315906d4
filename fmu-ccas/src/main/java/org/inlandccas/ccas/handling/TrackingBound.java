package org.inlandccas.ccas.handling;

import java.io.Serializable;

/**
 * The most that a ship strays from its passage. A hull without way hardly steers, least of all in a
 * bend, so one figure for all of that would be far too wide for the rest.
 *
 * @param straight under way on a straight path
 * @param bend under way in a bend at its turning radius
 * @param stop stopping, waiting and starting again on a straight
 * @param bendStop the same in a bend
 * @param gentleShare how much of what a bend adds across is added at half its strain
 */
public record TrackingBound(
    TrackingError straight,
    TrackingError bend,
    TrackingError stop,
    TrackingError bendStop,
    double gentleShare)
    implements Serializable {

  /** The gentle share of a bound that grows evenly with the strain. */
  public static final double EVEN = 0.5;

  /**
   * What a ship feels, of now and of what it has just been through.
   *
   * @param bend 1 at its turning radius, and at most 2
   * @param stop from 0 to 1
   * @param delay the bend as it bears on the timetable, since lost time is made up slowly; at most
   *     {@link #MOST_DELAY}
   */
  public record Strain(double bend, double stop, double delay) implements Serializable {
    public static final int MOST_DELAY = 6;

    public static final Strain NONE = new Strain(0, 0);

    /** Of a ship that has lost no time in earlier turns. */
    public Strain(double bend, double stop) {
      this(bend, stop, bend);
    }

    /** The larger of each part. */
    public Strain max(Strain other) {
      return new Strain(
          Math.max(bend, other.bend), Math.max(stop, other.stop), Math.max(delay, other.delay));
    }
  }

  /** The bound in force. */
  public TrackingError at(Strain strain) {
    return new TrackingError(
        at(bendShare(strain.bend(), gentleShare), strain.stop()).acrossM(),
        at(strain.delay(), strain.stop()).alongM());
  }

  /** Many a hull keeps to a bend as to a straight until its rudder runs out. */
  public static double bendShare(double strain, double gentleShare) {
    return strain - (EVEN - gentleShare) * Math.max(0, 1 - Math.abs(2 * strain - 1));
  }

  /** What holds in any bend that the ship can sail at speed, and in any stop. */
  public TrackingError widest() {
    return straight.max(bend).max(stop).max(bendStop);
  }

  /** The same, with a stop adding at most so much. */
  public TrackingBound withStopsWithin(TrackingError most) {
    return new TrackingBound(
        straight,
        bend,
        within(stop, straight.plus(most)),
        within(bendStop, bend.plus(most)),
        gentleShare);
  }

  /** The same, with a stop allowed so much more along the track. */
  public TrackingBound withStopsLonger(double byM) {
    TrackingError more = new TrackingError(0, byM);
    return new TrackingBound(
        straight, bend, stop.max(straight).plus(more), bendStop.max(bend).plus(more), gentleShare);
  }

  private static TrackingError within(TrackingError error, TrackingError most) {
    return new TrackingError(
        Math.min(error.acrossM(), most.acrossM()), Math.min(error.alongM(), most.alongM()));
  }

  private TrackingError at(double bendShare, double stopShare) {
    TrackingError underWay = towards(straight, bend, bendShare);
    return towards(underWay, towards(stop, bendStop, bendShare), stopShare);
  }

  private static TrackingError towards(TrackingError from, TrackingError to, double share) {
    TrackingError most = to.max(from);
    return new TrackingError(
        from.acrossM() + share * (most.acrossM() - from.acrossM()),
        from.alongM() + share * (most.alongM() - from.alongM()));
  }
}

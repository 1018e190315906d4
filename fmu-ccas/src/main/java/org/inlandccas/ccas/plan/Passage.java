package org.inlandccas.ccas.plan;

import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.waterway.PathPoint;
import org.jspecify.annotations.Nullable;

/**
 * What the own ship sails or would like to: a path, and a schedule along it.
 *
 * @param extra the room that it takes beyond the tracking bound
 */
public record Passage(Stations stations, Path path, Schedule schedule, Extra extra)
    implements Guide {
  /** A plan reaches at least so far at full speed, and at most twice that. */
  public static final double HORIZON_S = 540;

  /** A ship that is slower than this is waiting. */
  public static final double WAITING_MPS = 0.6;

  /** One that needs no more room than its tracking bound. */
  public Passage(Stations stations, Path path, Schedule schedule) {
    this(stations, path, schedule, Extra.NONE);
  }

  /** A ship that lies at a place from a time on. Its path runs on at that offset. */
  public static Passage lying(Stations stations, PathPoint at, double timeS, TrackingError extra) {
    int spare =
        stations.steps(
            extra.alongM()
                + Math.max(stations.margins.lagM(), stations.margins.bound(0, 1).alongM()));
    int first = Math.max(0, stations.before(at.alongM()) - spare);
    Path.Order order = new Path.Order(at.offsetM(), false, at.offsetM());
    Path path =
        Path.at(stations, first, at.offsetM(), 0)
            .then(
                first,
                first,
                Math.min(
                    stations.last,
                    stations.before(at.alongM())
                        + spare
                        + stations.steps(12 * stations.margins.lagM())),
                (i, stand) ->
                    i < stations.before(at.alongM()) + spare ? order : new Path.Order(0, false, 0));
    return new Passage(stations, path, Schedule.steady(timeS, at.alongM(), 0), Extra.always(extra));
  }

  /** Whether the ship is at rest from its start, and stays so. */
  public boolean lies() {
    return schedule.rests() && schedule.endS() == schedule.startS();
  }

  /** Where its schedule ends. */
  public double restM() {
    return alongM(schedule.endS());
  }

  /** That place, with its offset. */
  public PathPoint place() {
    return new PathPoint(restM(), offsetM(restM()));
  }

  /** The same with more room, or less. */
  public Passage with(Extra room) {
    return new Passage(stations, path, schedule, room);
  }

  /** The same path at other times. */
  public Passage with(Schedule other) {
    return new Passage(stations, path, other, extra);
  }

  /** How its speed can change. */
  public Headway headway() {
    return new Headway(stations, path::stand);
  }

  /** Makes other schedules for its path. */
  public Pacing pacing() {
    return new Pacing(stations, path);
  }

  /** The same from a time on, with a stop that begins at a second. */
  public Passage stopping(double fromS, double stopS) {
    return with(pacing().stop(schedule, fromS, stopS));
  }

  /** The room that the hull is allowed on the whole path. */
  public Leeway leeway() {
    return leeway(null);
  }

  /** The same, but nowhere wider than another on that path, if there is one. */
  public Leeway leeway(@Nullable Leeway widest) {
    return new Leeway(this, path.first(), path.last(), widest);
  }

  /** The water that it may touch. */
  public Ribbon ribbon() {
    return leeway().ribbon();
  }

  /** The water that it takes in space and time. */
  public Tube tube() {
    return leeway().tube();
  }

  /** The same as the other ships see it, if it is all claimed. */
  public Tube sketched() {
    Leeway leeway = leeway();
    return Sketch.of(leeway, leeway, Tube.NEVER).plan();
  }

  @Override
  public double offsetM(double alongM) {
    return path.offsetM(alongM);
  }

  @Override
  public double slope(double alongM) {
    return path.slope(alongM);
  }

  @Override
  public double alongM(double timeS) {
    return schedule.alongM(timeS);
  }

  @Override
  public double speedMps(double timeS) {
    return schedule.speedMps(timeS);
  }

  @Override
  public double waterMps(double timeS) {
    return headway().waterMps(alongM(timeS), speedMps(timeS));
  }
}

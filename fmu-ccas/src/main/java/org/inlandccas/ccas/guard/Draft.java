package org.inlandccas.ccas.guard;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.plan.Extra;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Path;
import org.inlandccas.ccas.plan.Placing;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.waterway.PathPoint;

/**
 * One of the own ship's claims, with the plan that it is the first part of.
 *
 * @param sailed the plan until {@code stopS}, and then a stop
 * @param tube of the plan, without the rounding of the sketch
 * @param planned the leeway of the plan; for a shift, of the water that it takes
 * @param leeway of what is sailed
 * @param through false if the plan ends at a place to wait, for want of a way on
 * @param optimised whether the plan is the MPC's
 */
public record Draft(
    Passage plan,
    Passage sailed,
    double stopS,
    Tube tube,
    Leeway planned,
    Leeway leeway,
    Sketch sketch,
    boolean through,
    boolean optimised)
    implements Serializable {
  // A hull that is shifted swings its ends further out by these shares of its length.
  private static final double SHIFT_SWING = 0.03;
  private static final double ASTERN_SWING = 0.06;

  public static Draft of(Passage plan, double stopS, boolean through, boolean optimised) {
    return of(plan, stopS, false, through, optimised);
  }

  /** With a stop that is no wider than the plan, if it is to be lean. */
  public static Draft of(
      Passage plan, double stopS, boolean lean, boolean through, boolean optimised) {
    double startS = plan.schedule().startS();
    Passage sailed = stopS == Tube.NEVER ? plan : plan.stopping(startS, stopS);
    Leeway planned = plan.leeway();
    Leeway leeway = stopS == Tube.NEVER ? planned : sailed.leeway(lean ? planned : null);
    Sketch sketch = Sketch.of(planned, leeway, stopS);
    return new Draft(
        plan, sailed, stopS, planned.tube(), planned, leeway, sketch, through, optimised);
  }

  /**
   * A move from rest to another place, sideways or astern. Its claim is all the water between, and
   * its plan is to lie at that place.
   *
   * @param passed where the ship may get to before the move begins
   * @param ahead the share of the room for long runs that it takes ahead
   */
  public static Draft shift(
      Stations stations,
      Placing placing,
      List<PathPoint> passed,
      PathPoint to,
      double ahead,
      double timeS) {
    PathPoint from = placing.at();
    List<PathPoint> all = Stream.concat(Stream.of(from, to), passed.stream()).toList();
    DoubleSummaryStatistics alongM =
        all.stream().mapToDouble(PathPoint::alongM).summaryStatistics();
    DoubleSummaryStatistics acrossM =
        all.stream().mapToDouble(PathPoint::offsetM).summaryStatistics();
    double swing =
        (alongM.getMax() - alongM.getMin() > stations.stepM ? ASTERN_SWING : SHIFT_SWING)
            + Math.abs(Math.sin(placing.headingRad())) / 2;
    Passage between =
        Passage.lying(
            stations,
            new PathPoint(
                (alongM.getMin() + alongM.getMax()) / 2, (acrossM.getMin() + acrossM.getMax()) / 2),
            timeS,
            new TrackingError(
                (acrossM.getMax() - acrossM.getMin()) / 2
                    + swing * stations.margins.hull().lengthM(),
                (alongM.getMax() - alongM.getMin()) / 2));
    between = between.with(between.extra().running(1, ahead));
    // Its path must keep the new offset all the way from the old place.
    Passage there =
        Passage.lying(
                stations, to, timeS, new TrackingError(0, Math.abs(to.alongM() - from.alongM())))
            .with(Extra.NONE.running(1, ahead));
    Sketch sketch = Sketch.apart(there, between);
    Leeway leeway = between.leeway();
    return new Draft(there, there, Tube.NEVER, leeway.tube(), leeway, leeway, sketch, false, true);
  }

  /** The same claim, for a plan with or without a way on, and that is the MPC's or not. */
  public Draft marked(boolean hasWay, boolean fromMpc) {
    return new Draft(plan, sailed, stopS, tube, planned, leeway, sketch, hasWay, fromMpc);
  }

  /** Such a move, with the way on that it opens for a plan. */
  public Draft before(Passage way) {
    return new Draft(
        way,
        sailed,
        stopS,
        tube,
        planned,
        leeway,
        Sketch.apart(way, leeway.passage()),
        true,
        optimised);
  }

  /** Whether it is such a move. */
  public boolean shifts() {
    return !leeway.passage().equals(sailed);
  }

  /** The same, changed just so much that a ship which has left it is inside again. */
  public Draft around(PathPoint at, double speedMps, TrackingError error, double timeS) {
    Stations stations = plan.stations();

    if (shifts()) {
      Passage between = leeway.passage();
      between = between.with(Extra.always(between.extra().room().max(Extra.soon(error))));
      Sketch wider = Sketch.apart(plan, between);
      Leeway room = between.leeway();
      return new Draft(plan, sailed, stopS, room.tube(), room, room, wider, through, optimised);
    }
    Path path = plan.path().from(stations.astern(at.alongM()));
    if (error.alongM() <= leeway.allowed(at.alongM()).alongM() || sailed.speedMps(timeS) == 0) {
      Extra extra = Extra.covering(error, leeway, at.alongM()).towards(0);
      return of(new Passage(stations, path, plan.schedule(), extra), stopS, through, optimised);
    }
    // It is too far from its timetable to get back soon, so that starts anew from where it is.
    Schedule old = plan.schedule();
    double startS = Schedule.floorS(timeS);
    Schedule schedule =
        plan.pacing()
            .follow(
                Schedule.steady(timeS, at.alongM(), speedMps),
                startS,
                startS,
                old::alongM,
                old.rests() ? old.endS() : Tube.NEVER,
                plan.path().last() * stations.stepM);
    double laterS =
        stopS == Tube.NEVER || stopS < timeS
            ? stopS
            : Math.min(schedule.endS(), schedule.passesS(old.alongM(stopS) - 1));
    Extra extra =
        Extra.covering(new TrackingError(error.acrossM(), 0), leeway, at.alongM()).towards(0);
    return of(
        new Passage(stations, path, schedule, extra),
        Math.max(startS, Schedule.floorS(laterS)),
        through,
        optimised);
  }

  /** Where what is sailed ends. */
  public double restM() {
    return sailed.restM();
  }

  /** The same, with its offset. */
  public PathPoint place() {
    return sailed.place();
  }
}

package org.inlandccas.ccas.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Shadow;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rules.Outlook.Bar;
import org.inlandccas.ccas.rules.Outlook.Duty;
import org.inlandccas.ccas.rules.Outlook.Item;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Swath;

/** The water of a ship that grants nothing, on one of the ways that it may take. */
final class Stranger {

  /** It may be this share of its run ahead of its forecast, or behind. */
  private static final double UNSURE = 0.03;

  /** The middle of a fairway reaches so many beams to either side. */
  private static final double MIDDLE_BEAMS = 0.6;

  /** The lane of a ship that is turning shows only as it ends the turn, so no more is sure. */
  private static final double TURNING_S = 70;

  private static final int SAMPLES = 200;

  final Tube tube;
  private final Sighting way;
  private final int ship;
  private final double sureS;

  Stranger(Sighting way, double timeS) {
    this.way = way;
    ship = way.vessel().number();
    tube = tube(Tube.NEVER);
    sureS = way.turning() ? timeS + TURNING_S : Tube.NEVER;
  }

  /**
   * What the own ship owes to it.
   *
   * @param side on which to pass, as in an {@link Obstacle}
   */
  List<Item> items(Function<Tube, Shadow> cast, int side) {
    List<Item> items = new ArrayList<>();
    Shadow shadow = cast.apply(tube);
    if (way.guess) {
      Shadow middle = cast.apply(tube(MIDDLE_BEAMS * way.vessel().hull().beamM()));
      items.add(new Item(ship, Duty.LIKELY, new Obstacle(middle, Tube.NEVER, 1)));
      items.add(new Item(ship, Duty.POSSIBLE, new Obstacle(shadow, sureS, side)));
    } else {
      items.add(new Item(ship, Duty.TAKEN, new Obstacle(shadow, sureS, side)));
    }
    if (way.turning()) {
      items.add(new Item(ship, Duty.POSSIBLE, new Obstacle(shadow, Tube.NEVER, side)));
    }
    return items;
  }

  /** Whether it is in a turn, so that its lane does not show yet. */
  boolean turning() {
    return way.turning();
  }

  /** What it will sail in whatever the own ship does. */
  List<Bar> threats() {
    return way.guess ? List.of() : List.of(new Bar(ship, tube, sureS));
  }

  private Tube tube(double mostHalfWidthM) {
    double[] alongsM = new double[SAMPLES];
    double startS = Schedule.floorS(way.timeS);
    for (int k = 0; k < alongsM.length; k++) {
      alongsM[k] = way.alongM(startS - way.timeS + k * Schedule.STEP_S);
    }
    double lastMps = way.speedMps(alongsM.length * Schedule.STEP_S);
    Schedule schedule = Schedule.through(startS, alongsM, lastMps < 0.05 ? 0 : lastMps);
    Swath sweep = way.sweep;
    Tube.Builder tube = new Tube.Builder(sweep.size(), sweep.halfLengthM() + Swath.STEP_M / 2);
    for (int i = 0; i < sweep.size(); i++) {
      double alongM = i * Swath.STEP_M;
      double reachM = Swath.STEP_M + UNSURE * Math.max(0, alongM - alongsM[0]);
      double inS = schedule.passesS(alongM - reachM);
      double outS = schedule.passesS(alongM + reachM);
      if (inS < Tube.NEVER && outS > startS) {
        tube.add(
            sweep.point(i).northM(),
            sweep.point(i).eastM(),
            sweep.pose(i).headingRad(),
            Math.min(mostHalfWidthM, sweep.halfBeamM(i) + 1),
            inS,
            outS);
      }
    }
    return tube.build();
  }
}

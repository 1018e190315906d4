package org.inlandccas.ccas.traffic;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.inlandccas.ccas.messages.Bulletin.Report;
import org.inlandccas.ccas.messages.Intent;
import org.inlandccas.ccas.messages.Message;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Ribbon;
import org.inlandccas.ccas.plan.Schedule;
import org.inlandccas.ccas.plan.Shadow;
import org.inlandccas.ccas.plan.Sketch;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.voyage.Timetable;
import org.inlandccas.ccas.voyage.Voyage;
import org.inlandccas.waterway.Point;
import org.inlandccas.waterway.Pose;
import org.jspecify.annotations.Nullable;

/** Another ship that claims its water, as its bulletins show it. */
public final class Peer implements Serializable {
  /** A ship that is silent for so long is given up, and the guarantee ends for the pair. */
  public static final double LOST_S = 900;

  /** A ship that is not heard is taken to make at least this speed. */
  public static final double BRISK_MPS = 5;

  /** Two ships that hear each other have granted each other within this, unless most is lost. */
  private static final double UNGRANTED_S = 20;

  /** The path that the rules see has points this far apart. */
  private static final double LEG_M = 30;

  private static final double TIMETABLE_STEP_S = 10;
  private static final int TIMETABLE_STEPS = 32;

  private static final double RESTING_MPS = 0.2;

  /** One of its sketches, with what has been worked out from it. */
  public static final class Claimed implements Serializable {
    public final Sketch sketch;
    private @Nullable Shadow plan;

    /** A claim may be held for longer than the timetable of this reaches, so it is drawn anew. */
    private @Nullable Intent intent;

    private double intentS;

    Claimed(Sketch sketch) {
      this.sketch = sketch;
    }

    public Shadow plan(Stations stations, int first, double widestM) {
      plan = plan == null ? new Shadow(sketch.plan(), stations, first, widestM) : plan;
      return plan;
    }
  }

  /** By number: the held claim, if it was heard, and the asks since. */
  private final TreeMap<Integer, Claimed> claims = new TreeMap<>();

  private final double firstHeardS;
  private Report report;
  private Claimed latest;
  private double timeS;
  private double liesSinceS = Tube.NEVER;

  /** The highest of its numbers that the own ship has granted. */
  public int granted = -1;

  /** Whether the own ship has been granted a claim since it first heard this one. */
  public boolean settled;

  /** Whether it has answered the own ship, and so holds no new claim nearby without its grant. */
  public boolean heeds;

  private Peer(Report report, Claimed latest, double timeS) {
    this.report = report;
    this.latest = latest;
    this.timeS = timeS;
    firstHeardS = timeS;
    claims.put(report.number(), latest);
  }

  /** The ship after a report, unless that is stale or its sketch is none. */
  public static Optional<Peer> after(@Nullable Peer known, Report report, double timeS) {
    if (known != null && !known.supersededBy(report, timeS)) {
      return Optional.empty();
    }
    Claimed claimed = known == null ? null : known.claims.get(report.number());
    try {
      claimed =
          claimed == null
              ? new Claimed(new Sketch(report.sketch(), report.vessel().hull().lengthM()))
              : claimed;
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
    if (known == null) {
      return Optional.of(new Peer(report, claimed, timeS));
    }
    Schedule schedule = claimed.sketch.schedule();
    boolean lies = schedule.speedMps(timeS) < RESTING_MPS;
    known.liesSinceS = lies ? Math.min(known.liesSinceS, timeS) : Tube.NEVER;
    known.report = report;
    known.latest = claimed;
    known.timeS = timeS;
    known.claims.put(report.number(), claimed);
    known.claims.keySet().removeIf(n -> n != report.number() && n != report.heldNumber());
    return Optional.of(known);
  }

  /** Two reports can bear one stamp: a repeat from the last period, and then the next turn. */
  private boolean supersededBy(Report next, double nextS) {
    return nextS != timeS
        ? nextS > timeS
        : next.iteration() > report.iteration()
            || next.number() > report.number()
            || next.heldNumber() > report.heldNumber();
  }

  public Report report() {
    return report;
  }

  public int number() {
    return report.vessel().number();
  }

  public double firstHeardS() {
    return firstHeardS;
  }

  public double heardS() {
    return timeS;
  }

  /** Since when it has lain still; infinite if it does not. */
  public double liesSinceS() {
    return liesSinceS;
  }

  public boolean asks() {
    return report.number() != report.heldNumber();
  }

  public Claimed latest() {
    return latest;
  }

  /** Null if its held claim was never heard. */
  public @Nullable Claimed held() {
    return claims.get(report.heldNumber());
  }

  /**
   * What it will sail whatever the own ship answers. A ship that has long been deaf to the own, and
   * whose held claim was never heard, is taken to sail what it asks for.
   */
  public @Nullable Claimed sails(double nowS) {
    Claimed held = held();
    boolean bound = heeds && (settled || report.heldNumber() == 0);
    return held == null && !bound && nowS > firstHeardS + UNGRANTED_S ? latest : held;
  }

  /** Whether its voyage is over by its own claims, whichever of them it has sailed. */
  public boolean arrived(double nowS) {
    return claims.values().stream().allMatch(one -> one.sketch.claim().endS() < nowS);
  }

  /**
   * Whether its claims could touch a tube. They lie near its last plan, or beyond the end of that
   * by as far as it may have sailed since. After a plan that ends at rest, a whole new one may
   * come.
   */
  public boolean reaches(Tube tube, double gapM, double nowS) {
    if (latest.sketch.claim().endS() < nowS) {
      // It has arrived, unless its last ask was not granted.
      return claims.values().stream().anyMatch(one -> one.sketch.claim().overlaps(tube, nowS));
    }
    Tube plan = latest.sketch.plan();
    Schedule schedule = latest.sketch.schedule();
    double speedMps = schedule.speedMps(Tube.NEVER);
    double sinceS = nowS - (schedule.rests() ? timeS - Passage.HORIZON_S : schedule.startS());
    return plan.size() == 0
        || plan.nears(tube, gapM)
        || tube.nears(plan.point(plan.size() - 1), gapM + Math.max(speedMps, BRISK_MPS) * sinceS);
  }

  /** The last report as the traffic rules take it. */
  public Message message() {
    Ribbon ribbon = latest.sketch.ribbon();
    Schedule schedule = latest.sketch.schedule();
    if (latest.intent == null || timeS > latest.intentS + TIMETABLE_STEPS * TIMETABLE_STEP_S / 2) {
      latest.intent = intent(ribbon, schedule, timeS);
      latest.intentS = timeS;
    }
    return new Message(
        report.vessel(),
        timeS,
        report.iteration(),
        report.last(),
        false,
        ribbon.pose(schedule.alongM(timeS)),
        schedule.speedMps(timeS),
        latest.intent,
        report.stances());
  }

  /** What it says as it arrives. */
  public Message farewell(double nowS) {
    Pose pose = latest.sketch.pose(nowS);
    return new Message(report.vessel(), nowS, 0, true, true, pose, 0, null, List.of());
  }

  /** A plan from a time on, as version 1 of the message has it. */
  public static Intent intent(Ribbon ribbon, Schedule schedule, double timeS) {
    double fromM = schedule.alongM(timeS);
    double toM = Math.min((ribbon.size() - 1) * ribbon.stepM(), fromM + Voyage.SKETCHED_M);
    List<Point> path = new ArrayList<>(List.of(ribbon.point(fromM)));
    for (double m = fromM + LEG_M; m < toM + LEG_M - 1; m += LEG_M) {
      path.add(ribbon.point(m));
    }
    double[] distancesM = new double[TIMETABLE_STEPS + 1];
    for (int k = 1; k < distancesM.length; k++) {
      distancesM[k] =
          Math.max(distancesM[k - 1], schedule.alongM(timeS + k * TIMETABLE_STEP_S) - fromM);
    }
    return new Intent(path, new Timetable(TIMETABLE_STEP_S, distancesM), false, false);
  }
}

package org.inlandccas.ccas.rules;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Objects;
import org.inlandccas.ccas.rulebook.RuleBook;
import org.inlandccas.ccas.rulebook.Situation;
import org.inlandccas.ccas.rulebook.Stream;
import org.inlandccas.ccas.rulebook.TrafficRules;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Facts;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Corridor;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.JunctionRoom;
import org.inlandccas.ccas.voyage.Swath;
import org.inlandccas.ccas.voyage.Vessel;
import org.inlandccas.ccas.voyage.Voyage;
import org.inlandccas.waterway.Fairway;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.Pose;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Span;
import org.jspecify.annotations.Nullable;

/** Reads the facts of an encounter, and the rules that hold there, from the waterway. */
public final class Circumstances implements Serializable {
  /** A ship this close to the middle of its fairway follows neither side. */
  private static final double MIDDLE_M = 1;

  /** A bank that stands out less, or a bend that sweeps less, is no obstacle. */
  private static final double OBSTACLE_M = 3;

  private static final double BEGUN_TURN_COS = Math.cos(Math.toRadians(8));

  /** Of two ships whose headings are within this of parallel, neither comes from starboard. */
  private static final double IN_LINE_RAD = 0.03;

  /** A weaker current makes neither ship the upstream one. */
  private static final double SLACK_MPS = 0.05;

  private final Voyage voyage;
  private final TrafficRules rules;
  private final HashMap<String, TrafficRules> localRules = new HashMap<>();

  public Circumstances(Voyage voyage, TrafficRules rules) {
    this.voyage = voyage;
    this.rules = rules;
    for (Fairway fairway : voyage.chart().fairways()) {
      if (!fairway.rules().isEmpty()) {
        localRules.put(fairway.name(), RuleBook.load(fairway.rules()));
      }
    }
  }

  /** Whether the own ship and another have no room to pass at a place on the track. */
  boolean narrow(double alongM, Vessel other) {
    Corridor corridor = voyage.corridor();
    if (corridor.inJunction(alongM)) {
      // A junction is passed in turn anyway, and under its own rules.
      return false;
    }
    Hull own = voyage.hull();
    double sweptM = corridor.extentM(alongM, 1) + corridor.extentM(alongM, -1);
    double scale = other.hull().lengthM() / own.lengthM();
    double otherSweptM = other.hull().beamM() + (sweptM - own.beamM()) * scale * scale;
    double gapsM = voyage.leastGapM() + 2 * voyage.get(Setting.BANK_CLEARANCE);
    return corridor.bankM(alongM, 1) + corridor.bankM(alongM, -1) < sweptM + otherSweptM + gapsM;
  }

  /** Whether the two are in different fairways, and one of them turns out of its own. */
  boolean joining(Fix fix, Swath own, Sighting other) {
    int now = other.indexAt(0);
    Fairway ownFairway = voyage.chart().fairwayAt(fix.pose()).orElse(null);
    Fairway otherFairway = voyage.chart().fairwayAt(other.sweep.pose(now)).orElse(null);
    return !Objects.equals(ownFairway, otherFairway)
        && (turns(ownFairway, own, 0) || turns(otherFairway, other.sweep, now));
  }

  Encounter encounter(Situation situation, Fix fix, Swath own, Sighting other) {
    int now = other.indexAt(0);
    Pose ownPose = fix.pose();
    Pose otherPose = other.sweep.pose(now);
    Fairway ownFairway = voyage.chart().fairwayAt(ownPose).orElse(null);
    Fairway otherFairway = voyage.chart().fairwayAt(otherPose).orElse(null);
    double otherAlongM = other.trace.inside(now) ? other.trace.alongM(now) : Double.NaN;
    boolean overtaking = situation == Situation.OVERTAKING;
    boolean narrows = situation == Situation.NARROWS;
    boolean crossing = situation == Situation.CROSSING;
    double turn = Math.sin(ownPose.headingRad() - otherPose.headingRad());
    // Two ships that head straight at each other would read either sign, and not the same.
    turn = Math.abs(turn) < IN_LINE_RAD ? 0 : turn;
    int obstacle = narrows ? obstacleSide(fix, other.vessel()) : 0;
    Facts ownFacts =
        new Facts(
            onStarboardSide(ownFairway, ownPose),
            stream(ownPose),
            crossing && turn < 0,
            overtaking && otherAlongM > fix.alongM(),
            narrows && narrow(fix.alongM(), other.vessel()),
            obstacle > 0,
            crossing && turns(ownFairway, own, 0));
    Facts otherFacts =
        new Facts(
            onStarboardSide(otherFairway, otherPose),
            stream(otherPose),
            crossing && turn > 0,
            overtaking && otherAlongM <= fix.alongM(),
            narrows && other.trace.inside(now) && narrow(otherAlongM, other.vessel()),
            obstacle < 0,
            crossing && turns(otherFairway, other.sweep, now));
    return new Encounter(
        situation,
        rulesOf(ownFairway, otherFairway),
        new Encounter.Member(voyage.vessel(), ownFacts, rank(ownFairway)),
        new Encounter.Member(other.vessel(), otherFacts, rank(otherFairway)),
        fix.timeS());
  }

  private static int rank(@Nullable Fairway fairway) {
    return fairway == null ? 0 : fairway.rank();
  }

  /**
   * Where two fairways meet, both ships take the rules of the main one, or of the first by name.
   */
  private TrafficRules rulesOf(@Nullable Fairway one, @Nullable Fairway another) {
    Fairway ruling = one == null ? another : one;
    if (one != null && another != null) {
      int order = Integer.compare(another.rank(), one.rank());
      ruling = (order != 0 ? order : one.name().compareTo(another.name())) > 0 ? another : one;
    }
    return ruling == null ? rules : localRules.getOrDefault(ruling.name(), rules);
  }

  private static boolean onStarboardSide(@Nullable Fairway fairway, Pose pose) {
    if (fairway == null) {
      return false;
    }
    Span span = fairway.span(pose);
    return span.portM() - span.starboardM() > 2 * MIDDLE_M;
  }

  private Stream stream(Pose pose) {
    double mps = voyage.chart().currentAt(pose.point()).along(pose.headingRad());
    return mps > SLACK_MPS ? Stream.DOWNSTREAM : mps < -SLACK_MPS ? Stream.UPSTREAM : Stream.STILL;
  }

  /** Whether a path leaves its fairway for one that runs another way. */
  private boolean turns(@Nullable Fairway from, Swath path, int start) {
    for (int i = start; from != null && i < path.size(); i += 5) {
      Pose pose = path.pose(i);
      Fairway on = voyage.chart().fairwayAt(pose).orElse(from);
      if (!on.name().equals(from.name()) && !Corridor.aligned(from, pose)) {
        return true;
      }
    }
    // The path may end in the first few degrees of the turn.
    Pose end = path.pose(path.size() - 1);
    return from != null
        && Math.abs(Corridor.alignment(from, end)) < BEGUN_TURN_COS
        && JunctionRoom.near(voyage.chart(), end.point());
  }

  /** The side whose bank closes in most at the next narrows, or the inside of its bend; else 0. */
  private int obstacleSide(Fix fix, Vessel other) {
    Corridor corridor = voyage.corridor();
    for (double m = fix.alongM(); m < fix.alongM() + 2 * Voyage.PATH_M; m += Swath.STEP_M) {
      if (narrow(m, other)) {
        double closingM = lopsidedM(m);
        double bendM = corridor.extentM(m, -1) - corridor.extentM(m, 1);
        double sideM = Math.abs(closingM) > OBSTACLE_M ? closingM : bendM;
        return Math.abs(sideM) > OBSTACLE_M ? (int) Math.signum(sideM) : 0;
      }
    }
    return 0;
  }

  /** How much nearer to the fairway's centreline the starboard bank is than the port one. */
  private double lopsidedM(double alongM) {
    Pose pose = voyage.track().poseAt(alongM);
    Fairway fairway = voyage.chart().fairwayAt(pose).orElse(null);
    if (fairway == null) {
      return 0;
    }
    Route line = fairway.centreline();
    Span span = fairway.span(line.poseAt(line.project(pose.point()).alongM()));
    return (span.portM() - span.starboardM()) * Math.signum(Corridor.alignment(fairway, pose));
  }
}

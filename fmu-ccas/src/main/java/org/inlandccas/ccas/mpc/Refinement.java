package org.inlandccas.ccas.mpc;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.inlandccas.ccas.handling.Numbers;
import org.inlandccas.ccas.plan.Obstacle;
import org.inlandccas.ccas.plan.Pacing;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Path;
import org.inlandccas.ccas.plan.Ribbon;
import org.inlandccas.ccas.plan.Room;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.ccas.plan.Tube;
import org.inlandccas.ccas.rulebook.Role;
import org.inlandccas.ccas.search.Obstacles;
import org.inlandccas.ccas.search.Passages;
import org.inlandccas.ccas.search.Turn;
import org.inlandccas.ccas.settings.Setting;
import org.inlandccas.ccas.traffic.Encounter;
import org.inlandccas.ccas.traffic.Sighting;
import org.inlandccas.ccas.voyage.Fix;
import org.inlandccas.ccas.voyage.Voyage;
import org.jspecify.annotations.Nullable;

/**
 * The paper's MPC on a way that the search found. The way is its start and gives its limits. Within
 * them its costs set the passing distance and the timing.
 */
public final class Refinement implements Serializable {
  /**
   * If the plan breaks the least clearance, it is solved again within these shares of the limits.
   */
  private static final double[] SHARES = {1, 0.4, 0.1};

  /** A command shows in the offset for so many lags of the course. */
  private static final double ECHO_LAGS = 5;

  /** The most that the MPC may slow, as a share of what the way does. */
  private static final double SLOWER = 0.25;

  /** A way that is kept is optimised again and again, so each time it gets this share of that. */
  private static final double KEPT = 0.5;

  /** A ship that only stands on keeps its course within this. */
  private static final double STANDING_ON_M = 1;

  // Plans that differ by less, across and along, are the same.
  private static final double SAME_OFFSET_M = 0.5;
  private static final double SAME_ALONG_M = 2;

  private final Voyage voyage;
  private final Passages passages;
  private final Room room;
  private final Optimiser optimiser;
  private Solution.@Nullable Status status;

  public Refinement(Voyage voyage, Passages passages, String solver) {
    this.voyage = voyage;
    this.passages = passages;
    room = passages.room();
    optimiser = new Optimiser(voyage, solver);
  }

  /**
   * One ADMM iteration.
   *
   * @param fresh whether the way is new from the search
   * @param first whether it is the first on this way
   * @return the MPC's plan; nothing if the solve fails or no plan is clear
   */
  public Optional<Passage> iterate(Turn turn, Passage way, boolean fresh, boolean first) {
    List<Sighting> others = turn.others();
    List<Encounter> encounters =
        others.stream().map(Sighting::encounter).filter(Objects::nonNull).toList();
    if (encounters.isEmpty()) {
      status = null;
      return Optional.of(way);
    }
    boolean standsOn = encounters.stream().allMatch(encounter -> encounter.role() == Role.STAND_ON);
    double reachM = standsOn ? STANDING_ON_M : voyage.get(Setting.CLEARANCE) / 2;
    double forkS = turn.forkS();
    Stations stations = way.stations();
    double alongM = way.alongM(forkS);
    int fork = Math.min(way.path().last(), stations.next(alongM));
    double offsetM = way.offsetM(alongM);
    Fix fix =
        new Fix(
            forkS,
            stations.pose(fork),
            alongM,
            offsetM,
            way.slope(alongM),
            way.speedMps(forkS),
            room.commandM(fork - 1, way.path().order(fork - 1).laneM())
                + way.path().commandM(fork - 1)
                - way.path().order(fork - 1).commandM());
    Ribbon ribbon = way.ribbon();
    Tube tube = ribbon.tube(way.schedule(), way.schedule().startS());
    List<Obstacle> clear =
        turn.outlook().obstacles().stream()
            .filter(obstacle -> !obstacle.overlaps(tube, forkS, 0))
            .toList();
    Obstacles obstacles = new Obstacles(clear, stations.before(alongM), way.path().last(), forkS);
    Predicate<Tube> keepsClear =
        Obstacle.asClearAs(tube, clear, forkS, voyage.get(Setting.MIN_CLEARANCE));
    double[] doubtM = doubtM(way, ribbon, forkS);
    for (double share : SHARES) {
      LocalProblem problem = optimiser.open(fix, others);
      Plan start = limit(problem, way, ribbon, forkS, obstacles, share * reachM, fresh);
      Risks.add(problem, voyage, fix, others, doubtM);
      if (first || share < 1) {
        optimiser.restart(start);
      }
      Solution solution = optimiser.iterate(start, false, offsetM);
      status = solution.status();
      if (Optimiser.failed(solution)) {
        break;
      }
      Passage plan = sailed(way, forkS, fork, start, solution.plan());
      if (passages.afloat(plan, way, forkS) && keepsClear.test(plan.tube())) {
        return Optional.of(plan);
      }
    }
    return Optional.empty();
  }

  /** At each stage: how far the two hulls may be off their paths, if the other is like the own. */
  private double[] doubtM(Passage way, Ribbon ribbon, double forkS) {
    double[] doubtM = new double[(int) voyage.get(Setting.HORIZON)];
    for (int k = 0; k < doubtM.length; k++) {
      double alongM = way.alongM(forkS + (k + 1) * voyage.get(Setting.HORIZON_STEP));
      doubtM[k] = 2 * ribbon.halfWidthM(alongM) - voyage.hull().beamM();
    }
    return doubtM;
  }

  /** Whether two plans on one way differ enough to be worth a new ask. */
  public boolean differ(Passage one, Passage two) {
    double startS = Math.max(one.schedule().startS(), two.schedule().startS());
    for (int k = 1; k <= voyage.get(Setting.HORIZON); k++) {
      double timeS = startS + k * voyage.get(Setting.HORIZON_STEP);
      double alongM = one.alongM(timeS);
      if (Math.abs(alongM - two.alongM(timeS)) > SAME_ALONG_M
          || Math.abs(one.offsetM(alongM) - two.offsetM(alongM)) > SAME_OFFSET_M) {
        return true;
      }
    }
    return false;
  }

  /** Sets the limits round the way, and returns the way as the MPC's model sails it. */
  private Plan limit(
      LocalProblem problem,
      Passage way,
      Ribbon ribbon,
      double forkS,
      Obstacles obstacles,
      double reachM,
      boolean fresh) {
    Stations stations = way.stations();
    double stepS = voyage.get(Setting.HORIZON_STEP);
    double[] offsetsM = new double[problem.stages()];
    double[] factors = new double[problem.stages()];
    double[] spare = new double[problem.stages()];
    double[] lackingM = new double[problem.stages()];
    int echo = stations.steps(ECHO_LAGS * stations.margins.lagM());
    int first = stations.before(way.alongM(forkS));
    int last =
        Math.min(
            way.path().last(), stations.before(way.alongM(forkS + factors.length * stepS)) + echo);
    double[][] freeM = freeM(way, ribbon, obstacles, first, last);
    for (int k = 0; k < factors.length; k++) {
      double endS = forkS + (k + 1) * stepS;
      int from = Math.min(last, stations.before(way.alongM(endS - stepS)));
      int station = Math.min(last, stations.before(way.alongM(endS - stepS / 2)));
      double cruiseMps = stations.at(stations.cruise, way.alongM(endS));
      offsetsM[k] = room.commandM(station, way.path().order(station).laneM());
      factors[k] = Math.min(1, way.speedMps(endS) / cruiseMps);
      double[] limitsM = new double[2];
      for (int side = -1; side <= 1; side += 2) {
        double mostM = reachM;
        for (int i = from; i < Math.min(last, station + echo); i++) {
          mostM = Math.min(mostM, freeM[(side + 1) / 2][i - first]);
        }
        limitsM[(side + 1) / 2] = offsetsM[k] + side * Math.max(0, mostM);
      }
      problem.setNominalSpeed(k, cruiseMps);
      problem.setOffsetLimits(k, limitsM[0], limitsM[1]);
      // A ship that cannot lie still needs the way that the search has left it.
      double neededMps = stations.margins.liesStill() ? 0 : stations.steerageMps(station);
      spare[k] = Numbers.clamp(factors[k] - neededMps / cruiseMps, 0, 1 - factors[k]);
      lackingM[k] = stepS * cruiseMps * spare[k];
      problem.setReturn(k, voyage.get(Setting.K_RETURN), offsetsM[k]);
    }
    // Where the way has slowed, the MPC may fall back by as much again as it may step aside.
    // That is spread so thinly that the way's accelerations hardly change.
    double share =
        (fresh ? 1 : KEPT)
            * Math.min(SLOWER, 2 * reachM / Math.max(1e-9, Arrays.stream(lackingM).sum()));
    for (int k = 0; k < factors.length; k++) {
      problem.setSpeedFactorLimits(k, factors[k] - share * spare[k], factors[k]);
    }
    return problem.rollOut(offsetsM, factors);
  }

  /** How far the way can move to port and to starboard, and keep the least clearance. */
  private double[][] freeM(Passage way, Ribbon ribbon, Obstacles obstacles, int first, int last) {
    double stepM = way.stations().stepM;
    double[][] freeM = new double[2][Math.max(0, last - first)];
    for (int i = first; i < last; i++) {
      double inS = way.schedule().passesS((i - 1) * stepM);
      double outS = way.schedule().passesS((i + 2) * stepM);
      double offsetM = way.path().stand(i).offsetM();
      double neededM = ribbon.halfWidthM(i * stepM) + voyage.get(Setting.MIN_CLEARANCE);
      for (int side = -1; side <= 1; side += 2) {
        freeM[(side + 1) / 2][i - first] =
            Math.min(
                obstacles.roomM(i, offsetM, side, inS, outS) - neededM,
                room.limitM(i, side) - side * offsetM);
      }
    }
    return freeM;
  }

  /** The way under the MPC's inputs. Beyond the horizon its own go on. */
  private Passage sailed(Passage way, double forkS, int fork, Plan start, Plan solved) {
    Stations stations = way.stations();
    double stepS = voyage.get(Setting.HORIZON_STEP);
    int stages = start.stages();
    Path old = way.path();
    Path path =
        old.then(
            old.first(),
            fork,
            old.last(),
            (i, stand) -> old.order(i),
            i -> {
              double k = (way.schedule().passesS((i + 0.5) * stations.stepM) - forkS) / stepS;
              int stage = (int) Math.max(0, k);
              double changeM =
                  stage < stages ? solved.offsetCommandM(stage) - start.offsetCommandM(stage) : 0;
              return changeM + old.commandM(i) - old.order(i).commandM();
            });
    double[] lostM = new double[stages + 1];
    for (int k = 0; k < stages; k++) {
      lostM[k + 1] = lostM[k] + stepS * (start.speedMps(k) - solved.speedMps(k));
    }
    if (lostM[stages] < 0.1) {
      return new Passage(stations, path, way.schedule(), way.extra());
    }
    return new Passage(
        stations,
        path,
        new Pacing(stations, path)
            .follow(
                way.schedule(),
                way.schedule().startS(),
                forkS,
                timeS -> {
                  double k = Numbers.clamp((timeS - forkS) / stepS - 0.5, 0, stages - 1e-9);
                  int stage = (int) k;
                  return way.alongM(timeS)
                      - lostM[stage]
                      - (k - stage) * (lostM[stage + 1] - lostM[stage]);
                },
                way.schedule().rests() ? way.schedule().endS() : Double.POSITIVE_INFINITY,
                old.last() * stations.stepM),
        way.extra());
  }

  public Solution.@Nullable Status status() {
    return status;
  }

  public double consensusGap() {
    return optimiser.consensusGap();
  }
}

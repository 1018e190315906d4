package org.inlandccas.ccas.plan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.inlandccas.waterway.Pose;

/**
 * A plan and its claim as they are broadcast: a few dozen small whole numbers. The tubes drawn from
 * them hold the true ones, and are the same on every ship.
 */
public final class Sketch implements Serializable {
  /** About the most by which a sketch is wider than what it shows, to either side. */
  public static final double ROUNDING_M = 1.2;

  static final double WIDTH_M = 0.125;

  private static final double STOP_WIDTH_M = 0.25;

  /** How much wider than needed a stop may be. */
  private static final double STOP_EXCESS_M = 0.6;

  private final long[] numbers;
  private final Ribbon ribbon;
  private final Schedule schedule;
  private final boolean shifts;
  private final double stopS;
  private final Tube plan;
  private final Tube claim;
  private final Ribbon claimedPath;
  private final Schedule claimedTimes;

  /**
   * Draws the tubes of a hull of some length.
   *
   * @throws IllegalArgumentException if the numbers are no sketch
   */
  public Sketch(long[] numbers, double lengthM) {
    this.numbers = numbers;
    PrimitiveIterator.OfLong source = Arrays.stream(numbers).iterator();
    Numerals in = new Numerals(source);
    ribbon = RibbonFit.read(in, lengthM);
    double startS = in.next() * Schedule.STEP_S;
    schedule = ScheduleFit.read(in, startS, null);
    plan = ribbon.tube(schedule, startS);
    shifts = in.count(1) == 1;
    if (shifts) {
      stopS = startS;
      claimedPath = RibbonFit.read(in, lengthM);
      claimedTimes = ScheduleFit.read(in, startS, null);
      claim = claimedPath.tube(claimedTimes, startS);
      return;
    }
    claimedPath = ribbon;
    int steps = in.count(ScheduleFit.MOST_STEPS);
    if (steps == 0) {
      stopS = Tube.NEVER;
      claimedTimes = schedule;
      claim = plan;
      return;
    }
    stopS = startS + (steps - 1) * Schedule.STEP_S;
    claimedTimes = ScheduleFit.read(in, stopS, schedule);
    Ribbon wider = ribbon.copy();
    int from = in.count(ribbon.size());
    for (int run = in.count(ribbon.size() - from); run > 0; run = in.count(ribbon.size() - from)) {
      wider.widen(from, from + run, in.next() * STOP_WIDTH_M, (double) in.next());
      from += run;
    }
    claim = wider.tube(claimedTimes, startS);
  }

  /**
   * Sketches a plan, and the claim that leaves it for a stop.
   *
   * @param stopS when the stop begins; infinite if the claim is the whole plan
   */
  public static Sketch of(Leeway plan, Leeway claim, double stopS) {
    LongStream.Builder out = LongStream.builder();
    Ribbon ribbon = plan.ribbon();
    Schedule schedule = plan.passage().schedule();
    double restM = claim.passage().restM();
    writePlan(out, ribbon, schedule, (int) ((restM - ribbon.firstM) / ribbon.stepM) + 2);
    out.add(0);
    if (stopS == Tube.NEVER) {
      out.add(0);
    } else {
      out.add(Math.round((stopS - schedule.startS()) / Schedule.STEP_S) + 1);
      ScheduleFit.write(out, claim.passage().schedule(), stopS, ribbon.firstM);
      writeStop(out, ribbon, claim.ribbon(), restM);
    }
    return new Sketch(out.build().toArray(), ribbon.lengthM);
  }

  /** Sketches a plan, and a claim that is no part of it: the water that a move from rest takes. */
  public static Sketch apart(Passage plan, Passage claim) {
    LongStream.Builder out = LongStream.builder();
    writePlan(out, plan.ribbon(), plan.schedule(), 0);
    Ribbon ribbon = claim.ribbon();
    out.add(1);
    RibbonFit.write(out, ribbon, ribbon.size());
    ScheduleFit.write(out, claim.schedule(), claim.schedule().startS(), ribbon.firstM);
    return new Sketch(out.build().toArray(), ribbon.lengthM);
  }

  private static void writePlan(
      LongStream.Builder out, Ribbon ribbon, Schedule schedule, int claimed) {
    RibbonFit.write(out, ribbon, claimed);
    out.add(Math.round(schedule.startS() / Schedule.STEP_S));
    ScheduleFit.write(out, schedule, schedule.startS(), ribbon.firstM);
  }

  /** The room that the stop needs where that is more than the plan's, in runs of much the same. */
  private static void writeStop(LongStream.Builder out, Ribbon plan, Ribbon stop, double restM) {
    // It is drawn round the plan's middle, which differs from its own if their room is to one side.
    for (int k = 0; k < plan.size(); k++) {
      stop.halfWidthM[k] += Math.hypot(stop.north[k] - plan.north[k], stop.east[k] - plan.east[k]);
    }
    int from = 0;
    int to = 0;
    while (to < plan.size() && plan.firstM + (to - 2) * plan.stepM <= restM + stop.slackM[to]) {
      boolean same =
          stop.halfWidthM[to] <= plan.halfWidthM[to] && stop.slackM[to] <= plan.slackM[to];
      from += same && from == to ? 1 : 0;
      to++;
    }
    out.add(from);
    while (from < to) {
      double leastM = stop.halfWidthM[from];
      double mostM = leastM;
      double slackM = 0;
      boolean wider = false;
      int end = from;
      for (;
          end < to
              && Math.max(mostM, stop.halfWidthM[end]) - Math.min(leastM, stop.halfWidthM[end])
                  <= STOP_EXCESS_M;
          end++) {
        leastM = Math.min(leastM, stop.halfWidthM[end]);
        mostM = Math.max(mostM, stop.halfWidthM[end]);
        slackM = Math.max(slackM, stop.slackM[end]);
        wider |= stop.halfWidthM[end] > plan.halfWidthM[end];
      }
      double widthM = wider ? mostM + RibbonFit.TOLERANCE_M : 0;
      out.add(end - from).add((long) Math.ceil(widthM / STOP_WIDTH_M));
      out.add((long) Math.ceil(slackM));
      from = end;
    }
    out.add(0);
  }

  public long[] numbers() {
    return numbers.clone();
  }

  /** All that the ship means to sail. */
  public Tube plan() {
    return plan;
  }

  /** The first part of that, then a stop, and then that place for ever. */
  public Tube claim() {
    return claim;
  }

  /** The middle of the claim's water at a time. */
  public Pose pose(double timeS) {
    return claimedPath.pose(claimedTimes.alongM(timeS));
  }

  /** Whether the claim is no part of the plan, but the water that a move from rest takes. */
  public boolean shifts() {
    return shifts;
  }

  /** When the claim leaves the plan; infinite if it never does. */
  public double stopS() {
    return stopS;
  }

  /** The plan's path. Its distances count from 0. */
  public Ribbon ribbon() {
    return ribbon;
  }

  /** The plan's times on that path. */
  public Schedule schedule() {
    return schedule;
  }
}

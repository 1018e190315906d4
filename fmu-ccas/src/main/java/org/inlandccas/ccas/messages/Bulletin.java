package org.inlandccas.ccas.messages;

import java.io.Serializable;
import java.util.List;
import org.inlandccas.ccas.voyage.Vessel;
import org.inlandccas.waterway.Point;
import org.jspecify.annotations.Nullable;

/**
 * What a ship that claims its water broadcasts: version 2 of the message.
 *
 * @param report absent from a short bulletin, which only answers
 * @param near where the sender of a short bulletin is, to the nearest {@link #GRID_M}
 */
public record Bulletin(
    int ship, double timeS, List<Answer> answers, @Nullable Report report, @Nullable Point near) {
  /** A short bulletin says no more exactly where its sender is. */
  public static final double GRID_M = 500;

  /** One with a report. */
  public Bulletin(int ship, double timeS, List<Answer> answers, Report report) {
    this(ship, timeS, answers, report, null);
  }

  /** A short one. */
  public static Bulletin brief(int ship, double timeS, List<Answer> answers, Point at) {
    Point near =
        new Point(
            GRID_M * Math.round(at.northM() / GRID_M), GRID_M * Math.round(at.eastM() / GRID_M));
    return new Bulletin(ship, timeS, answers, null, near);
  }

  /**
   * A ship's plan and claim, and its roles.
   *
   * @param iteration the ADMM iterations done in this period
   * @param last no more follow in this period
   * @param number of the claim that is sketched
   * @param heldNumber of the claim that it holds; if they differ, the sketched one is an ask
   * @param through false if it has found no way on
   * @param sidles whether it can shift from rest
   * @param sketch as {@link org.inlandccas.ccas.plan.Sketch#numbers}
   */
  @SuppressWarnings("ArrayRecordComponent") // Reports are never compared.
  public record Report(
      Vessel vessel,
      int iteration,
      boolean last,
      List<Stance> stances,
      int number,
      int heldNumber,
      boolean through,
      boolean sidles,
      long[] sketch)
      implements Serializable {}
}

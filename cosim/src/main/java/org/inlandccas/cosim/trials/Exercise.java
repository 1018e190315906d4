package org.inlandccas.cosim.trials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.inlandccas.ccas.handling.Handling;
import org.inlandccas.ccas.handling.Track;
import org.inlandccas.ccas.handling.TrackingBound;
import org.inlandccas.ccas.handling.TrackingError;
import org.inlandccas.ccas.helm.Helm;
import org.inlandccas.ccas.helm.HelmOrders;
import org.inlandccas.ccas.helm.ShipState;
import org.inlandccas.ccas.plan.Leeway;
import org.inlandccas.ccas.plan.Margins;
import org.inlandccas.ccas.plan.Passage;
import org.inlandccas.ccas.plan.Stations;
import org.inlandccas.waterway.Angles;
import org.inlandccas.waterway.Hull;
import org.inlandccas.waterway.PathPoint;
import org.inlandccas.waterway.Route;
import org.inlandccas.waterway.Waterway;

/** A closed-loop trial: the helm sails the vessel through a list of commands. */
public record Exercise(String name, Yard.Conditions conditions, List<Leg> legs) {
  /** The planner's two commands, held for a time. */
  public record Leg(double offsetM, double speedFactor, double spanS) {}

  /**
   * One sample.
   *
   * @param askewRad the heading against the track's
   * @param error from the passage; where there is none, from the leg's offset and the timetable
   * @param sinceStopM the run since the passage last stopped
   */
  public record Moment(
      double timeS,
      Leg leg,
      PathPoint at,
      double askewRad,
      TrackingError error,
      TrackingBound.Strain strain,
      double sinceStopM) {}

  /** Sails a vessel that has just been launched. It ends with its last leg, or with the route. */
  public List<Moment> sail(Afloat vessel, Hull hull, Handling handling) {
    Route track = new Track(Waterway.OPEN, hull, handling).along(conditions.route());
    Helm helm = new Helm(track, conditions.water(), hull, handling);
    helm.startTimetable();
    List<Moment> moments = new ArrayList<>();
    double endS = 0;
    for (Leg leg : legs) {
      endS += leg.spanS();
      double timeS = moments.size() * Afloat.SAMPLE_S;
      for (; timeS < endS && helm.position().alongM() < track.lengthM(); timeS += Afloat.SAMPLE_S) {
        ShipState state = vessel.state();
        double stepS = moments.isEmpty() ? 0 : Afloat.SAMPLE_S;
        HelmOrders orders = helm.steer(state, leg.offsetM(), leg.speedFactor(), stepS);
        PathPoint at = helm.position();
        double askewRad = state.pose().headingRad() - track.poseAt(at.alongM()).headingRad();
        TrackingError error =
            new TrackingError(Math.abs(at.offsetM() - leg.offsetM()), helm.error().alongM());
        moments.add(
            new Moment(timeS, leg, at, Angles.wrap(askewRad), error, TrackingBound.Strain.NONE, 0));
        vessel.sail(new Afloat.Orders(orders, leg.offsetM(), leg.speedFactor()));
      }
    }
    return moments;
  }

  /** The same, with the legs planned beforehand as a passage, by an {@link Itinerary}. */
  public List<Moment> follow(Afloat vessel, Hull hull, Handling handling) {
    return follow(vessel, hull, handling, true);
  }

  /** In trials the bound is still to be measured, so there the helm is not told of it. */
  private List<Moment> follow(Afloat vessel, Hull hull, Handling handling, boolean bounded) {
    Route track = new Track(Waterway.OPEN, hull, handling).along(conditions.route());
    Stations stations = new Stations(track, conditions.water(), new Margins(hull, handling));
    Itinerary itinerary =
        new Itinerary(track, stations, legs, vessel.state().surgeMps() + stations.currentAlong[0]);
    Leeway leeway = itinerary.leeway();
    Passage passage = leeway.passage();
    Helm helm = new Helm(track, conditions.water(), hull, handling);
    List<Moment> moments = new ArrayList<>();
    for (double timeS = 0;
        timeS < passage.schedule().endS() && helm.position().alongM() < track.lengthM();
        timeS += Afloat.SAMPLE_S) {
      Passage known = itinerary.knownAt(timeS);
      double stepS = Math.min(timeS, Afloat.SAMPLE_S);
      HelmOrders orders =
          bounded
              ? helm.keepWithin(vessel.state(), itinerary.roomAt(timeS), timeS, stepS)
              : helm.follow(vessel.state(), known, timeS, stepS);
      PathPoint at = helm.position();
      moments.add(
          new Moment(
              timeS,
              itinerary.legAt(timeS),
              at,
              helm.headingRad(),
              leeway.error(at, helm.headingRad(), timeS),
              leeway.strain(at.alongM()),
              leeway.sinceStopM(at.alongM())));
      vessel.sail(new Afloat.Orders(orders, helm.offsetM(known), helm.speedFactor(known, timeS)));
    }
    return moments;
  }

  /** Nothing if the vessel's model fails. */
  Optional<List<Moment>> sail(TrialGround ground, Controls controls, Handling handling) {
    return run(ground, controls, vessel -> sail(vessel, ground.subject.hull(), handling));
  }

  /** Likewise. */
  Optional<List<Moment>> follow(TrialGround ground, Controls controls, Handling handling) {
    return run(ground, controls, vessel -> follow(vessel, ground.subject.hull(), handling, false));
  }

  private Optional<List<Moment>> run(
      TrialGround ground, Controls controls, Function<Afloat, List<Moment>> sailing) {
    List<Moment> moments = new ArrayList<>();
    Subject subject = ground.subject;
    boolean lasted =
        ground.afloat(
            name,
            conditions,
            controls.orders(subject, controls.cruising(), 0, 0),
            vessel -> moments.addAll(sailing.apply(vessel)));
    return lasted && !moments.isEmpty() ? Optional.of(moments) : Optional.empty();
  }

  /** The largest errors of some samples. */
  public static TrackingError worst(List<Moment> moments) {
    return moments.stream().map(Moment::error).reduce(TrackingError.NONE, TrackingError::max);
  }
}

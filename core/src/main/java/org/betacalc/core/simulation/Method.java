package org.betacalc.core.simulation;

/** The ways to simulate a probability of failure. */
public enum Method {
  /** Plain sampling if failure is common, else importance sampling, else subset simulation. */
  AUTO,
  /** Plain Monte Carlo. */
  MC,
  /** Repeated Latin hypercubes. */
  LHS,
  /** Sampling around the design points, and around whatever else a subset run finds to fail. */
  IMPORTANCE,
  /** Integration along random lines parallel to each design point's direction. */
  LINE,
  /** Integration along random rays from the origin; for a few variables. */
  DIRECTIONAL,
  /** Repeated subset simulation, on levels that a first run has fixed. */
  SUBSET
}

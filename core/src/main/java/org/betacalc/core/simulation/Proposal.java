package org.betacalc.core.simulation;

import static org.betacalc.core.internal.algebra.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betacalc.core.internal.sampling.Block;
import org.betacalc.core.internal.sampling.RandomStream;

/** A mixture of round normal distributions from which importance sampling draws. */
final class Proposal {
  /** One normal distribution of the mixture. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Part(double[] centre, double sd, double share) {}

  private final Part[] parts;

  /** For each part, the terms of ln(share × its density / φ) that do not depend on the point. */
  private final double[] constants;

  /** The shares need not sum to 1. */
  Proposal(List<Part> given) {
    double total = given.stream().mapToDouble(Part::share).sum();
    parts =
        given.stream()
            .filter(p -> p.share > 0)
            .map(p -> new Part(p.centre, p.sd, p.share / total))
            .toArray(Part[]::new);
    constants =
        Arrays.stream(parts)
            .mapToDouble(
                p ->
                    Math.log(p.share)
                        - p.centre.length * Math.log(p.sd)
                        - dot(p.centre, p.centre) / (2 * p.sd * p.sd))
            .toArray();
  }

  /** The parts, with shares that sum to {@code share}. */
  List<Part> scaledTo(double share) {
    List<Part> scaled = new ArrayList<>();
    for (Part part : parts) {
      scaled.add(new Part(part.centre, part.sd, part.share * share));
    }
    return scaled;
  }

  void draw(RandomStream draws, Block block) {
    draws.normals(block.u, block.size());
    for (int k = 0; k < block.size(); k++) {
      double left = draws.uniform();
      int chosen = 0;
      while (chosen < parts.length - 1 && left >= parts[chosen].share) {
        left -= parts[chosen++].share;
      }
      for (int i = 0; i < block.u.length; i++) {
        block.u[i][k] = parts[chosen].centre[i] + parts[chosen].sd * block.u[i][k];
      }
    }
  }

  /** ln(φ/h) at a point, h being this mixture's density. */
  double logWeight(double[] u) {
    double[] terms = logTerms(u);
    double largest = Double.NEGATIVE_INFINITY;
    for (double term : terms) {
      largest = Math.max(largest, term);
    }
    double sum = 0;
    for (double term : terms) {
      sum += Math.exp(term - largest);
    }
    return -largest - Math.log(sum);
  }

  /** One step of expectation-maximisation towards the points: new centres and shares. */
  Proposal fittedTo(List<double[]> points) {
    double[][] sums = new double[parts.length][points.get(0).length];
    double[] shares = new double[parts.length];
    for (double[] point : points) {
      double[] terms = logTerms(point);
      double logWeight = logWeight(point);
      for (int j = 0; j < parts.length; j++) {
        double belonging = Math.exp(terms[j] + logWeight);
        shares[j] += belonging;
        for (int i = 0; i < point.length; i++) {
          sums[j][i] += belonging * point[i];
        }
      }
    }
    List<Part> fitted = new ArrayList<>();
    for (int j = 0; j < parts.length; j++) {
      double share = shares[j];
      fitted.add(
          new Part(
              Arrays.stream(sums[j]).map(sum -> sum / share).toArray(),
              parts[j].sd,
              share < 1 ? 0 : share));
    }
    return new Proposal(fitted);
  }

  private double[] logTerms(double[] u) {
    double square = dot(u, u);
    double[] terms = new double[parts.length];
    for (int j = 0; j < parts.length; j++) {
      double precision = 1 / (parts[j].sd * parts[j].sd);
      terms[j] = constants[j] + precision * dot(u, parts[j].centre) + (1 - precision) * square / 2;
    }
    return terms;
  }
}

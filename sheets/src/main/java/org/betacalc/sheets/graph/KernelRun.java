package org.betacalc.sheets.graph;

import java.util.Arrays;

/** Runs a kernel under the rules that all kernels share. */
final class KernelRun {
  private KernelRun() {}

  static void evaluate(Kernel kernel, double[] inputs, double[] outputs) {
    if (!(kernel instanceof ValueKernel)) {
      for (double input : inputs) {
        if (!Double.isFinite(input)) {
          Arrays.fill(outputs, Arithmetic.finite(input));
          return;
        }
      }
    }
    kernel.evaluate(inputs, outputs);
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = Arithmetic.finite(outputs[i]);
    }
  }

  /**
   * The derivative of the weighted outputs by one input, from a central or one-sided difference.
   */
  static double difference(
      Kernel kernel, double[] inputs, double[] outputs, double[] weights, int index) {
    double at = inputs[index];
    if (!Double.isFinite(at)) {
      return 0;
    }
    double step = 3e-6 * (at == 0 ? 1 : Math.abs(at));
    double[] moved = inputs.clone();
    moved[index] = at + step;
    double rise = change(kernel, moved, outputs, weights);
    moved[index] = at - step;
    double fall = change(kernel, moved, outputs, weights);
    if (Double.isNaN(rise) || Double.isNaN(fall)) {
      return (Double.isNaN(rise) ? -fall : rise) / step;
    }
    return (rise - fall) / (2 * step);
  }

  private static double change(Kernel kernel, double[] moved, double[] outputs, double[] weights) {
    double[] results = new double[outputs.length];
    evaluate(kernel, moved, results);
    double sum = 0;
    for (int j = 0; j < results.length; j++) {
      if (weights[j] != 0) {
        sum += weights[j] * (results[j] - outputs[j]);
      }
    }
    return sum;
  }
}

package org.betacalc.sheets.analysis.reliability;

import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;

/** The index of a simulation, which is refused where it is not finite. */
public record SimulatedIndexQuestion(SimulationQuestion simulation) implements Question<Double> {

  @Override
  public Double answer(Inquiry inquiry) {
    return FiniteIndex.of(simulation.answer(inquiry).beta());
  }
}

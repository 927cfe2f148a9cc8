package org.betacalc.sheets.call;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.Value;

/**
 * Calc hands on a single empty cell as 0, so a bound that is left blank looks like a bound of 0.
 * That only affects what the cell shows: an analysis reads the cells themselves, and checks the
 * shown value against them.
 */
final class EmptyCells {
  private static final Input ZERO = new Input.Single(Value.of(0));

  private EmptyCells() {}

  /** The arguments with some of their optional zeros left out, the fewest and the last first. */
  static List<List<Input>> otherReadings(CellFunction function, List<Input> inputs) {
    int[] zeros =
        IntStream.range(0, Math.min(inputs.size(), function.parameters().size()))
            .filter(i -> function.parameters().get(i).kind() == Parameter.Kind.OPTIONAL)
            .filter(i -> inputs.get(i).equals(ZERO))
            .toArray();
    return IntStream.range(1, 1 << zeros.length)
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount).thenComparing(Comparator.reverseOrder()))
        .map(omitted -> without(inputs, zeros, omitted))
        .toList();
  }

  private static List<Input> without(List<Input> inputs, int[] zeros, int omitted) {
    List<Input> reading = new ArrayList<>(inputs);
    for (int bit = 0; bit < zeros.length; bit++) {
      if (((omitted >> bit) & 1) != 0) {
        reading.set(zeros[bit], Input.Omitted.ARGUMENT);
      }
    }
    return reading;
  }
}

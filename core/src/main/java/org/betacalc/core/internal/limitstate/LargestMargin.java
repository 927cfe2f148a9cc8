package org.betacalc.core.internal.limitstate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Piecewise;
import org.betacalc.core.model.Response;
import org.jspecify.annotations.Nullable;

/**
 * The margin of a parallel system, max gᵢ, as a function of u. Its switches are those of each
 * margin in turn, then one for each margin after the first: the largest so far less that margin.
 */
public final class LargestMargin implements Response, Piecewise {
  private final List<LimitState> margins;

  /** Where the switches of each margin begin, and at the end, where the maximum's own do. */
  private final int[] starts;

  public LargestMargin(List<LimitState> margins) {
    this.margins = margins;
    starts = new int[margins.size() + 1];
    for (int i = 0; i < margins.size(); i++) {
      starts[i + 1] = starts[i] + margins.get(i).pieces().map(Piecewise::switchCount).orElse(0);
    }
  }

  @Override
  public double value(double[] u) {
    return margins.stream().mapToDouble(margin -> margin.margin(u)).max().orElseThrow();
  }

  @Override
  public double valueAndGradient(double[] u, double[] gradient) {
    Piece piece = evaluate(u, new byte[switchCount()]);
    System.arraycopy(piece.gradient(), 0, gradient, 0, u.length);
    return piece.value();
  }

  @Override
  public Optional<Piecewise> pieces() {
    return Optional.of(this);
  }

  @Override
  public Optional<Response> unrounded() {
    List<LimitState> smooth = margins.stream().map(m -> m.unrounded().orElse(m)).toList();
    return smooth.equals(margins) ? Optional.empty() : Optional.of(new LargestMargin(smooth));
  }

  @Override
  public int switchCount() {
    return starts[margins.size()] + margins.size() - 1;
  }

  @Override
  public Piece evaluate(double[] u, byte[] held) {
    return new Contest(u, held);
  }

  private final class Contest implements Piece {
    private final int count = margins.size();
    private final int own = starts[count];
    private final double[] u;
    private final JointDistribution.Tangent tangent;
    private final @Nullable Piece[] parts = new Piece[count];
    private final double[] values = new double[count];

    /** For each margin, the one that counts as the largest up to it. */
    private final int[] leaders = new int[count];

    Contest(double[] u, byte[] held) {
      this.u = u.clone();
      tangent = margins.get(0).joint.tangentAt(u);
      for (int i = 0; i < count; i++) {
        byte[] slice = Arrays.copyOfRange(held, starts[i], starts[i + 1]);
        Piece part =
            margins.get(i).pieces().map(p -> p.evaluate(tangent.physical(), slice)).orElse(null);
        parts[i] = part;
        values[i] = part == null ? margins.get(i).margin(u) : part.value();
        if (i > 0) {
          int side = held[own + i - 1];
          boolean keeps = side == 0 ? values[leaders[i - 1]] >= values[i] : side > 0;
          leaders[i] = keeps ? leaders[i - 1] : i;
        }
      }
    }

    @Override
    public double value() {
      return Arrays.stream(values).anyMatch(Double::isNaN)
          ? Double.NaN
          : values[leaders[count - 1]];
    }

    @Override
    public double[] gradient() {
      return gradientOf(leaders[count - 1]);
    }

    @Override
    public int[] switchesInUse() {
      IntStream inner = IntStream.range(0, count).flatMap(i -> switchesOf(i, false));
      return IntStream.concat(inner, IntStream.range(own, switchCount())).toArray();
    }

    /** Every margin must fail, so the branches of each matter. */
    @Override
    public int[] governingSwitches() {
      IntStream inner = IntStream.range(0, count).flatMap(i -> switchesOf(i, true));
      return IntStream.concat(inner, IntStream.range(own, switchCount())).toArray();
    }

    @Override
    public int side(int index) {
      if (index >= own) {
        return leaders[index - own + 1] == leaders[index - own] ? 1 : -1;
      }
      int owner = ownerOf(index);
      return part(owner).side(index - starts[owner]);
    }

    @Override
    public double switchValue(int index) {
      if (index >= own) {
        return values[leaders[index - own]] - values[index - own + 1];
      }
      int owner = ownerOf(index);
      return part(owner).switchValue(index - starts[owner]);
    }

    @Override
    public double[] switchGradient(int index) {
      if (index >= own) {
        return Vectors.plus(gradientOf(leaders[index - own]), -1, gradientOf(index - own + 1));
      }
      int owner = ownerOf(index);
      return tangent.pullBack(part(owner).switchGradient(index - starts[owner]));
    }

    private IntStream switchesOf(int margin, boolean governing) {
      Piece part = parts[margin];
      return part == null
          ? IntStream.empty()
          : Arrays.stream(governing ? part.governingSwitches() : part.switchesInUse())
              .map(index -> starts[margin] + index);
    }

    private double[] gradientOf(int margin) {
      Piece part = parts[margin];
      LimitState state = margins.get(margin);
      return part == null
          ? Vectors.times(state.sign, state.at(u).gradients()[0])
          : tangent.pullBack(part.gradient());
    }

    private int ownerOf(int index) {
      int owner = 0;
      while (starts[owner + 1] <= index) {
        owner++;
      }
      return owner;
    }

    private Piece part(int margin) {
      return Objects.requireNonNull(parts[margin]);
    }
  }
}

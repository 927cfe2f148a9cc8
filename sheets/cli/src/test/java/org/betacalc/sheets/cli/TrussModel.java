package org.betacalc.sheets.cli;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.betacalc.sheets.TestBook;

/**
 * A statically determinate space truss, as sheet tables, as a CalculiX deck and by virtual work.
 * Its first three nodes are pinned; each later one hangs on the three before it, and the last is
 * loaded.
 */
record TrussModel(String name, List<double[]> nodes, double[] load) {
  static final double AREA = 500;

  /** Three bars that meet in one node. */
  static TrussModel threeBars() {
    return new TrussModel(
        "three bars",
        List.of(
            new double[] {0, 0, 0},
            new double[] {3000, 0, 0},
            new double[] {1000, 2500, 0},
            new double[] {1200, 900, 4000}),
        new double[] {2e4, 0, -1e5});
  }

  /** A tapering boom of triangular section along x. */
  static TrussModel craneJib() {
    return new TrussModel("crane jib", helix(16, 0, 0.03), new double[] {0, 0, -2e3});
  }

  /** A tapering mast along z, under wind and the weight of its lines. */
  static TrussModel pylon() {
    return new TrussModel("pylon", helix(25, 2, 0.025), new double[] {1e3, 500, -5e3});
  }

  private static List<double[]> helix(int count, int axis, double taper) {
    List<double[]> nodes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] node = new double[3];
      node[axis] = i < 3 ? 0 : 700.0 * (i - 2);
      node[(axis + 1) % 3] = Math.rint(1500 * (1 - taper * i) * Math.cos(2 * Math.PI * i / 3));
      node[(axis + 2) % 3] = Math.rint(1500 * (1 - taper * i) * Math.sin(2 * Math.PI * i / 3));
      nodes.add(node);
    }
    return nodes;
  }

  private List<int[]> members() {
    List<int[]> members = new ArrayList<>();
    for (int node = 3; node < nodes.size(); node++) {
      for (int back = 1; back <= 3; back++) {
        members.add(new int[] {node - back, node});
      }
    }
    return members;
  }

  /** The tip's displacement along z, as Σ N n L/(EA) with the forces from equilibrium alone. */
  double byVirtualWork(double modulus) {
    List<int[]> members = members();
    RealMatrix equilibrium = MatrixUtils.createRealMatrix(members.size(), members.size());
    double[] lengths = new double[members.size()];
    for (int m = 0; m < members.size(); m++) {
      int[] ends = members.get(m);
      RealVector along =
          MatrixUtils.createRealVector(nodes.get(ends[1]))
              .subtract(MatrixUtils.createRealVector(nodes.get(ends[0])));
      lengths[m] = along.getNorm();
      for (int end = ends[0] < 3 ? 1 : 0; end < 2; end++) {
        for (int axis = 0; axis < 3; axis++) {
          equilibrium.setEntry(
              3 * (ends[end] - 3) + axis, m, (2 * end - 1) * along.getEntry(axis) / lengths[m]);
        }
      }
    }
    RealMatrix forces = new LUDecomposition(equilibrium).getSolver().getInverse();
    int tip = members.size() - 3;
    double work = 0;
    for (int m = 0; m < members.size(); m++) {
      double[] unit = forces.getRow(m);
      work +=
          (unit[tip] * load[0] + unit[tip + 1] * load[1] + unit[tip + 2] * load[2])
              * unit[tip + 2]
              * lengths[m];
    }
    return work / (modulus * AREA);
  }

  /**
   * Types the tables, and the tip's displacement into B1. A1 is E, A2 the area, A3 a factor on the
   * load.
   */
  TestBook typeInto(TestBook book) {
    List<int[]> members = members();
    for (int i = 0; i < nodes.size(); i++) {
      book.row("H" + (i + 1), i + 1, nodes.get(i)[0], nodes.get(i)[1], nodes.get(i)[2]);
    }
    for (int m = 0; m < members.size(); m++) {
      book.row(
          "M" + (m + 1), m + 1, members.get(m)[0] + 1, members.get(m)[1] + 1, "=$A$1", "=$A$2");
    }
    book.row("S1", 1, "pinned").row("S2", 2, "xyz").row("S3", 3, "pinned");
    book.row("V1", nodes.size(), "=A3*" + load[0], "=A3*" + load[1], "=A3*" + load[2]);
    return book.set(
        "B1",
        "=TRUSS_DISP(H1:K%s;M1:Q%s;S1:T3;V1:Y1;%1$s;\"z\")"
            .formatted(nodes.size(), members.size()));
  }

  /** With the placeholders E, A and P, the last a factor on the load. */
  String deck() {
    var deck = new StringBuilder("*NODE, NSET=NALL\n");
    for (int i = 0; i < nodes.size(); i++) {
      deck.append(
          "%s, %s, %s, %s\n".formatted(i + 1, nodes.get(i)[0], nodes.get(i)[1], nodes.get(i)[2]));
    }
    deck.append("*NSET, NSET=TIP\n" + nodes.size() + "\n*ELEMENT, TYPE=T3D2, ELSET=BARS\n");
    List<int[]> members = members();
    for (int m = 0; m < members.size(); m++) {
      deck.append("%s, %s, %s\n".formatted(m + 1, members.get(m)[0] + 1, members.get(m)[1] + 1));
    }
    deck.append(
        "*MATERIAL, NAME=STEEL\n*ELASTIC\n{{E}}, 0\n*SOLID SECTION, ELSET=BARS, MATERIAL=STEEL\n{{A}}\n");
    deck.append(
        "*BOUNDARY\n1, 1, 3\n2, 1, 3\n3, 1, 3\n*AMPLITUDE, NAME=P\n0, {{P}}\n1, {{P}}\n*STEP\n*STATIC\n*CLOAD, AMPLITUDE=P\n");
    for (int axis = 0; axis < 3; axis++) {
      deck.append("%s, %s, %s\n".formatted(nodes.size(), axis + 1, load[axis]));
    }
    return deck.append("*NODE PRINT, NSET=TIP\nU\n*END STEP\n").toString();
  }

  @Override
  public String toString() {
    return name;
  }
}

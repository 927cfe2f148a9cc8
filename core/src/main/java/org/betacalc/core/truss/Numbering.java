package org.betacalc.core.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Numbers the equations in reverse Cuthill-McKee order, which keeps the stiffness matrix narrow.
 */
final class Numbering {
  static final int HELD = -1;

  /** The equation of each degree of freedom, or {@link #HELD}. */
  final int[] equation;

  /** The degree of freedom of each equation. */
  final int[] freedom;

  /** The first column of each equation's row that can hold an entry. */
  final int[] firstColumn;

  /** For each member, the equations of its first node and then of its second. */
  final int[][] ofMember;

  Numbering(Truss truss) {
    int dimension = truss.dimension();
    equation = new int[truss.freedoms()];
    freedom = new int[truss.freedoms() - truss.supports().size()];
    int next = 0;
    for (int node : nodeOrder(truss)) {
      for (int axis = 0; axis < dimension; axis++) {
        int index = truss.displacement(node, axis);
        equation[index] = HELD;
        if (!truss.supports().contains(new Truss.Support(node, axis))) {
          freedom[next] = index;
          equation[index] = next++;
        }
      }
    }
    firstColumn = new int[freedom.length];
    Arrays.setAll(firstColumn, row -> row);
    ofMember = new int[truss.members().size()][2 * dimension];
    for (int m = 0; m < ofMember.length; m++) {
      Truss.Member member = truss.members().get(m);
      System.arraycopy(equation, member.from() * dimension, ofMember[m], 0, dimension);
      System.arraycopy(equation, member.to() * dimension, ofMember[m], dimension, dimension);
      int[] free = Arrays.stream(ofMember[m]).filter(row -> row != HELD).sorted().toArray();
      for (int row : free) {
        firstColumn[row] = Math.min(firstColumn[row], free[0]);
      }
    }
  }

  private static List<Integer> nodeOrder(Truss truss) {
    List<List<Integer>> neighbours = new ArrayList<>();
    truss.nodes().forEach(node -> neighbours.add(new ArrayList<>()));
    for (Truss.Member member : truss.members()) {
      neighbours.get(member.from()).add(member.to());
      neighbours.get(member.to()).add(member.from());
    }
    int[] degree = neighbours.stream().mapToInt(List::size).toArray();
    neighbours.forEach(list -> list.sort(Comparator.comparingInt(node -> degree[node])));
    List<Integer> order = new ArrayList<>();
    boolean[] placed = new boolean[degree.length];
    for (int node = 0; node < degree.length; node++) {
      if (!placed[node]) {
        // The last node of a search lies at an end of the structure, the best place to start from.
        int start = node;
        for (int sweep = 0; sweep < 2; sweep++) {
          List<Integer> reached = breadthFirst(start, neighbours, placed.clone());
          start = reached.get(reached.size() - 1);
        }
        order.addAll(breadthFirst(start, neighbours, placed));
      }
    }
    Collections.reverse(order);
    return order;
  }

  private static List<Integer> breadthFirst(
      int start, List<List<Integer>> neighbours, boolean[] seen) {
    List<Integer> reached = new ArrayList<>(List.of(start));
    seen[start] = true;
    for (int i = 0; i < reached.size(); i++) {
      for (int neighbour : neighbours.get(reached.get(i))) {
        if (!seen[neighbour]) {
          seen[neighbour] = true;
          reached.add(neighbour);
        }
      }
    }
    return reached;
  }
}

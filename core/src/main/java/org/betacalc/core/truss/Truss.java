package org.betacalc.core.truss;

import java.util.List;
import java.util.Set;
import org.betacalc.core.InvalidInputException;

/**
 * What is joined to what in a plane or space truss, and where it is held. Its numbers are apart
 * from it, in one array, so that one truss serves every sample of a simulation: {@link
 * #coordinate}, {@link #modulus}, {@link #area} and {@link #load} give the places in that array,
 * and {@link #displacement} and {@link #force} those in the array of results. Any consistent units
 * will do.
 *
 * @param dimension 2 or 3
 * @param nodes the nodes' names, for messages
 */
public record Truss(
    int dimension, List<String> nodes, List<Member> members, Set<Support> supports) {
  /** A bar between two nodes, given by their indices. */
  public record Member(String name, int from, int to) {}

  /** A node that cannot move along one axis: 0 for x, 1 for y, 2 for z. */
  public record Support(int node, int axis) {}

  /** Refuses members and supports that do not fit the nodes. */
  public Truss {
    nodes = List.copyOf(nodes);
    members = List.copyOf(members);
    supports = Set.copyOf(supports);
    require(dimension == 2 || dimension == 3, "a truss has 2 or 3 dimensions, not " + dimension);
    require(!members.isEmpty(), "the truss has no members; list them");
    for (Member member : members) {
      require(
          isIndex(member.from, nodes.size()) && isIndex(member.to, nodes.size()),
          "member '" + member.name + "' ends at an unknown node");
      require(
          member.from != member.to,
          "member '" + member.name + "' starts and ends at the same node; correct one end");
    }
    for (Support support : supports) {
      require(
          isIndex(support.node, nodes.size()) && isIndex(support.axis, dimension),
          "a support has an unknown node or axis: " + support);
    }
  }

  /** The length of the array of numbers. */
  public int numberCount() {
    return 2 * resultCount();
  }

  /** The place of a node's coordinate among the numbers. */
  public int coordinate(int node, int axis) {
    return node * dimension + axis;
  }

  /** The place of a member's modulus of elasticity among the numbers. */
  public int modulus(int member) {
    return freedoms() + 2 * member;
  }

  /** The place of a member's cross-sectional area among the numbers. */
  public int area(int member) {
    return modulus(member) + 1;
  }

  /** The place of the force on a node among the numbers. The loads come last. */
  public int load(int node, int axis) {
    return modulus(members.size()) + coordinate(node, axis);
  }

  /** The length of the array of results. */
  public int resultCount() {
    return freedoms() + members.size();
  }

  /** The place of a node's displacement among the results. */
  public int displacement(int node, int axis) {
    return coordinate(node, axis);
  }

  /** The place of a member's axial force among the results. Tension is positive. */
  public int force(int member) {
    return freedoms() + member;
  }

  int freedoms() {
    return nodes.size() * dimension;
  }

  private static boolean isIndex(int index, int size) {
    return index >= 0 && index < size;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InvalidInputException(otherwise);
    }
  }
}

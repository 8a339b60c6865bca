package org.aleator.processes.copulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses a vine's trees and copulas, one tree at a time. */
final class VineFit {
  private VineFit() {}

  /** A variable's probabilities, given the rest of a node's variables, at each observation. */
  @SuppressWarnings("ArrayRecordComponent") // Margins are never compared.
  private record Margin(int variable, double[] values, int[] ranks) {
    Margin(int variable, double[] values) {
      this(variable, values, Ranks.below(values));
    }
  }

  /**
   * A variable in the first tree, and an edge of the tree before in later ones.
   *
   * @param margins for each variable that it joins, keyed by the rest of its variables
   */
  private record Node(Map<Set<Integer>, Margin> margins) {}

  /** An edge that may join two nodes, by their places in the tree. */
  private record Candidate(int from, int to, Set<Integer> given, Margin u, Margin v, double tau) {}

  static List<Vine.Edge> edges(EmpiricalCopula data, Set<CopulaFamily> families) {
    List<Node> nodes = IntStream.range(0, data.dimension())
        .mapToObj(i -> new Node(Map.of(Set.of(), new Margin(i, data.pseudoObservations(i)))))
        .toList();
    List<Vine.Edge> edges = new ArrayList<>();
    while (nodes.size() > 1) {
      List<Node> next = new ArrayList<>();
      for (Candidate edge : strongestTree(nodes)) {
        PairCopula copula = new PairFit(edge.u.values, edge.v.values, edge.tau).select(families);
        edges.add(new Vine.Edge(edge.u.variable, edge.v.variable, edge.given, copula));
        next.add(new Node(Map.of(
            with(edge.given, edge.v), conditional(copula, edge.u, edge.v),
            with(edge.given, edge.u), conditional(copula.transposed(), edge.v, edge.u))));
      }
      nodes = next;
    }
    return edges;
  }

  /** Kruskal's method. Two nodes may be joined if each has a margin given the same variables. */
  private static List<Candidate> strongestTree(List<Node> nodes) {
    List<Candidate> candidates = new ArrayList<>();
    for (int from = 0; from < nodes.size(); from++) {
      for (int to = from + 1; to < nodes.size(); to++) {
        for (Map.Entry<Set<Integer>, Margin> u : nodes.get(from).margins.entrySet()) {
          Margin v = nodes.get(to).margins.get(u.getKey());
          if (v != null) {
            candidates.add(new Candidate(
                from,
                to,
                u.getKey(),
                u.getValue(),
                v,
                Ranks.kendallsTau(u.getValue().ranks, v.ranks)));
          }
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -Math.abs(candidate.tau)));
    int[] component = IntStream.range(0, nodes.size()).toArray();
    List<Candidate> tree = new ArrayList<>();
    for (Candidate candidate : candidates) {
      int kept = component[candidate.from];
      int merged = component[candidate.to];
      if (kept != merged) {
        tree.add(candidate);
        Arrays.setAll(component, i -> component[i] == merged ? kept : component[i]);
      }
    }
    return tree;
  }

  private static Set<Integer> with(Set<Integer> given, Margin margin) {
    Set<Integer> more = new HashSet<>(given);
    more.add(margin.variable);
    return more;
  }

  private static Margin conditional(PairCopula copula, Margin u, Margin v) {
    return new Margin(
        u.variable,
        IntStream.range(0, u.values.length)
            .mapToDouble(
                i -> UnitCube.inside(copula.conditionalProbability(u.values[i], v.values[i])))
            .toArray());
  }
}

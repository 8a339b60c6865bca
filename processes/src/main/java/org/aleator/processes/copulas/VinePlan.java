package org.aleator.processes.copulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;

/**
 * The order in which a vine's variables are sampled, each given all before it. Values are kept in
 * numbered slots, one for each conditional probability; variable i has slot i.
 */
final class VinePlan {
  final int dimension;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Conditional, Integer> slots = new HashMap<>();

  /** A variable's probability given some others. */
  private record Conditional(int variable, Set<Integer> given) {}

  /** An edge that reads the slots u and v, and writes each given the other. */
  private record Link(
      PairCopula copula, PairCopula transposed, int u, int v, int uGivenV, int vGivenU) {}

  /** The edges that join a variable, as their U, to the earlier ones, from the first tree up. */
  private record Column(int variable, List<Link> links) {}

  VinePlan(List<Vine.Edge> edges) {
    dimension = (int) Math.round(0.5 + Math.sqrt(0.25 + 2.0 * edges.size()));
    Require.count("the number of variables", dimension, 2, Vine.MOST_VARIABLES);
    Require.check(
        edges.size() == dimension * (dimension - 1) / 2,
        "the number of edges",
        "be d(d - 1)/2 for d variables, one for each pair",
        edges.size());
    for (int i = 0; i < dimension; i++) {
      slots.put(new Conditional(i, Set.of()), i);
    }
    List<Vine.Edge> sorted = new ArrayList<>(edges);
    sorted.sort(Comparator.comparingInt(edge -> edge.given().size()));
    for (Vine.Edge edge : sorted) {
      Require.count("each variable", Math.min(edge.first(), edge.second()), 0, dimension - 1);
      Require.count("each variable", Math.max(edge.first(), edge.second()), 0, dimension - 1);
    }
    add(sorted, sorted.get(0).first(), dimension);
  }

  /** Plans these variables. One of the top edge's is given in no edge, so it can come last. */
  private void add(List<Vine.Edge> edges, int only, int count) {
    if (count == 1) {
      columns.add(new Column(only, List.of()));
      return;
    }
    Vine.Edge top = edges.get(edges.size() - 1);
    int last = top.first();
    Map<Boolean, List<Vine.Edge>> joinsLast = edges.stream()
        .collect(Collectors.partitioningBy(edge -> edge.first() == last || edge.second() == last));
    List<Vine.Edge> own = joinsLast.getOrDefault(true, List.of());
    if (own.size() != count - 1 || top.given().size() != count - 2) {
      throw irregular(
          top,
          "each pair of variables needs one edge, and each tree one edge fewer than the tree before");
    }
    add(joinsLast.getOrDefault(false, List.of()), top.second(), count - 1);
    List<Link> links = new ArrayList<>();
    for (Vine.Edge edge : own) {
      int other = edge.first() == last ? edge.second() : edge.first();
      if (edge.given().size() != links.size()
          || columns.stream().noneMatch(column -> column.variable == other)) {
        throw irregular(edge, "it closes a cycle");
      }
      PairCopula copula = edge.first() == last ? edge.copula() : edge.copula().transposed();
      links.add(new Link(
          copula,
          copula.transposed(),
          read(last, edge),
          read(other, edge),
          written(last, other, edge),
          written(other, last, edge)));
    }
    columns.add(new Column(last, links));
  }

  private int read(int variable, Vine.Edge edge) {
    Integer slot = slots.get(new Conditional(variable, edge.given()));
    if (slot == null) {
      throw irregular(
          edge,
          "the tree before must join " + variable + " to one of " + edge.given()
              + " given the rest of them");
    }
    return slot;
  }

  private int written(int variable, int other, Vine.Edge edge) {
    Set<Integer> given = new HashSet<>(edge.given());
    given.add(other);
    slots.put(new Conditional(variable, given), slots.size());
    return slots.size() - 1;
  }

  private static IllegalArgumentException irregular(Vine.Edge edge, String reason) {
    return new IllegalArgumentException("the edges are not a regular vine at the one that joins "
        + edge.first() + " and " + edge.second() + " given " + edge.given() + ": " + reason);
  }

  double logDensity(double[] point) {
    double[] values = Arrays.copyOf(point, slots.size());
    double sum = 0;
    for (Column column : columns) {
      for (Link link : column.links) {
        double u = values[link.u];
        double v = values[link.v];
        sum += link.copula.logDensity(u, v);
        values[link.uGivenV] = link.copula.conditionalProbability(u, v);
        values[link.vGivenU] = link.transposed.conditionalProbability(v, u);
      }
    }
    return sum;
  }

  double[] sample(Draws draws) {
    double[] values = new double[slots.size()];
    for (Column column : columns) {
      double u = draws.uniform();
      for (int k = column.links.size() - 1; k >= 0; k--) {
        Link link = column.links.get(k);
        values[link.uGivenV] = u;
        u = UnitCube.inside(link.copula.inverseConditionalProbability(u, values[link.v]));
        values[link.vGivenU] = link.transposed.conditionalProbability(values[link.v], u);
      }
      values[column.variable] = u;
    }
    return Arrays.copyOf(values, dimension);
  }
}

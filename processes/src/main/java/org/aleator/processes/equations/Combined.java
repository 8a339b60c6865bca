package org.aleator.processes.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * Independent processes as one, with all their components in order. It is exact if they all are.
 * Each name ends in the number of its part: "price1", "variance1", "price2".
 *
 * <pre>{@code
 * SamplePath pair = Combined.of(stock, rate).samplePath(grid, random);
 * }</pre>
 *
 * @param parts at least one; a process that is given twice is drawn twice
 * @since 0.2.0
 */
public record Combined(List<StochasticProcess> parts) implements StochasticProcess {
  /** Checks the parameters. */
  public Combined {
    parts = List.copyOf(parts);
    Require.count("the number of parts", parts.size(), 1, Integer.MAX_VALUE);
  }

  /** Returns these processes as one. */
  public static Combined of(StochasticProcess... parts) {
    return new Combined(List.of(parts));
  }

  @Override
  public List<String> components() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (String name : parts.get(i).components()) {
        boolean numbered = !name.isEmpty() && Character.isDigit(name.charAt(name.length() - 1));
        names.add(name + (numbered ? "_" : "") + (i + 1));
      }
    }
    return List.copyOf(names);
  }

  @Override
  public boolean isExact() {
    return parts.stream().allMatch(StochasticProcess::isExact);
  }

  @Override
  public double longestStep(double horizon) {
    return parts.stream().mapToDouble(part -> part.longestStep(horizon)).min().orElseThrow();
  }

  @Override
  public Optional<String> biasWarning(TimeGrid grid) {
    // The strictest part comes first, since its cure serves for the others.
    return parts.stream()
        .sorted(Comparator.comparingDouble(part -> part.longestStep(grid.horizon())))
        .flatMap(part -> part.biasWarning(grid).stream())
        .findFirst();
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return parts.stream().mapToLong(part -> part.workingBytes(grid)).sum();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme[] schemes = parts.stream().map(part -> part.scheme(grid)).toArray(Scheme[]::new);
    int[] first = firstComponents();
    return (draws, path) -> {
      for (int i = 0; i < schemes.length; i++) {
        schemes[i].fill(draws, Arrays.copyOfRange(path, first[i], first[i + 1]));
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    List<BlockScheme> schemes =
        parts.stream().flatMap(part -> part.blockScheme(grid).stream()).toList();
    if (schemes.size() < parts.size()) {
      return Optional.empty();
    }
    int[] first = firstComponents();
    return Optional.of(new BlockScheme() {
      @Override
      public int normals() {
        return schemes.stream().mapToInt(BlockScheme::normals).sum();
      }

      @Override
      public int uniforms() {
        return schemes.stream().mapToInt(BlockScheme::uniforms).sum();
      }

      @Override
      public void fill(BlockDraws draws, double[][][] block) {
        int normals = 0;
        int uniforms = 0;
        for (int i = 0; i < schemes.size(); i++) {
          BlockScheme scheme = schemes.get(i);
          scheme.fill(
              new LaterDraws(draws, normals, uniforms),
              Arrays.copyOfRange(block, first[i], first[i + 1]));
          normals += scheme.normals();
          uniforms += scheme.uniforms();
        }
      }
    });
  }

  /** Returns the index of each part's first component, and then the number of components. */
  private int[] firstComponents() {
    int[] first = new int[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      first[i + 1] = first[i] + parts.get(i).components().size();
    }
    return first;
  }

  /** The draws of a step that are left after those of the earlier parts. */
  private record LaterDraws(BlockDraws all, int usedNormals, int usedUniforms)
      implements BlockDraws {
    @Override
    public void normals(int factor, int step, double[] row) {
      all.normals(usedNormals + factor, step, row);
    }

    @Override
    public double uniform(int which, int step, int path) {
      return all.uniform(usedUniforms + which, step, path);
    }
  }
}

package jdk.incubator.vector;

/** Signatures to compile against, which the jar leaves out: see this module's pom.xml. */
public abstract class VectorShuffle<E> {
  public static native <E> VectorShuffle<E> fromArray(
      VectorSpecies<E> species, int[] sources, int offset);
}

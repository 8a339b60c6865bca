/** Seeded generators, their catalogue and bulk fills. */
@SuppressWarnings("module") // The module named below is compiled later.
module org.aleator.generators {
  requires static org.jspecify;

  exports org.aleator.generators;
  exports org.aleator.generators.foreign;
  exports org.aleator.generators.variates to
      org.aleator.processes;
  exports org.aleator.generators.lanes to
      org.aleator.processes;

  provides java.util.random.RandomGenerator with
      org.aleator.generators.Xoshiro256pp,
      org.aleator.generators.Xoshiro256ppSimd,
      org.aleator.generators.Pcg64,
      org.aleator.generators.Pcg64Dxsm,
      org.aleator.generators.Philox4x64,
      org.aleator.generators.Sfc64,
      org.aleator.generators.Xoshiro256StarStar,
      org.aleator.generators.Xoshiro128PlusPlus,
      org.aleator.generators.SplitMix64,
      org.aleator.generators.Pcg32,
      org.aleator.generators.PcgRsFast,
      org.aleator.generators.MiddleSquareWeyl,
      org.aleator.generators.MiddleSquareWeylSimd,
      org.aleator.generators.Mt19937,
      org.aleator.generators.Mt19937_64,
      org.aleator.generators.Xoroshiro128Plus,
      org.aleator.generators.Xoroshiro128PlusSimd,
      org.aleator.generators.Xorshift128Plus,
      org.aleator.generators.Xorshift128,
      org.aleator.generators.Xorshift64,
      org.aleator.generators.Xorshift32,
      org.aleator.generators.Mulberry32,
      org.aleator.generators.GameRng,
      org.aleator.generators.Xrandom,
      org.aleator.generators.Qrandom,
      org.aleator.generators.Drandom;
}

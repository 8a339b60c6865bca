package org.aleator.pricing.montecarlo;

import static org.aleator.pricing.montecarlo.draws.NormalSource.LANES;

import java.util.function.ObjIntConsumer;

/**
 * The paths on which a holder's decisions are learnt. They share no draws with those that are
 * priced.
 *
 * @param paths a multiple of a batch's size
 */
record Training(PathPlan plan, int paths) {
  Underlying underlying() {
    return plan.underlyings().get(0);
  }

  int components() {
    return underlying().process().components().size();
  }

  /** Hands over each path with its number, on the calling thread. */
  void forEach(ObjIntConsumer<Fixings> action) {
    PathMaker maker = new PathMaker(plan);
    Fixings view = maker.fine();
    for (int path = 0; path < paths; path++) {
      if (path % LANES == 0) {
        maker.draw(path / LANES);
      }
      action.accept(view.select(path % LANES), path);
    }
  }
}

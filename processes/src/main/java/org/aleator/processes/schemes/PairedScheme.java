package org.aleator.processes.schemes;

import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;

/**
 * A scheme whose every step waits long for the one before. Given two paths at once, the processor
 * works on one while the other waits.
 */
public interface PairedScheme extends Scheme {
  /** Does what two calls of {@link #fill} do, to the last bit. The draws share no generator. */
  void fillPair(Draws draws, double[][] path, Draws otherDraws, double[][] otherPath);
}

package org.aleator.conformance.campaign;

import java.io.IOException;

/**
 * Says why a campaign cannot go on. Its message is the problem, followed by the cure.
 *
 * @since 0.2.0
 */
public final class CampaignException extends IOException {
  private static final long serialVersionUID = 1;

  /** The kinds of problem, for a program that gives its own advice. */
  public enum Kind {
    /** A file exists, under {@link OutputMode#ERROR}. */
    FILE_EXISTS("choose another file or OutputMode"),
    /** A file holds something other than a run of its trial, under {@link OutputMode#SKIP}. */
    OTHER_RUN("choose another file, or move it away"),
    /** A trial's file appeared while it ran. */
    WRITTEN_MEANWHILE("give each campaign its own files"),
    /** The battery could not be started, or printed without end. */
    BATTERY_FAILED("check that the battery is installed, and the trial's command");

    private final String cure;

    Kind(String cure) {
      this.cure = cure;
    }
  }

  private final Kind kind;
  private final String problem;

  CampaignException(Kind kind, String problem) {
    super(problem + "; " + kind.cure);
    this.kind = kind;
    this.problem = problem;
  }

  /** Returns the kind of problem. */
  public Kind kind() {
    return kind;
  }

  /** Returns the message without the cure. */
  public String problem() {
    return problem;
  }
}

package org.aleator.cli.battery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.aleator.cli.random.Algorithms;
import org.aleator.cli.terminal.Failure;
import org.aleator.cli.terminal.Terminal;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.RunRecord;
import org.aleator.conformance.battery.Trial;
import org.aleator.conformance.campaign.Campaign;
import org.aleator.conformance.campaign.CampaignHost;
import org.aleator.conformance.campaign.CampaignProgress;
import org.aleator.conformance.campaign.PlannedTrial;
import org.aleator.provider.AleatorProvider;

/** Gives a campaign Aleator's algorithms, and shows on the terminal how it goes. */
final class CampaignConsole implements CampaignHost {
  private final Terminal terminal;
  private int statusLength;

  CampaignConsole(Terminal terminal) {
    this.terminal = terminal;
  }

  void describe(Campaign campaign) throws IOException {
    for (PlannedTrial planned : campaign.pending()) {
      RunRecord run = planned.trial().record();
      terminal.println(Terminal.printable(
          planned.file() + ": " + run.generator() + " (" + run.feed() + ") | " + run.command()));
    }
  }

  /** Returns the exit code. */
  int run(Campaign campaign, int atOnce, Path stopFile) throws IOException, InterruptedException {
    if (campaign.progress().ended() > 0) {
      say("resuming: " + standing(campaign.progress()));
    }
    CampaignProgress end;
    try {
      end = campaign.run(atOnce, this, () -> Files.exists(stopFile));
    } finally {
      showStatus("");
    }
    if (end.broken() > 0) {
      throw Failure.outside(end.broken() + " of " + end.total() + " runs gave no result; "
          + "read their partial files, fix the cause and run this command again");
    }
    if (end.ended() < end.total()) {
      throw Failure.outside("stopped by " + stopFile + " after " + done(end)
          + "; delete it and run this command again to go on");
    }
    say(standing(end));
    return end.failed() > 0 ? Failure.TEST_FAILED : 0;
  }

  @Override
  public RandomGenerator open(Trial trial) {
    return Algorithms.open(trial.generator(), trial.seed());
  }

  @Override
  public void close(RandomGenerator generator) {
    if (generator instanceof SecureRandom secure
        && secure.getProvider() instanceof AleatorProvider provider) {
      provider.close();
    }
  }

  @Override
  public void started(Trial trial) {
    say("testing " + trial.generator() + (trial.seed() == null ? "" : ", seed " + trial.seed()));
  }

  @Override
  public void ended(
      Trial trial, List<BatteryResult> results, Path file, CampaignProgress progress) {
    String outcome = results.stream()
        .map(result ->
            result.summary() + (result.problem().isEmpty() ? "" : ": " + result.problem()))
        .collect(Collectors.joining("; "));
    say("[" + progress.ended() + "/" + progress.total() + "] " + trial.generator() + ": " + outcome
        + " (" + file + ")");
  }

  @Override
  public void progressed(CampaignProgress progress) {
    showStatus(done(progress) + " done, " + (progress.bytesFed() >> 20) + " MB fed");
  }

  private static String standing(CampaignProgress progress) {
    return done(progress) + " are done, and " + progress.failed() + " failed";
  }

  private static String done(CampaignProgress progress) {
    return progress.ended() + " of " + progress.total() + " runs";
  }

  private synchronized void say(String message) {
    showStatus("");
    terminal.say(message);
  }

  /** A bar would stand still for hours, since a battery does not say how much it will read. */
  private synchronized void showStatus(String status) {
    if (terminal.errIsTerminal()) {
      terminal.err().print("\r" + " ".repeat(statusLength) + "\r" + status);
      terminal.err().flush();
      statusLength = status.length();
    }
  }
}

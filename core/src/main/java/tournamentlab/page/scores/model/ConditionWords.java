package tournamentlab.page.scores.model;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.family.Family;
import tournamentlab.family.Symmetry;
import tournamentlab.math.existence.Existence;
import tournamentlab.math.existence.PartialSums;
import tournamentlab.math.existence.Shortfall;
import tournamentlab.math.game.Loops;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/** The conditions that scores must meet, and why some fail them, as the page says it. */
public final class ConditionWords {
  private ConditionWords() {}

  /** The condition that the family's theorem puts on the sums of the lowest scores, in words. */
  public static String condition(Family family, PartialSums sums, int n) {
    String opening =
        Loops.isVariant(family)
            ? "First take the " + Loops.noun(family) + "s off the scores. "
            : "";
    String bound;
    if (family.symmetry() == Symmetry.SKEW_HANKEL) {
      bound =
          "Take one score from each mirror pair. Any two pairs play each other twice, so the k lowest scores must add up to at least k(k − 1)."
              + (n % 2 == 0
                  ? ""
                  : " The centre beats "
                      + Words.count(sums.spare(), "pair")
                      + " and loses to the rest. "
                      + addBeyond(sums.spare()));
    } else {
      bound =
          "Any k players play k(k − 1)/2 games among themselves, so the k lowest scores must add up to at least that."
              + (family != Family.LOOPY
                  ? ""
                  : " The total of the scores leaves "
                      + Words.count(sums.spare(), "player")
                      + " without a loop. "
                      + addBeyond(sums.spare()));
    }
    return opening + bound + " The last sum must equal its bound.";
  }

  private static String addBeyond(double spare) {
    return spare == 0
        ? "So add k to the bound."
        : "So if k is more than "
            + Words.number(spare)
            + ", add k − "
            + Words.number(spare)
            + " to the bound.";
  }

  /** Throws, with the page's reason, unless the scores are feasible. */
  public static void require(Family family, int[] scores) {
    Existence.require(family, scores, fault -> reason(fault, Names.NONE));
  }

  /** Why scores fail. Where the library has one long sentence, the page goes a step at a time. */
  public static String reason(Existence.Fault fault, Names names) {
    Shortfall group = fault.group();
    return group == null ? fault.reason() : explained(group, names);
  }

  private static String explained(Shortfall group, Names names) {
    String who = names.opening(group.players());
    String claim =
        " must have at least "
            + Words.count(group.owed(), "win")
            + (group.players().length == 1 ? ", but it has " : ", but they have ")
            + (group.held() == 0 ? "none." : "only " + Words.number(group.held()) + ".");
    String playEachOther = " play " + Words.count(group.games(), "game") + " among themselves";
    if (group.owed() == group.games()) {
      return who + playEachOther + ", so they" + claim;
    }
    List<String> steps = new ArrayList<>(List.of(who + claim));
    if (group.games() > 0) {
      steps.add("They" + playEachOther + ".");
    }
    if (group.forced() > 0) {
      steps.add(group.family() == Family.LOOPY ? forcedLoops(group) : winsOverTheCentre(group));
    }
    if (group.loops() > 0) {
      steps.add(
          "The mirror scores show that they "
              + (steps.size() > 1 ? "also " : "")
              + "have "
              + Words.count(group.loops(), Loops.noun(group.family()))
              + ".");
    }
    return String.join(" ", steps);
  }

  private static String forcedLoops(Shortfall group) {
    double without = group.scores().length - group.loopsInAll();
    if (without == 0) {
      return "The total of the scores shows that everyone has a loop, which counts as a win.";
    }
    return "The total of the scores shows that only "
        + Words.count(without, "player")
        + (without == 1 ? " lacks" : " lack")
        + " a loop, so at least "
        + Words.number(group.forced())
        + (group.forced() == 1 ? " of these has one." : " of these have one.");
  }

  private static String winsOverTheCentre(Shortfall group) {
    int centre = group.scores()[group.scores().length / 2];
    return "The centre has "
        + (centre == 0 ? "no wins" : "only " + Words.count(centre, "win"))
        + ", so at least "
        + Words.number(group.forced())
        + " of them beat it.";
  }
}

package tournamentlab.page.facts;

import java.util.Arrays;
import java.util.stream.Stream;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.facts.Dominance;
import tournamentlab.page.stage.GameWords;
import tournamentlab.support.Ints;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * One player's two-step wins, lit in the picture and said under it. The player's own wins are bold.
 * The wins of those whom it beat are blue, so there is one blue arrow for each two-step win.
 */
record TwoStepWins(Picture plain, int player) {
  private static final int MOST_LISTED = 20;

  private int[] beatenBy(int winner) {
    return Dominance.beatenBy(plain.matrix(), winner);
  }

  Picture picture() {
    return plain.highlighting(
        highlights -> {
          highlights.players(Highlight.MAIN, player);
          for (int between :
              plain.order() <= Picture.LARGEST_DRAWN ? beatenBy(player) : new int[0]) {
            highlights.pair(player, between, Highlight.LIT);
            for (int end : beatenBy(between)) {
              highlights.pair(between, end, Highlight.MAIN);
            }
          }
        });
  }

  /** Says how the player's row of the standings by dominance comes about. */
  Sentence counted() {
    Names names = plain.names();
    int[] beaten = beatenBy(player);
    if (beaten.length == 0) {
      return Sentence.of(
          names.opening(player) + " beats nobody, so it has no two-step wins either.");
    }
    int twoStep = Dominance.twoStepWins(plain.matrix(), player);
    boolean loops = Arrays.stream(beaten).anyMatch(other -> plain.matrix().get(other, other));
    return Sentence.of(
            names.opening(player)
                + " beats "
                + names.inSentence(beaten)
                + (beaten.length == 1 ? ", who has " : ", who together have "))
        .plus(twoStep == 0 ? "no wins" : Words.count(twoStep, "win"), Highlight.MAIN)
        .plus(loops ? " apart from loops." : ".")
        .because(
            "So it has "
                + Words.count(beaten.length, "one-step win")
                + " and "
                + Words.count(twoStep, "two-step win")
                + (twoStep == 0
                    ? ""
                    : (twoStep == 1 ? ", which is " : ", such as ")
                        + chains().findFirst().orElseThrow())
                + ".");
  }

  /** The chain with no-break spaces, so that a list of chains wraps only between them. */
  private static String unbroken(String chain) {
    return chain.replace(" → ", "\u00a0→\u00a0");
  }

  private Stream<String> chains() {
    return Arrays.stream(beatenBy(player))
        .boxed()
        .flatMap(
            between ->
                Arrays.stream(beatenBy(between))
                    .mapToObj(end -> GameWords.chain(plain.names(), player, between, end)));
  }

  /** Every two-step win in one sentence; empty if there are none, or too many to read. */
  String listed() {
    int amount = Dominance.twoStepWins(plain.matrix(), player);
    return amount == 0 || amount > MOST_LISTED
        ? ""
        : plain.names().opening(player)
            + (amount == 1 ? " has this two-step win: " : " has these two-step wins: ")
            + Words.list(chains().map(TwoStepWins::unbroken).toList())
            + ".";
  }

  /** Says whether the two-step wins make the player a king. */
  Sentence asKing() {
    Names names = plain.names();
    int[] beaten = beatenBy(player);
    int[] rest =
        Ints.filter(
            Ints.range(plain.order()),
            other -> other != player && !plain.matrix().get(player, other));
    int[] missed =
        Ints.filter(
            rest,
            other ->
                Arrays.stream(beaten).noneMatch(between -> plain.matrix().get(between, other)));
    if (missed.length > 0) {
      return Sentence.of(names.opening(player) + " is not a king.")
          .because(
              "It cannot reach " + names.inSentence(missed) + " by following one arrow or two.");
    }
    return Sentence.NONE
        .plus(names.opening(player), Highlight.MAIN)
        .plus(" is a king.")
        .because(
            rest.length == 0
                ? "It beats everyone."
                : "It beats "
                    + names.inSentence(beaten)
                    + ". It reaches "
                    + names.inSentence(rest)
                    + " in two steps, along a bold arrow and then a blue one.");
  }
}

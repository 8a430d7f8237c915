package tournamentlab.page.facts;

import java.util.Arrays;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.page.stage.GameWords;
import tournamentlab.support.Ints;

/**
 * What makes a tournament an example of its family, lit in its picture and said under it: its
 * loops, or a game and the game that is tied to it.
 */
record FamilyRule(Picture picture, Sentence sentence) {
  static FamilyRule of(Picture plain) {
    int[] looped = Ints.filter(Ints.range(plain.order()), player -> plain.shows(player, player));
    String pointing =
        plain.family().symmetry() == Symmetry.NONE
            ? ""
            : "Point at any game to see which game mirrors it.";
    if (looped.length > 0) {
      return new FamilyRule(
          plain.highlighting(
              highlights ->
                  Arrays.stream(looped)
                      .forEach(player -> highlights.pair(player, player, Highlight.MAIN))),
          Sentence.NONE
              .plus(
                  plain.names().opening(looped)
                      + (looped.length == 1 ? " has a loop" : " have loops"),
                  Highlight.MAIN)
              .plus(", and a loop counts as a win.")
              .because("A loop is a 1 on the main diagonal. " + pointing));
    }
    int other = Math.min(1, plain.order() - 1);
    return new FamilyRule(
        plain.highlighting(
            highlights ->
                highlights.game(plain.family(), 0, other, Highlight.MAIN, Highlight.MIRROR)),
        GameWords.game(Sentence.of("Here "), plain, 0, other).because(pointing));
  }
}

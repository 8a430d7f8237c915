package tournamentlab.figure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/**
 * Why scores are impossible: the players at fault, the games that they must play, and the wins that
 * they have.
 *
 * @param picture all the players with their scores. The players at fault are highlighted, and
 *     joined by the games that they must play. Null if there are too many players to draw
 * @param tallies the wins that the players at fault must have, and the wins that their scores give
 *     them; empty if the fault is one of symmetry
 */
public record RefusalFigure(
    @Nullable Picture picture, String who, List<Tally> tallies, String moral) implements Figure {
  private static final int WORDS_WIDTH = 340;
  private static final int TOKENS_A_ROW = 12;
  private static final int TOKEN = 27;

  /**
   * A number of wins, shown as a token for each, or as a bar if there are too many.
   *
   * @param other the number that it should equal
   * @param held true if these are the wins that the scores give, and false if they are the wins
   *     that the players must have, or can have at most
   */
  public record Tally(String caption, double wins, double other, boolean held) {
    private static final int MOST_TOKENS = 48;

    public boolean hasTokens() {
      return Math.max(wins, other) <= MOST_TOKENS;
    }

    /** The length of the bar, from 0 to 1. */
    public double share() {
      return wins / Math.max(wins, other);
    }
  }

  @Override
  public FigureKind kind() {
    return FigureKind.REFUSAL;
  }

  @Override
  public String title() {
    return "Why no tournament has these scores";
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.refusal(this);
  }

  /** The players alone; null if they are too many. */
  public @Nullable Node players() {
    return picture == null
        ? null
        : new DigraphDrawing(picture, Ints.range(picture.order()), 20).draw(picture);
  }

  @Override
  public Node draw() {
    Node players = players();
    double left = players == null ? 0 : 480;
    Lettering words = new Lettering(WORDS_WIDTH);
    words.paragraph("sum", who);
    for (Tally tally : tallies) {
      words.paragraph("", tally.caption() + ": " + Words.number(tally.wins()));
      int rows = tally.hasTokens() ? (int) (tally.wins() + TOKENS_A_ROW - 1) / TOKENS_A_ROW : 1;
      words.block(tokens(tally), Math.max(1, rows) * TOKEN);
    }
    words.paragraph("", moral);
    double height = Math.max(players == null ? 0 : 420, words.height() + 20);
    return Node.svg("figure", 0, 0, left + WORDS_WIDTH + 30, height)
        .add(players == null ? null : players.placed(10, 10, left - 20, height - 20))
        .add(words.at(left + 15, (height - words.height()) / 2));
  }

  private static Node tokens(Tally tally) {
    String style = tally.held() ? "token held" : "token";
    Node tokens = new Node("g", "");
    if (!tally.hasTokens()) {
      return tokens.add(Node.rect(style, 0, 0, WORDS_WIDTH * tally.share(), TOKEN - 6));
    }
    for (int win = 0; win < tally.wins(); win++) {
      int row = win / TOKENS_A_ROW;
      double x = (win % TOKENS_A_ROW + 0.4) * TOKEN;
      double y = (row + 0.4) * TOKEN;
      boolean matched = win < tally.other();
      tokens.add(Node.circle(matched ? style : "token unmatched", x, y, 0.4 * TOKEN));
      tokens.add(
          matched
              ? null
              : Node.path("token unmatched", "M" + Node.point(x - 4, y - 4) + "l8 8m0-8l-8 8"));
    }
    return tokens;
  }
}

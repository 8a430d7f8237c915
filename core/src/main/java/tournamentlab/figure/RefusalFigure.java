package tournamentlab.figure;

import org.jspecify.annotations.Nullable;
import tournamentlab.support.Ints;
import tournamentlab.support.Words;

/**
 * Why scores are impossible: the players at fault, and the games that they must play.
 *
 * @param picture all the players with their scores. The players at fault are highlighted, and
 *     joined by the games that they must play. Null if there are too many players to draw
 * @param owed the wins that the players at fault must have; NaN if the fault is one of symmetry
 * @param held the wins that their scores give them
 */
public record RefusalFigure(@Nullable Picture picture, double owed, double held, Sentence sentence)
    implements Figure {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 400;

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

  /**
   * The figure without its sentence: the players, or two bars if they are too many. Null if there
   * is nothing to draw.
   */
  public @Nullable Node drawing() {
    if (picture != null) {
      return new DigraphDrawing(picture, Ints.range(picture.order()), 12).draw(picture);
    }
    return Double.isNaN(owed)
        ? null
        : Node.svg("figure", 0, -130, WIDTH, HEIGHT)
            .add(bar("", 0, "The games allow ", owed))
            .add(bar(" filled fault", 80, "The scores claim ", held));
  }

  private Node bar(String style, int top, String words, double wins) {
    return new Node("g", "")
        .add(Node.label("start", 0, top + 10, 17, words + Words.count(wins, "win")))
        .add(Node.rect("bar" + style, 0, top + 26, WIDTH * wins / Math.max(owed, held), 28));
  }

  @Override
  public Node draw() {
    Node drawing = drawing();
    int top = drawing == null ? 10 : HEIGHT + 24;
    Lettering words =
        new Lettering(WIDTH).paragraph("", sentence.text()).paragraph("quiet", sentence.reason());
    return Node.svg("figure", 0, 0, WIDTH + 30, top + words.height())
        .add(drawing == null ? null : drawing.placed(15, 10, WIDTH, HEIGHT))
        .add(words.at(15, top));
  }
}

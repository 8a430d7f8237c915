package tournamentlab.figure;

import tournamentlab.math.facts.Standings;
import tournamentlab.support.Ints;

/** A tournament, seen in one of its two ways. */
public sealed interface TournamentFigure extends Figure {
  /** A file has more room for names than the page has. */
  int LONGEST_NAME = 60;

  Picture picture();

  /** The same kind of figure, of another picture. */
  default TournamentFigure of(Picture other) {
    return kind() == FigureKind.MATRIX ? new AsMatrix(other) : new AsDigraph(other);
  }

  @Override
  default <T> T paintedBy(Painter<T> painter) {
    return painter.tournament(this);
  }

  /** As a grid of 0s and 1s. */
  record AsMatrix(Picture picture) implements TournamentFigure {
    @Override
    public FigureKind kind() {
      return FigureKind.MATRIX;
    }

    @Override
    public String title() {
      return "The matrix of " + picture.noun();
    }

    @Override
    public Node draw() {
      return new MatrixDrawing(picture, LONGEST_NAME).draw(picture);
    }
  }

  /** As arrows between players; for a ranked picture, as its upsets. */
  record AsDigraph(Picture picture) implements TournamentFigure {
    private static final int LARGEST_ORDER = 100;

    @Override
    public FigureKind kind() {
      return FigureKind.DIGRAPH;
    }

    @Override
    public String title() {
      return (picture.ranked() == null ? "The digraph of " : "The upsets of ") + picture.noun();
    }

    @Override
    public Node draw() {
      checkOrder(picture);
      Standings ranked = picture.ranked();
      return ranked == null
          ? new DigraphDrawing(picture, Ints.range(picture.order()), LONGEST_NAME, true)
              .draw(picture)
          : RankedDrawing.draw(picture, ranked, LONGEST_NAME);
    }

    static void checkOrder(Picture picture) {
      if (picture.order() > LARGEST_ORDER) {
        throw new IllegalArgumentException(
            "The limit for a drawn digraph is 100 players. Export the matrix or the DOT file instead.");
      }
    }
  }
}

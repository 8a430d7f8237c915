package tournamentlab.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Move;
import tournamentlab.math.switching.Replay;
import tournamentlab.result.SwitchPath;
import tournamentlab.support.Names;
import tournamentlab.support.Words;

/**
 * Shows the members along a path side by side. Each picture highlights the move that leads to the
 * next.
 */
public record StripFigure(Family family, Matrix from, SwitchPath path, Names names)
    implements Figure {
  private static final int MOST_MOVES = 60;
  private static final int SIDE = 300;

  /** One member of the strip. */
  public record Frame(Picture picture, String caption) {}

  @Override
  public FigureKind kind() {
    return FigureKind.STRIP;
  }

  @Override
  public String title() {
    return "A path of " + Words.count(path.moves().size(), "move");
  }

  @Override
  public <T> T paintedBy(Painter<T> painter) {
    return painter.strip(this);
  }

  /** Whether it is small enough to draw. Its moves can be written out in any case. */
  public boolean drawable() {
    return path.moves().size() <= MOST_MOVES && from.order() <= Picture.LARGEST_DRAWN;
  }

  /** The frames, each with its move in the paper's notation. */
  public List<Frame> frames() {
    List<Move> moves = path.moves();
    return frames(
        step ->
            step == moves.size()
                ? "B"
                : (step == 0 ? "A, then " : "then ") + moves.get(step).label(from.order()));
  }

  public List<Frame> frames(IntFunction<String> captionOfStep) {
    if (!drawable()) {
      throw new IllegalArgumentException(
          "The limit for a strip is 60 moves and 40 players. Export the list of moves or the JSON instead.");
    }
    List<Move> moves = path.moves();
    Replay replay = new Replay(family, from, moves);
    List<Frame> frames = new ArrayList<>();
    for (Move next : moves) {
      frames.add(
          new Frame(
              Picture.of(family, replay.at(frames.size()), names)
                  .highlighting(highlights -> highlights.move(next)),
              captionOfStep.apply(frames.size())));
    }
    frames.add(
        new Frame(
            Picture.of(family, replay.at(moves.size()), names), captionOfStep.apply(moves.size())));
    return frames;
  }

  @Override
  public Node draw() {
    List<Frame> frames = frames();
    int columns = Math.min(4, frames.size());
    int pitch = SIDE + 50;
    int rows = (frames.size() + columns - 1) / columns;
    Node strip = Node.svg("figure", 0, 0, columns * SIDE, rows * pitch);
    for (int step = 0; step < frames.size(); step++) {
      int x = step % columns * SIDE;
      int y = step / columns * pitch;
      Frame frame = frames.get(step);
      strip.add(
          new TournamentFigure.AsDigraph(frame.picture())
              .draw()
              .placed(x + 10, y + 10, SIDE - 20, SIDE - 20));
      strip.add(Node.label("", x + SIDE / 2.0, y + SIDE + 14, 16, frame.caption()));
    }
    return strip;
  }
}

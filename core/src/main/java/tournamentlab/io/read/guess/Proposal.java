package tournamentlab.io.read.guess;

import java.util.List;
import java.util.Map;
import tournamentlab.format.Layout;
import tournamentlab.support.Streams;

/**
 * The layouts that one proposer offers. They are rivals: if those that fit give different
 * tournaments, the reader is asked.
 *
 * @param byPosition whether the first one, which goes by the order of the columns, is returned to a
 *     program that does not choose
 */
public record Proposal(List<Layout> layouts, boolean byPosition) {
  static Proposal ofSquares(List<Square> squares) {
    return new Proposal(Streams.distinct(squares.stream().map(Square::layout)), false);
  }

  Proposal withRows(Map<Integer, Layout.Row> rows) {
    return new Proposal(
        Streams.distinct(
            layouts.stream()
                .map(
                    layout ->
                        new Layout(
                            layout.separator(),
                            layout.kind(),
                            layout.columns(),
                            rows,
                            layout.marks()))),
        byPosition);
  }
}

package tournamentlab.io.read.guess;

import java.util.List;
import java.util.Map;
import tournamentlab.format.Layout;
import tournamentlab.support.Streams;

/**
 * The alternative layouts that come from one way of guessing. If several of them fit the table and
 * give different tournaments, the user is asked which is meant.
 *
 * @param byPosition whether a program that does not choose gets the first layout that fits, rather
 *     than an error; the first layout reads the columns in the way that their order suggests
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

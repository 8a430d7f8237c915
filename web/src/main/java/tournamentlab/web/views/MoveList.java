package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.data;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;
import static tournamentlab.web.dom.Html.target;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.library.figure.Marks;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.game.Board;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Words;
import tournamentlab.library.switching.AvailableMoves;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;

/** The moves that can be made by hand: previewed on hover or focus, narrowed by picking players. */
final class MoveList {
  private static final int MOST_LISTED = 5_000;

  private final ListBox list = new ListBox("Available moves");
  private final Memo<List<Move>> available = new Memo<>();
  private int[] picked = new int[0];
  private int previewed = -1;
  private int order;

  void pick(int player) {
    picked = Ints.toggle(picked, player);
    previewed = -1;
  }

  /** Whether a move is being previewed, so that other marks should give way. */
  boolean previewing() {
    return previewed >= 0;
  }

  /** The list for a picture, on which it marks the picked players and the previewed move. */
  Ui draw(Picture picture, Consumer<Move> make) {
    int n = picture.order();
    if (n != order) {
      order = n;
      picked = new int[0];
    }
    Family family = picture.family();
    List<Move> moves =
        available.get(
            () ->
                AvailableMoves.first(
                    family, new Board(family.symmetry(), picture.matrix()), picked, MOST_LISTED),
            family,
            picture.matrix(),
            picked);
    previewed = Math.min(previewed, moves.size() - 1);
    picture.marks().players(picked, Marks.PICKED);
    if (previewing()) {
      picture.marks().move(moves.get(previewed));
    }
    IntConsumer choose =
        row -> {
          previewed = -1;
          picked = new int[0];
          make.accept(moves.get(row));
        };
    String amount =
        (moves.size() == MOST_LISTED ? "The first " : "") + Words.count(moves.size(), "move");
    return div(
        "moves",
        div(
            "row",
            status(
                "muted",
                amount
                    + (picked.length > 0
                        ? " with " + picture.names().inSentence(picked) + "."
                        : moves.isEmpty() ? "." : ". Pick players to narrow the list.")),
            picked.length == 0 ? null : button("link", "Show all", () -> picked = new int[0])),
        moves.isEmpty()
            ? null
            : list.draw(
                    moves.size(),
                    row -> row(moves.get(row), "", n, picture.names()),
                    previewed,
                    row -> previewed = row,
                    choose)
                .handle("pointermove", event -> preview(data(event, "data-row")))
                .handle("pointerleave", event -> preview(-1))
                .handle(
                    "focus",
                    event ->
                        target(event).matches(":focus-visible") && preview(Math.max(0, previewed)))
                .handle("blur", event -> preview(-1)));
  }

  private boolean preview(int row) {
    boolean changed = row != previewed;
    previewed = row;
    return changed;
  }

  /** A move in words, then in the paper's notation. */
  static Ui row(Move move, String number, int order, Names names) {
    int[] players = move.players();
    String words =
        players.length > 2
            ? names.chain(players, true)
            : players.length == 2
                ? names.chain(players, false) + ", with the loop"
                : "Loop of " + names.label(players[0]);
    return div(
        "",
        number.isEmpty() ? null : span("index", number),
        span("what", words),
        span("muted", move.label(order)));
  }
}

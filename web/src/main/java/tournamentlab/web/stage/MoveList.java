package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.data;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.target;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Move;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.math.game.Board;
import tournamentlab.math.switching.AvailableMoves;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.stage.Spoken;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Ui;

/**
 * The list of the moves that the user can make by hand. Pointing at a move, with the mouse or the
 * keyboard, previews it in the pictures. Picking players narrows the list to the moves that involve
 * them.
 */
public final class MoveList {
  private static final int MOST_LISTED = 5_000;

  private final ListBox list = new ListBox("Available moves", 8);
  private final Memo<List<Move>> available = new Memo<>();

  /** The row under the pointer or the keyboard's cursor, and the list that it is a row of. */
  private int pointedRow = -1;

  private @Nullable List<Move> pointedIn;

  private final Function<Move, Action> make;

  public MoveList(Function<Move, Action> make) {
    this.make = make;
  }

  private List<Move> moves(Picture picture, int[] through) {
    Family family = picture.family();
    return available.get(
        () ->
            AvailableMoves.first(
                family, new Board(family.symmetry(), picture.matrix()), through, MOST_LISTED),
        family,
        picture.matrix(),
        Ints.asList(through));
  }

  private int previewed(List<Move> moves) {
    return Objects.equals(moves, pointedIn) ? pointedRow : -1;
  }

  /** The move that is being previewed, to which other highlights should give way; or null. */
  public @Nullable Move preview(Picture picture, int[] through) {
    List<Move> moves = moves(picture, through);
    return previewed(moves) < 0 ? null : moves.get(previewed(moves));
  }

  /** The picture with the picked players and the previewed move highlighted. */
  public Picture highlighted(Picture picture, int[] through) {
    Move previewed = preview(picture, through);
    Picture picked =
        picture.highlighting(highlights -> highlights.players(Highlight.PICKED, through));
    return previewed == null
        ? picked
        : picked.highlighting(highlights -> highlights.move(previewed));
  }

  /** The list for a picture. */
  public Ui draw(Picture picture, int[] through) {
    List<Move> moves = moves(picture, through);
    int previewed = previewed(moves);

    String amount =
        (moves.size() == MOST_LISTED ? "The first " : "")
            + Words.count(moves.size(), "possible move");
    return div(
        "moves",
        div(
            "row spread",
            p(
                "muted",
                amount
                    + (through.length > 0 ? " with " + picture.names().inSentence(through) : "")),
            through.length == 0 ? null : link("Clear", new Choose<>(Setting.THROUGH, List.of()))),
        moves.isEmpty()
            ? null
            : list.paged(
                moves.size(),
                list.rows(
                        moves.size(),
                        row -> row(div(""), moves.get(row), picture.order(), picture.names()),
                        previewed,
                        row -> preview(moves, row),
                        row -> {
                          pointedRow = -1;
                          return make.apply(moves.get(row));
                        })
                    .on(
                        "pointermove",
                        event ->
                            data(event, "data-row") == previewed
                                ? null
                                : preview(moves, data(event, "data-row")))
                    .on("pointerleave", event -> preview(moves, -1))
                    .on(
                        "focus",
                        event ->
                            target(event).matches(":focus-visible")
                                ? preview(moves, Math.max(0, previewed))
                                : null)
                    .on("blur", event -> preview(moves, -1))));
  }

  private Action preview(List<Move> moves, int row) {
    pointedIn = moves;
    pointedRow = row;
    return Ui.REDRAW;
  }

  /**
   * Adds a move to the row {@code start}, first in words and then in the paper's notation, and
   * returns the row.
   */
  public static Ui row(Ui start, Move move, int order, Names names) {
    int[] players = move.players();
    String words =
        players.length > 2
            ? names.chain(players, true)
            : players.length == 2
                ? names.chain(players, false) + ", with the loop"
                : "Loop of " + names.isolated(players[0]);
    return start
        .add(span("what", words).with("title", words).with("aria-hidden", "true"))
        .add(span("hidden", Spoken.of(words)))
        .add(span("muted", move.label(order)).with("aria-hidden", "true"));
  }
}

package tournamentlab.web.pictures;

import static tournamentlab.web.dom.Html.div;

import java.util.List;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.NodeCache;
import tournamentlab.figure.Picture;
import tournamentlab.page.stage.GameWords;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Ui;

/**
 * The pictures for a screen reader: the matrix as a grid, and the digraph as a list of its players.
 * The keyboard's place is named by {@code aria-activedescendant}, so every cell has an id of its
 * own.
 */
final class Equivalents {
  /**
   * The largest order for which every cell and every player is put in the DOM. Above it, only the
   * cell or the player that the keyboard is on is there.
   */
  private static final int LARGEST_WHOLE = 12;

  private final String id;
  private final Memo<Ui> grid = new Memo<>();
  private final Memo<Ui> list = new Memo<>();
  private final NodeCache cells = new NodeCache(LARGEST_WHOLE * LARGEST_WHOLE);

  Equivalents(String id) {
    this.id = id;
  }

  String idOfCell(Pointer pointer) {
    return id + "-cell-" + Math.max(0, pointer.cell());
  }

  String idOfPlayer(Pointer pointer) {
    return id + "-player-" + Math.max(0, pointer.player());
  }

  Ui rows(Picture picture, Pointer pointer) {
    int n = picture.order();
    int only = n <= LARGEST_WHOLE ? -1 : Math.max(0, pointer.cell());
    return grid.get(
        () -> {
          Ui rows = div("hidden").with("role", "rowgroup");
          for (int i : only < 0 ? Ints.range(n) : new int[] {only / n}) {
            Ui row = div("").with("role", "row").with("aria-rowindex", i + 1).with("data-key", i);
            for (int j : only < 0 ? Ints.range(n) : new int[] {only % n}) {
              String game = game(picture, i, j);
              row.add(
                  cells.get(
                      only < 0 ? i * LARGEST_WHOLE + j : 0,
                      i * n + j + ":" + j + game,
                      () ->
                          div("", game)
                              .with("role", "gridcell")
                              .with("id", id + "-cell-" + (i * n + j))
                              .with("aria-colindex", j + 1)
                              .with("data-key", j)));
            }
            rows.add(row);
          }
          return rows;
        },
        picture.cells(),
        picture.layout(),
        picture.goal(),
        only);
  }

  private static String game(Picture picture, int i, int j) {
    return GameWords.cell(picture, i, j) + (picture.differs(i, j) ? ", unlike in B" : "");
  }

  /**
   * The players as a list, each with whom it beats. A picked player gets the word "Picked" rather
   * than {@code aria-selected}, because the screen reader Orca answers any change of selection by
   * reading out the first selected item.
   */
  Ui players(Picture picture, Pointer pointer) {
    int n = picture.order();
    int only = n <= LARGEST_WHOLE ? -1 : Math.max(0, pointer.player());
    List<Integer> picked =
        Ints.asList(
            Ints.filter(
                picture.highlights().players(),
                player -> Highlight.PICKED.isIn(picture.highlights().ofPlayer(player))));
    return list.get(
        () -> {
          Ui players = div("hidden").with("role", "presentation");
          for (int player : only < 0 ? Ints.range(n) : new int[] {only}) {
            players.add(
                div("", Pointer.wins(picture, player) + (picked.contains(player) ? " Picked." : ""))
                    .with("role", "option")
                    .with("id", id + "-player-" + player)
                    .with("aria-posinset", player + 1)
                    .with("aria-setsize", n)
                    .with("data-key", player));
          }
          return players;
        },
        picture.cells(),
        picture.layout(),
        picked,
        only);
  }
}

package tournamentlab.web.pictures;

import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.data;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;

import elemental2.dom.DOMRect;
import elemental2.dom.Element;
import elemental2.dom.Event;
import elemental2.dom.MouseEvent;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Matrix;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.MatrixDrawing;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RankedDrawing;
import tournamentlab.math.facts.Standings;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.state.Front;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Focus;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Key;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/**
 * Draws one tournament as its matrix and as its digraph. The two pictures are linked: what the user
 * points at in one is highlighted in both.
 */
public final class Pictures {
  /** What a click or Enter does to a game. */
  public interface GameAction {
    Action on(int row, int column);
  }

  private static final int LONGEST_NAME = 12;
  private static final int MOST_IN_EXTRACT = 16;

  private final String id;
  private Pointer lastPointer = Pointer.NOWHERE;

  /**
   * The layout at the first drawing. Once a drawing has had a different layout, {@code regrouped}
   * is set and makes the arcs fade in. So they fade in after a change of layout, but not when the
   * page first draws them.
   */
  private @Nullable Object firstLayout;

  private boolean regrouped;
  private final Bitmap bitmap = new Bitmap();
  private final Memo<MatrixDrawing> matrixDrawing = new Memo<>();
  private final Memo<DigraphDrawing> digraphDrawing = new Memo<>();
  private final Equivalents equivalents;
  private final Focus matrixFocus = new Focus();
  private final Focus digraphFocus = new Focus();

  /**
   * {@code id} is used in the ids of the cells and players, so it must be unique among the pictures
   * of one element.
   */
  public Pictures(String id) {
    this.id = id;
    this.equivalents = new Equivalents(id);
  }

  /**
   * Draws both pictures. {@code onGame} and {@code onPlayer} give the actions for choosing a game
   * or a player, and are null where that does nothing.
   */
  public Ui draw(
      Picture given, @Nullable GameAction onGame, @Nullable IntFunction<Action> onPlayer) {
    return draw(given, Set.of(FigureKind.MATRIX, FigureKind.DIGRAPH), onGame, onPlayer);
  }

  /** The matrix, the digraph or both. */
  public Ui draw(
      Picture given,
      Set<FigureKind> ways,
      @Nullable GameAction onGame,
      @Nullable IntFunction<Action> onPlayer) {
    int n = given.order();
    boolean large = n > Picture.LARGEST_DRAWN;
    int[] drawn = large ? given.highlights().players() : Ints.range(n);
    Pointer pointer = lastPointer.in(n);
    Picture picture = pointer.lit(given);
    Pointer heard = pointer.byKeyboard() ? pointer : Pointer.NOWHERE;
    Object layout = picture.layout();
    regrouped |= firstLayout != null && !firstLayout.equals(layout);
    firstLayout = firstLayout == null ? layout : firstLayout;
    Ui matrix =
        !ways.contains(FigureKind.MATRIX)
            ? null
            : matrixFocus
                .pointing(
                    frame("Matrix", matrix(picture), new Pointer(n, 0, -1, true), onGame, onPlayer),
                    equivalents.idOfCell(heard))
                .add(equivalents.rows(picture, heard))
                .with("role", "grid")
                .with("aria-rowcount", n)
                .with("aria-colcount", n)
                .keys(key -> press(key, pointer.movedInMatrix(key), pointer, onGame, onPlayer));
    Ui digraph =
        !ways.contains(FigureKind.DIGRAPH)
            ? null
            : digraphFocus
                .pointing(
                    frame(
                        "Digraph",
                        digraph(picture, drawn),
                        new Pointer(n, -1, 0, true),
                        onGame,
                        onPlayer),
                    equivalents.idOfPlayer(heard))
                .add(equivalents.players(picture, heard))
                .with("role", "listbox")
                .keys(key -> press(key, pointer.movedInDigraph(key), pointer, onGame, onPlayer));
    String sentence = pointer.sentence(picture);
    return div(
        "pictures"
            + (ways.size() > 1 ? " both" : "")
            + (regrouped ? " regrouped" : "")
            + (onGame == null ? "" : " editable")
            + (onPlayer == null ? "" : " pickable"),
        matrix == null
            ? null
            : div(
                large ? "as-matrix large" : "as-matrix",
                large ? bitmap.scrolling(matrix) : matrix,
                large ? bitmap.zoomButtons(n) : null),
        digraph == null ? null : div("as-digraph", digraph),
        p("readout muted", sentence).with("aria-hidden", "true"));
  }

  private Node matrix(Picture picture) {
    return picture.order() > Picture.LARGEST_DRAWN
        ? bitmap.draw(picture)
        : matrixDrawing
            .get(() -> new MatrixDrawing(picture, LONGEST_NAME), picture.layout())
            .draw(picture);
  }

  private Node digraph(Picture picture, int[] drawn) {
    boolean large = picture.order() > Picture.LARGEST_DRAWN;
    Standings ranked = picture.ranked();
    if (ranked != null) {
      return large
          ? p(
              "muted placeholder",
              "The upsets are drawn for up to 40 players, and exported for up to 100. In the matrix they are the wins below the diagonal.")
          : RankedDrawing.draw(picture, ranked, LONGEST_NAME);
    }
    return large && (drawn.length < 2 || drawn.length > MOST_IN_EXTRACT)
        ? p(
            "muted placeholder",
            "With more than 40 players, the digraph shows just the players of the current move.")
        : digraphDrawing
            .get(
                () -> new DigraphDrawing(picture, drawn, LONGEST_NAME),
                picture.layout(),
                Ints.asList(drawn))
            .draw(picture);
  }

  private static Node hidden(Node figure) {
    return figure.set("aria-hidden", "true");
  }

  /**
   * The box around a picture, which takes the focus and the mouse's events. {@code first} is the
   * cell or player that the keyboard starts on when it enters the box.
   */
  private Ui frame(
      String name,
      Node content,
      Pointer first,
      @Nullable GameAction onGame,
      @Nullable IntFunction<Action> onPlayer) {
    int n = first.order();
    String use =
        onGame != null && name.equals("Matrix")
            ? " Enter reverses a game."
            : onPlayer != null ? " Enter picks a player." : "";

    return div("picture", hidden(content))
        .with("tabindex", 0)
        .label(name + (id.equals("main") ? "" : " of " + id) + ". Arrow keys move inside it." + use)
        .on("focus", event -> Html.target(event).matches(":focus-visible") ? moveTo(first) : null)
        .on("pointermove", event -> moveTo(under(event, n)))
        .on("pointerleave", event -> moveTo(Pointer.NOWHERE))
        .on("blur", event -> lastPointer.byKeyboard() ? moveTo(Pointer.NOWHERE) : null)
        .on(
            "click",
            event -> {
              Pointer clicked = under(event, n);
              Action action = activate(clicked, onGame, clicked.player() < 0 ? null : onPlayer);
              // After a click that reverses a game, stop pointing at it: the change is easier to
              // see without the pointer's highlight.
              lastPointer = onGame != null && clicked.cell() >= 0 ? Pointer.NOWHERE : clicked;
              return action;
            });
  }

  private @Nullable Action moveTo(Pointer pointer) {
    boolean moved = !pointer.equals(lastPointer);
    lastPointer = pointer;
    return moved ? Ui.REDRAW : null;
  }

  private static Pointer under(Event event, int n) {
    return new Pointer(
        n,
        Math.max(data(event, "data-cell"), cellInGrid(event, n)),
        data(event, "data-player"),
        false);
  }

  /**
   * The cell under the mouse in a matrix whose cells are not separate elements, such as the bitmap,
   * worked out from the mouse's position. Returns −1 if the mouse is not over such a matrix.
   */
  private static int cellInGrid(Event event, int n) {
    Element grid = Html.target(event).closest(".grid");
    if (grid == null) {
      return -1;
    }
    DOMRect box = grid.getBoundingClientRect();
    int row = (int) ((((MouseEvent) event).clientY - box.top) / box.height * n);
    int column = (int) ((((MouseEvent) event).clientX - box.left) / box.width * n);
    return Math.max(0, Math.min(n - 1, row)) * n + Math.max(0, Math.min(n - 1, column));
  }

  private @Nullable Action press(
      Key key,
      @Nullable Pointer moved,
      Pointer pointer,
      @Nullable GameAction onGame,
      @Nullable IntFunction<Action> onPlayer) {
    if (moved != null) {
      lastPointer = moved;
      if (moved.cell() >= 0) {
        bitmap.centreOn(moved.cell() / moved.order(), moved.cell() % moved.order(), moved.order());
      }
      return Ui.REDRAW;
    }
    return key == Key.ENTER || (key == Key.SPACE && onGame != null && pointer.cell() >= 0)
        ? activate(pointer, onGame, onPlayer)
        : null;
  }

  private static Action activate(
      Pointer pointer, @Nullable GameAction onGame, @Nullable IntFunction<Action> onPlayer) {
    int cell = pointer.cell();
    if (onGame != null && cell >= 0) {
      return onGame.on(cell / pointer.order(), cell % pointer.order());
    }
    return onPlayer != null && Math.max(cell, pointer.player()) >= 0
        ? onPlayer.apply(pointer.player() >= 0 ? pointer.player() : cell / pointer.order())
        : Ui.REDRAW;
  }

  /**
   * The buttons that choose between the matrix and the digraph. The styles show these buttons only
   * where there is no room for both pictures.
   */
  public static Ui toggle(PageState state) {
    return choice(
        "segments front",
        "Picture",
        Option.each(
            List.of(Front.MATRIX, Front.DIGRAPH),
            Front.of(state),
            front -> new Choose<>(Setting.FRONT, front)));
  }

  /** A small matrix that is decoration for the text beside it. */
  public static Node thumbnail(Matrix matrix) {
    return hidden(MatrixDrawing.thumbnail(matrix));
  }
}

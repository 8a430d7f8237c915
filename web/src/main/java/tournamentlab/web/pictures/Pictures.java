package tournamentlab.web.pictures;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;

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
import tournamentlab.web.dom.Key;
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

  public static final Set<FigureKind> BOTH = Set.of(FigureKind.MATRIX, FigureKind.DIGRAPH);
  public static final Set<FigureKind> MATRIX_ONLY = Set.of(FigureKind.MATRIX);
  public static final Set<FigureKind> DIGRAPH_ONLY = Set.of(FigureKind.DIGRAPH);

  private static final int LONGEST_NAME = 12;
  private static final int MOST_IN_EXTRACT = 16;

  private final String id;
  private final Pointing pointing = new Pointing();

  /**
   * Whether the last change of layout kept the tournament, as a ranking or a change of family does.
   * The players then glide to their new places.
   */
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
   * Draws the digraph, the matrix or both. {@code onGame} and {@code onPlayer} give the actions for
   * choosing a game or a player, and are null where that does nothing.
   */
  public Ui draw(
      Picture given,
      Set<FigureKind> ways,
      @Nullable GameAction onGame,
      @Nullable IntFunction<Action> onPlayer) {
    return draw(given, ways, onGame, onPlayer, null);
  }

  /**
   * As above. Where a tap on a game only lights it, {@code offered} is the action of a link that
   * then offers to reverse it.
   */
  public Ui draw(
      Picture given,
      Set<FigureKind> ways,
      @Nullable GameAction onGame,
      @Nullable IntFunction<Action> onPlayer,
      @Nullable GameAction offered) {
    int n = given.order();
    boolean large = n > Picture.LARGEST_DRAWN;
    Picture before = pointing.drawn();
    Picture picture = pointing.on(given, onGame, onPlayer);
    if (before != null && !before.layout().equals(picture.layout())) {
      regrouped =
          before.order() == n
              && (before.ranked() != null
                  || picture.ranked() != null
                  || before.matrix().equals(picture.matrix()));
    }
    Pointer heard = pointing.heard();
    String picking = onPlayer == null ? "" : " Enter picks a player.";
    Ui matrix =
        !ways.contains(FigureKind.MATRIX)
            ? null
            : matrixFocus
                .pointing(
                    pointing.follow(
                        box(
                            "Matrix",
                            onGame == null ? picking : " Enter reverses a game.",
                            matrix(picture)),
                        new Pointer(n, 0, -1, true),
                        event -> List.of(Aim.byElement(event, n))),
                    equivalents.idOfCell(heard))
                .add(equivalents.rows(given, heard))
                .with("role", "grid")
                .with("aria-rowcount", n)
                .with("aria-colcount", n)
                .keys(this::pressInMatrix);
    Ui digraph =
        !ways.contains(FigureKind.DIGRAPH)
            ? null
            : digraphFocus
                .pointing(
                    digraph(picture, large ? given.highlights().players() : Ints.range(n), picking),
                    equivalents.idOfPlayer(heard))
                .add(equivalents.players(picture, heard))
                .with("role", "listbox")
                .keys(key -> pointing.press(key, Pointer::movedInDigraph));
    return div(
        "pictures"
            + (ways.size() > 1 ? " both" : "")
            + (n > DigraphDrawing.LARGEST_SPARSE ? " dense" : "")
            + (regrouped ? " regrouped" : "")
            + (onGame == null ? "" : " editable")
            + (onPlayer == null ? "" : " pickable"),
        digraph == null ? null : div("as-digraph", digraph),
        matrix == null
            ? null
            : div(
                large ? "as-matrix large" : "as-matrix",
                large ? div("square", bitmap.scrolling(matrix)) : matrix,
                large ? bitmap.zoomButtons(n) : null),
        pointing.readout(picture, offered),
        pointing.question(picture));
  }

  public Pointing pointing() {
    return pointing;
  }

  private @Nullable Action pressInMatrix(Key key) {
    Action action = pointing.press(key, Pointer::movedInMatrix);
    Pointer at = pointing.heard();
    if (action != null && at.cell() >= 0) {
      bitmap.centreOn(at.row(), at.column(), at.order());
    }
    return action;
  }

  private Node matrix(Picture picture) {
    return picture.order() > Picture.LARGEST_DRAWN
        ? bitmap.draw(picture)
        : matrixDrawing
            .get(() -> new MatrixDrawing(picture, LONGEST_NAME), picture.layout())
            .draw(picture);
  }

  private Ui digraph(Picture picture, int[] players, String use) {
    int n = picture.order();
    boolean large = n > Picture.LARGEST_DRAWN;
    Standings ranked = picture.ranked();
    Pointer first = new Pointer(n, -1, 0, true);
    if (ranked == null && !(large && (players.length < 2 || players.length > MOST_IN_EXTRACT))) {
      DigraphDrawing drawing =
          digraphDrawing.get(
              () -> new DigraphDrawing(picture, players, LONGEST_NAME),
              picture.layout(),
              Ints.asList(players));
      return pointing.follow(
          box("Digraph", use, drawing.draw(picture)),
          first,
          event -> pointing.aimAt(event, drawing, picture));
    }
    Node content =
        ranked != null && !large
            ? RankedDrawing.draw(picture, ranked, LONGEST_NAME)
            : p(
                "muted placeholder",
                ranked != null
                    ? "The upsets are drawn for up to 40 players, and exported for up to 100. In the matrix they are the wins below the diagonal."
                    : "With more than 40 players, only the players of a move are drawn as a digraph. The matrix has them all.");
    return pointing.follow(
        box("Digraph", use, content), first, event -> List.of(Aim.byElement(event, n)));
  }

  private static Node hidden(Node figure) {
    return figure.set("aria-hidden", "true");
  }

  /**
   * The box around a picture, which takes the focus. {@code use} says what Enter does there, if
   * anything.
   */
  private Ui box(String name, String use, Node content) {
    return div("picture", hidden(content))
        .with("tabindex", 0)
        .label(
            name + (id.equals("main") ? "" : " of " + id) + ". Arrow keys move inside it." + use);
  }

  /** The one picture to draw where there is no room for both. */
  public static Set<FigureKind> inFront(PageState state) {
    return Front.of(state) == Front.MATRIX ? MATRIX_ONLY : DIGRAPH_ONLY;
  }

  /** The button that changes to the other picture, where there is no room for both. */
  public static Ui toggle(PageState state) {
    Front other = Front.of(state) == Front.MATRIX ? Front.DIGRAPH : Front.MATRIX;
    return button("front", other.title(), new Choose<>(Setting.FRONT, other));
  }

  /** A small matrix that is decoration for the text beside it. */
  public static Node thumbnail(Matrix matrix) {
    return hidden(MatrixDrawing.thumbnail(matrix));
  }
}

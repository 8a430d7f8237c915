package tournamentlab.web.pictures;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import elemental2.dom.Event;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.family.Matrix;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.MatrixDrawing;
import tournamentlab.figure.Node;
import tournamentlab.figure.Picture;
import tournamentlab.figure.RankedDrawing;
import tournamentlab.figure.Sentence;
import tournamentlab.math.facts.Standings;
import tournamentlab.math.game.Games;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.stage.GameWords;
import tournamentlab.page.state.Front;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Focus;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Key;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Values;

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
  private Pointer lastPointer = Pointer.NOWHERE;
  private @Nullable Matrix lastMatrix;
  private @Nullable Picture drawn;

  /**
   * The sentence about a game that is pointed at, if that has taken the colours from something
   * else.
   */
  private @Nullable Sentence displaced;

  /**
   * Whether the pointer was last a finger. A click's own event does not say so in every browser.
   */
  private boolean finger;

  /** The games that the last tap may have meant, while the user is being asked which. */
  private List<Pointer> doubtful = List.of();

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
    if (!given.matrix().equals(lastMatrix)) {
      // The mouse may just be resting on the picture, and must not hide what has changed.
      lastPointer = lastPointer.byKeyboard() ? lastPointer : Pointer.NOWHERE;
      doubtful = List.of();
      lastMatrix = given.matrix();
    }
    Pointer pointer = lastPointer.in(n);
    // A move or a task keeps its colours. Anything else gives them up to a game that is pointed at.
    boolean displaces =
        pointer.cell() >= 0
            && !given.highlights().isEmpty()
            && given.goal() == null
            && onGame == null
            && onPlayer == null;
    displaced =
        displaces
            ? GameWords.game(Sentence.NONE, given, pointer.cell() / n, pointer.cell() % n)
            : null;
    Picture picture =
        doubtful.isEmpty() || onGame == null
            ? pointer.lit(
                given, displaces || (given.highlights().isEmpty() && given.goal() == null))
            : given
                .plain()
                .highlighting(
                    highlights ->
                        doubtful.forEach(
                            game ->
                                highlights.pair(game.cell() / n, game.cell() % n, Highlight.MAIN)));
    if (drawn != null && !drawn.layout().equals(picture.layout())) {
      regrouped =
          drawn.order() == n
              && (drawn.ranked() != null
                  || picture.ranked() != null
                  || drawn.matrix().equals(picture.matrix()));
    }
    drawn = picture;
    Pointer heard = pointer.byKeyboard() ? pointer : Pointer.NOWHERE;

    Ui matrix =
        !ways.contains(FigureKind.MATRIX)
            ? null
            : matrixFocus
                .pointing(
                    frame(
                        "Matrix",
                        matrix(picture),
                        new Pointer(n, 0, -1, true),
                        event -> List.of(Aim.byElement(event, n)),
                        onGame,
                        onPlayer),
                    equivalents.idOfCell(heard))
                .add(equivalents.rows(given, heard))
                .with("role", "grid")
                .with("aria-rowcount", n)
                .with("aria-colcount", n)
                .keys(key -> press(key, pointer.movedInMatrix(key), pointer, onGame, onPlayer));
    Ui digraph =
        !ways.contains(FigureKind.DIGRAPH)
            ? null
            : digraphFocus
                .pointing(
                    digraph(
                        picture,
                        large ? given.highlights().players() : Ints.range(n),
                        onGame,
                        onPlayer),
                    equivalents.idOfPlayer(heard))
                .add(equivalents.players(picture, heard))
                .with("role", "listbox")
                .keys(key -> press(key, pointer.movedInDigraph(key), pointer, onGame, onPlayer));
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
        div(
            "readout",
            span("", displaces ? "" : pointer.sentence(picture)).with("aria-hidden", "true"),
            offered == null
                    || !finger
                    || pointer.cell() < 0
                    || !Games.plays(given.family(), n, pointer.cell() / n, pointer.cell() % n)
                ? null
                : link("Reverse it", offered.on(pointer.cell() / n, pointer.cell() % n))),
        doubtful.isEmpty() || onGame == null ? null : whichGame(picture, onGame));
  }

  /**
   * The picture as it was last drawn, with whatever was pointed at; null before the first drawing.
   */
  public @Nullable Picture drawn() {
    return drawn;
  }

  /**
   * The sentence as it is true of the last drawing. A game that is pointed at may have taken the
   * colours that it speaks of, or the bold of its second line.
   */
  public Sentence whilePointing(Sentence sentence) {
    return displaced != null
        ? displaced
        : lastPointer.cell() >= 0
                && drawn != null
                && Highlight.LIT.isIn(
                    drawn
                        .highlights()
                        .ofCell(
                            lastPointer.cell() / drawn.order(), lastPointer.cell() % drawn.order()))
            ? sentence.because("")
            : sentence;
  }

  /** Asks which of several arcs a tap has meant. */
  private Ui whichGame(Picture picture, GameAction onGame) {
    int n = picture.order();
    Ui question = div("row which-game", status("", "Which game?"));
    for (Pointer game : doubtful) {
      question.add(
          button(
              picture.label(game.cell() / n) + " → " + picture.label(game.cell() % n),
              onGame.on(game.cell() / n, game.cell() % n)));
    }
    return question;
  }

  private Node matrix(Picture picture) {
    return picture.order() > Picture.LARGEST_DRAWN
        ? bitmap.draw(picture)
        : matrixDrawing
            .get(() -> new MatrixDrawing(picture, LONGEST_NAME), picture.layout())
            .draw(picture);
  }

  private Ui digraph(
      Picture picture,
      int[] players,
      @Nullable GameAction onGame,
      @Nullable IntFunction<Action> onPlayer) {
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
      return frame(
          "Digraph",
          drawing.draw(picture),
          first,
          event ->
              Aim.inDigraph(event, drawing, picture, finger, onGame == null && onPlayer != null),
          onGame,
          onPlayer);
    }
    Node content =
        ranked != null && !large
            ? RankedDrawing.draw(picture, ranked, LONGEST_NAME)
            : p(
                "muted placeholder",
                ranked != null
                    ? "The upsets are drawn for up to 40 players, and exported for up to 100. In the matrix they are the wins below the diagonal."
                    : "With more than 40 players, only the players of a move are drawn as a digraph. The matrix has them all.");
    return frame(
        "Digraph", content, first, event -> List.of(Aim.byElement(event, n)), onGame, onPlayer);
  }

  private static Node hidden(Node figure) {
    return figure.set("aria-hidden", "true");
  }

  /**
   * The box around a picture, which takes the focus and the pointer's events. {@code first} is the
   * cell or player that the keyboard starts on when it enters the box, and {@code aim} tells what
   * an event may have meant.
   */
  private Ui frame(
      String name,
      Node content,
      Pointer first,
      Function<Event, List<Pointer>> aim,
      @Nullable GameAction onGame,
      @Nullable IntFunction<Action> onPlayer) {
    String use =
        onGame != null && name.equals("Matrix")
            ? " Enter reverses a game."
            : onPlayer != null ? " Enter picks a player." : "";
    return div("picture", hidden(content))
        .with("tabindex", 0)
        .label(name + (id.equals("main") ? "" : " of " + id) + ". Arrow keys move inside it." + use)
        .on("focus", event -> Html.target(event).matches(":focus-visible") ? moveTo(first) : null)
        .on(
            "pointerdown",
            event -> {
              finger = isFinger(event);
              return null;
            })
        .on(
            "pointermove",
            event -> {
              finger = isFinger(event);
              return finger ? null : moveTo(likeliest(aim.apply(event)));
            })
        .on("pointerleave", event -> isFinger(event) ? null : moveTo(Pointer.NOWHERE))
        .on("blur", event -> lastPointer.byKeyboard() ? moveTo(Pointer.NOWHERE) : null)
        .on("click", event -> click(aim.apply(event), onGame, onPlayer));
  }

  private static boolean isFinger(Event event) {
    return Values.text(Values.get((JSObject) event, "pointerType")).equals("touch");
  }

  private static Pointer likeliest(List<Pointer> meant) {
    return meant.isEmpty() ? Pointer.NOWHERE : meant.get(0);
  }

  private Action click(
      List<Pointer> meant, @Nullable GameAction onGame, @Nullable IntFunction<Action> onPlayer) {
    doubtful = onGame != null && meant.size() > 1 ? meant : List.of();
    Pointer clicked = doubtful.isEmpty() ? likeliest(meant) : Pointer.NOWHERE;
    // After a click that does something, stop pointing: the change is easier to see without the
    // pointer's highlight.
    lastPointer = (clicked.cell() >= 0 ? onGame : onPlayer) != null ? Pointer.NOWHERE : clicked;
    return activate(clicked, onGame, clicked.player() < 0 ? null : onPlayer);
  }

  private @Nullable Action moveTo(Pointer pointer) {
    boolean moved = !pointer.equals(lastPointer);
    lastPointer = pointer;
    return moved ? Ui.REDRAW : null;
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

package tournamentlab.web.pictures;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import elemental2.dom.Event;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.math.game.Games;
import tournamentlab.page.session.Action;
import tournamentlab.page.stage.GameWords;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Key;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures.GameAction;
import tournamentlab.web.platform.Values;

/**
 * Keeps track of what the mouse, a finger or the keyboard is on in one tournament's pictures, and
 * turns a click or a key there into an action.
 */
public final class Pointing {
  private Pointer pointer = Pointer.NOWHERE;

  /**
   * Whether the pointer was last a finger. A click's own event does not say so in every browser.
   */
  private boolean finger;

  /** The games that the last tap may have meant, while the user is being asked which. */
  private List<Pointer> doubtful = List.of();

  /** The last picture as it was given, and as it was drawn with the pointer on it. */
  private @Nullable Picture given;

  private @Nullable Picture drawn;

  /** Whether the game that is pointed at has taken the colours from something else. */
  private boolean displaces;

  private @Nullable GameAction onGame;
  private @Nullable IntFunction<Action> onPlayer;

  Pointing() {}

  /**
   * The picture with what is pointed at lit. The two actions are for choosing a game or a player
   * from now on, and are null where that does nothing.
   */
  Picture on(
      Picture picture,
      @Nullable GameAction chooseGame,
      @Nullable IntFunction<Action> choosePlayer) {
    int n = picture.order();
    if (given == null
        || !given.matrix().equals(picture.matrix())
        || !given.highlights().equals(picture.highlights())
        || (chooseGame == null) != (onGame == null)) {
      // The mouse may just be resting on the picture, and a finger has long left it. Neither must
      // hide what has changed.
      pointer = pointer.byKeyboard() ? pointer : Pointer.NOWHERE;
      doubtful = List.of();
    }
    given = picture;
    onGame = chooseGame;
    onPlayer = choosePlayer;
    pointer = pointer.in(n);
    // A move or a task keeps its colours. Anything else gives them up to a game that is pointed at.
    boolean coloursInUse = picture.goal() != null || !picture.highlights().isEmpty();
    displaces =
        pointer.cell() >= 0
            && coloursInUse
            && picture.goal() == null
            && onGame == null
            && onPlayer == null;
    drawn =
        doubtful.isEmpty()
            ? pointer.lit(picture, displaces || !coloursInUse)
            : picture
                .plain()
                .highlighting(
                    highlights ->
                        doubtful.forEach(
                            game -> highlights.pair(game.row(), game.column(), Highlight.MAIN)));
    return drawn;
  }

  /**
   * The picture as it was last drawn, with whatever was pointed at; null before the first drawing.
   */
  public @Nullable Picture drawn() {
    return drawn;
  }

  /**
   * A sentence as it is true of the last drawing. A game that is pointed at may have taken the
   * colours that it speaks of, or the bold of its second line.
   */
  public Sentence adapt(Sentence sentence) {
    if (drawn == null || pointer.cell() < 0) {
      return sentence;
    }
    return displaces
        ? GameWords.game(Sentence.NONE, drawn, pointer.row(), pointer.column())
        : Highlight.LIT.isIn(drawn.highlights().ofCell(pointer.row(), pointer.column()))
            ? sentence.because("")
            : sentence;
  }

  /** Where the keyboard is, which is all that a screen reader should hear of. */
  Pointer heard() {
    return pointer.byKeyboard() ? pointer : Pointer.NOWHERE;
  }

  /**
   * The line that says what is pointed at. After a tap on a game, it also has a link with the
   * action {@code offered}, if there is one.
   */
  Ui readout(Picture picture, @Nullable GameAction offered) {
    boolean tappedGame =
        finger
            && pointer.cell() >= 0
            && Games.plays(picture.family(), picture.order(), pointer.row(), pointer.column());
    return div(
        "readout",
        span("", displaces ? "" : pointer.sentence(picture)).with("aria-hidden", "true"),
        offered != null && tappedGame
            ? link("Reverse it", offered.on(pointer.row(), pointer.column()))
            : null);
  }

  /** Asks which of several arcs a tap has meant; null if there is no doubt. */
  @Nullable Ui question(Picture picture) {
    if (doubtful.isEmpty() || onGame == null) {
      return null;
    }
    Ui question = div("row which-game", status("", "Which game?"));
    for (Pointer game : doubtful) {
      question.add(
          button(
              picture.label(game.row()) + " → " + picture.label(game.column()),
              onGame.on(game.row(), game.column())));
    }
    return question;
  }

  /** What an event in the digraph may have meant. */
  List<Pointer> aimAt(Event event, DigraphDrawing drawing, Picture picture) {
    return Aim.inDigraph(event, drawing, picture, finger, onGame == null && onPlayer != null);
  }

  /**
   * Makes a box follow the pointer. {@code first} is the cell or player that the keyboard starts on
   * when it enters the box, and {@code aim} tells what an event may have meant.
   */
  Ui follow(Ui box, Pointer first, Function<Event, List<Pointer>> aim) {
    return box.on(
            "focus", event -> Html.target(event).matches(":focus-visible") ? moveTo(first) : null)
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
        .on("blur", event -> pointer.byKeyboard() ? moveTo(Pointer.NOWHERE) : null)
        .on("click", event -> click(aim.apply(event)));
  }

  private static boolean isFinger(Event event) {
    return Values.text(Values.get((JSObject) event, "pointerType")).equals("touch");
  }

  private static Pointer likeliest(List<Pointer> meant) {
    return meant.isEmpty() ? Pointer.NOWHERE : meant.get(0);
  }

  private @Nullable Action moveTo(Pointer next) {
    boolean moved =
        next.cell() != pointer.cell()
            || next.player() != pointer.player()
            || next.byKeyboard() != pointer.byKeyboard();
    pointer = moved ? next : pointer;
    return moved ? Ui.REDRAW : null;
  }

  private Action click(List<Pointer> meant) {
    doubtful = onGame != null && meant.size() > 1 ? meant : List.of();
    Pointer clicked = doubtful.isEmpty() ? likeliest(meant) : Pointer.NOWHERE;
    // After a click that does something, stop pointing: the change is easier to see without the
    // pointer's highlight.
    pointer = (clicked.cell() >= 0 ? onGame : onPlayer) != null ? Pointer.NOWHERE : clicked;
    return clicked.cell() >= 0 && onGame == null ? Ui.REDRAW : choose(clicked);
  }

  /**
   * The action for a key. {@code move} gives the pointer after an arrow key, and null for any other
   * key.
   */
  @Nullable Action press(Key key, BiFunction<Pointer, Key, @Nullable Pointer> move) {
    Pointer moved = move.apply(pointer, key);
    if (moved != null) {
      pointer = moved;
      return Ui.REDRAW;
    }
    return key == Key.ENTER || (key == Key.SPACE && onGame != null && pointer.cell() >= 0)
        ? choose(pointer)
        : null;
  }

  /**
   * Chooses a game or a player. Where games cannot be chosen, a cell stands for the player of its
   * row.
   */
  private Action choose(Pointer chosen) {
    if (onGame != null && chosen.cell() >= 0) {
      return onGame.on(chosen.row(), chosen.column());
    }
    return onPlayer != null && Math.max(chosen.cell(), chosen.player()) >= 0
        ? onPlayer.apply(chosen.player() >= 0 ? chosen.player() : chosen.row())
        : Ui.REDRAW;
  }
}

package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.dropDown;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.icon;
import static tournamentlab.web.dom.Html.span;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.figure.DigraphDrawing;
import tournamentlab.figure.Miniature;
import tournamentlab.figure.Node;
import tournamentlab.figure.StripFigure;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.stage.PlayAction.StepOnce;
import tournamentlab.page.stage.PlayAction.TogglePlay;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Speed;
import tournamentlab.support.Memo;
import tournamentlab.support.Text;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Key;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/**
 * The bar that plays a {@link Timeline}. It shows the steps as a row of small pictures while they
 * fit and can be read, and otherwise as a slider.
 */
public final class TransportBar {
  private final Memo<List<Node>> pictures = new Memo<>();

  @Nullable Ui draw(Session session, LabView view, Room room, boolean besideColumn) {
    Timeline timeline = session.timeline();
    if (timeline == null || timeline.length() == 0) {
      return null;
    }
    boolean playing = session.playback().playing();
    boolean fits =
        timeline.length() < room.frames(besideColumn)
            && session.tournaments().order() <= DigraphDrawing.LARGEST_SPARSE;
    List<StripFigure.Frame> film = fits ? view.film(session) : List.of();
    // A picture of a move stays current until that move's arrows have turned.
    boolean ofMoves = view.stepsShowMoves();
    int shown = timeline.position() - (ofMoves && session.playback().direction() > 0 ? 1 : 0);
    return div(
            "player-bar",
            div(
                "transport",
                step("Step back", "M15 5l-7 7 7 7", false).enabled(timeline.position() > 0),
                button(
                    "primary play",
                    span(
                        "",
                        icon(playing ? "M7 5h4v14H7zM13 5h4v14h-4z" : "M7 4v16l13-8z"),
                        playing ? "Pause" : "Play"),
                    new TogglePlay()),
                step("Step forward", "M9 5l7 7-7 7", true)
                    .enabled(timeline.next() <= timeline.length())),
            film.isEmpty()
                ? slider(timeline, ofMoves ? "Move " : "Step ", ofMoves ? shown + 1 : shown)
                : film(film, timeline.started() ? shown : -1),
            !room.narrow() || (!session.shows(Part.TOOLS) && timeline.length() > 10)
                ? speed(session.state())
                : null)
        .group("Player");
  }

  private static Ui step(String name, String outline, boolean forward) {
    return button("quiet step", icon(outline), new StepOnce(forward))
        .label(name)
        .with("title", name);
  }

  private Ui film(List<StripFigure.Frame> frames, int current) {
    List<Node> drawn =
        pictures.get(
            () ->
                frames.stream()
                    .map(frame -> Frames.decoration(Miniature.frame(frame.picture())))
                    .toList(),
            frames);
    Ui film = div("film").with("data-key", "film");
    for (int step = 0; step < frames.size(); step++) {
      film.add(
          button("", drawn.get(step), new JumpTo(step))
              .with("data-step", step)
              .with("aria-current", step == current ? "step" : null)
              .add(span("", frames.get(step).caption())));
    }
    return film;
  }

  /**
   * {@code number} is the step or the move that the picture shows. Past the last move, that is B.
   */
  private static Ui slider(Timeline timeline, String noun, int number) {
    String length = Words.number(timeline.length());
    String opening = length.length() > 2 ? "" : noun;
    return div(
        "slider",
        el("input", "scrubber")
            .with("type", "range")
            .with("min", 0)
            .with("max", timeline.length())
            .with("value", timeline.position())
            .label("Step")
            .onValue("input", value -> new JumpTo((int) Text.number(value))),
        span(
                "counter muted",
                number > timeline.length()
                    ? "At B"
                    : opening + Words.number(number) + " of " + length)
            .with("style", "--digits:" + (opening.length() + 2 * length.length() + 3)));
  }

  public static Ui speed(PageState state) {
    return el(
        "label",
        "speed",
        span("", "Speed"),
        dropDown("Speed", Option.ofSetting(state, Setting.SPEED, Speed.values())));
  }

  /** The action for one of the bar's keys; null for any other, or if there is nothing to play. */
  public static @Nullable Action press(Session session, Key key) {
    Timeline timeline = session.timeline();
    if (timeline == null || timeline.length() == 0) {
      return null;
    }
    return switch (key) {
      case SPACE -> new TogglePlay();
      case HOME -> new JumpTo(0);
      case END -> new JumpTo(timeline.length());
      case LEFT, RIGHT -> new StepOnce(key == Key.RIGHT);
      case UP, DOWN, PAGE_UP, PAGE_DOWN, ENTER, ESCAPE -> null;
    };
  }
}

package tournamentlab.web.stage;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.icon;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Timeline;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.stage.PlayAction.TogglePlay;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Speed;
import tournamentlab.support.Text;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Key;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/** The bar that plays a {@link Timeline}. */
public final class TransportBar {
  private TransportBar() {}

  static @Nullable Ui draw(Session session) {
    Timeline timeline = session.timeline();
    if (timeline == null) {
      return null;
    }
    int at = timeline.position();
    boolean playing = session.playback().playing();
    // Until the user starts stepping through the construction, Build shows the finished tournament.
    // The styles then hide all controls but First step and Play, which lead to the start.
    boolean unstarted =
        session.state().showsConstruction()
            && session.state().get(Setting.BUILD_STEP) == Setting.BUILT;
    return div(
            unstarted ? "player-bar unstarted" : "player-bar",
            div(
                "row transport",
                control("First step", "M6 5h2v14H6zM19 5v14L9 12z", 0, timeline),
                control("Step back", "M16 5v14L7 12z", at - 1, timeline),
                button(
                        "primary play",
                        span(
                            "",
                            icon(playing ? "M7 5h4v14H7zM13 5h4v14h-4z" : "M7 4v16l13-8z"),
                            playing ? "Pause" : "Play"),
                        new TogglePlay())
                    .enabled(timeline.length() > 0),
                control("Step forward", "M8 5v14l9-7z", at + 1, timeline),
                control("Last step", "M16 5h2v14h-2zM5 5v14l10-7z", timeline.length(), timeline)),
            el("input", "scrubber")
                .with("type", "range")
                .with("min", 0)
                .with("max", timeline.length())
                .with("value", at)
                .label("Step")
                .onValue("input", value -> new JumpTo((int) Text.number(value))),
            span("counter", Words.number(at) + " / " + Words.number(timeline.length()))
                .with("style", "--digits:" + (2 * Words.number(timeline.length()).length() + 2)),
            select("Speed", Option.ofSetting(session.state(), Setting.SPEED, Speed.values())))
        .group("Player");
  }

  private static Ui control(String name, String outline, int target, Timeline timeline) {
    return button("", icon(outline), new JumpTo(target))
        .label(name)
        .with("title", name)
        .enabled(target != timeline.position() && target >= 0 && target <= timeline.length());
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
      case LEFT, RIGHT -> new JumpTo(timeline.position() + key.across());
      case UP, PAGE_UP ->
          session.shows(Part.PRESENTATION) ? new JumpTo(timeline.position() - 1) : null;
      case DOWN, PAGE_DOWN ->
          session.shows(Part.PRESENTATION) ? new JumpTo(timeline.position() + 1) : null;
      case ENTER, ESCAPE -> null;
    };
  }
}

package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choices;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.icon;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import elemental2.dom.DomGlobal;
import java.util.function.IntConsumer;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.session.Lab;

/** The transport bar, for any run of steps: those of a construction, or the moves of a path. */
final class TransportBar {
  private static final int MILLIS_A_STEP = 1400;
  private static final int EVERY_FRAME = 100;

  private final Lab lab;
  private int length;
  private int position;
  private IntConsumer seek = unused -> {};
  private String speed = "1";
  private boolean playing;
  private int playingSince;
  private int timer;
  private int frame;

  /** The last step taken: 1 forward, −1 back, or 0 after a jump. */
  int direction;

  TransportBar(Lab lab) {
    this.lab = lab;
  }

  boolean playing() {
    return playing;
  }

  /** The time that an arc has to turn in. */
  int paceMillis() {
    double factor = Text.number(speed);
    return playing && factor >= 10 ? 0 : (int) (Math.min(1, 1 / factor) * 0.6 * MILLIS_A_STEP);
  }

  /** For views without a player: stops, and takes no keys. */
  void detach() {
    pause();
    length = 0;
  }

  Ui draw(int steps, int at, IntConsumer seekTo) {
    length = steps;
    position = at;
    seek = seekTo;
    if (playing && (at >= steps || lab.edits() != playingSince)) {
      pause();
    }
    return div(
            "player-bar",
            div(
                "row transport",
                control("First step", "M6 5h2v14H6zM19 5v14L9 12z", 0),
                control("Step back", "M16 5v14L7 12z", at - 1),
                button(
                        "primary play",
                        span(
                            "",
                            icon(playing ? "M7 5h4v14H7zM13 5h4v14h-4z" : "M7 4v16l13-8z"),
                            playing ? "Pause" : "Play"),
                        this::togglePlay)
                    .enabled(steps > 0),
                control("Step forward", "M8 5v14l9-7z", at + 1),
                control("Last step", "M16 5h2v14h-2zM5 5v14l10-7z", steps)),
            el("input", "scrubber")
                .with("type", "range")
                .with("min", 0)
                .with("max", steps)
                .with("value", at)
                .label("Step")
                .onValue("input", value -> jump((int) Text.number(value))),
            span("counter", Words.number(at) + " / " + Words.number(steps)),
            select(
                "Speed",
                choices("0.5|½×|1|1×|2|2×|4|4×|10|10×|100|Fastest"),
                speed,
                chosen -> speed = chosen))
        .group("Player");
  }

  private Ui control(String name, String outline, int target) {
    return button("", icon(outline), () -> jump(target))
        .label(name)
        .with("title", name)
        .enabled(target != position && target >= 0 && target <= length);
  }

  /** Returns whether the key is one of the player's. */
  boolean press(String key) {
    if (length == 0 || !(key.equals(" ") || Text.among(key, "ArrowLeft ArrowRight Home End"))) {
      return false;
    }
    if (key.equals(" ")) {
      togglePlay();
    } else {
      jump(
          key.equals("Home")
              ? 0
              : key.equals("End") ? length : position + (key.equals("ArrowLeft") ? -1 : 1));
    }
    return true;
  }

  void jump(int target) {
    pause();
    moveTo(Math.max(0, Math.min(length, target)));
  }

  private void moveTo(int target) {
    direction = Math.abs(target - position) == 1 ? target - position : 0;
    position = target;
    seek.accept(target);
  }

  private void togglePlay() {
    if (playing) {
      pause();
      return;
    }
    playing = true;
    playingSince = lab.edits();
    moveTo(position >= length ? 0 : position + 1);
    schedule();
  }

  private void schedule() {
    Runnable tick =
        () ->
            lab.run(
                () -> {
                  moveTo(position + 1);
                  schedule();
                });
    double factor = Text.number(speed);
    if (factor >= EVERY_FRAME) {
      frame = DomGlobal.requestAnimationFrame(time -> tick.run());
    } else {
      timer = Platform.later(unused -> tick.run(), (int) (MILLIS_A_STEP / factor));
    }
  }

  void pause() {
    playing = false;
    Platform.cancel(timer);
    DomGlobal.cancelAnimationFrame(frame);
  }
}

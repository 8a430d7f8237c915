package tournamentlab.page.share.model;

import org.jspecify.annotations.Nullable;
import tournamentlab.figure.FigureKind;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.host.model.Controls;
import tournamentlab.page.host.model.Theme;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;

/**
 * The choices in Share.
 *
 * @param alone the one figure to embed, or null for the lab with its controls
 * @param withWork whether an exercise goes with the work done on it, rather than as a task
 * @param height the height of the preview in pixels, or 0 until it has been measured
 */
public record ShareForm(
    Controls controls, @Nullable FigureKind alone, Theme theme, boolean withWork, int height) {
  public static final ShareForm USUAL = new ShareForm(Controls.PLAYER, null, Theme.AUTO, false, 0);

  public ShareForm withControls(Controls chosen) {
    return new ShareForm(chosen, null, theme, withWork, height);
  }

  public ShareForm alone(@Nullable FigureKind kind) {
    return new ShareForm(controls, kind, theme, withWork, height);
  }

  /** The controls that the embedded element gets. */
  public Controls embeddedWith() {
    return alone == null ? controls : Controls.NONE;
  }

  public ShareForm withTheme(Theme chosen) {
    return new ShareForm(controls, alone, chosen, withWork, height);
  }

  public ShareForm withWork(boolean on) {
    return new ShareForm(controls, alone, theme, on, height);
  }

  public ShareForm withHeight(int measured) {
    return new ShareForm(controls, alone, theme, withWork, measured);
  }

  /** The state that is handed out. */
  public PageState shared(PageState state) {
    Practice practice = state.practice();
    return practice == null
        ? state.without(Setting.PRESENTING)
        : withWork ? state : state.withPractice(practice.unworked());
  }
}

package tournamentlab.page.session;

import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Practice;
import tournamentlab.page.state.Setting;

/**
 * The choices in Share.
 *
 * @param withWork whether an exercise goes with the work done on it, rather than as a task
 * @param height the height of the preview in pixels, or 0 until it has been measured
 */
public record ShareForm(Controls controls, Theme theme, boolean withWork, int height) {
  static final ShareForm USUAL = new ShareForm(Controls.PLAYER, Theme.AUTO, false, 0);

  public ShareForm withControls(Controls chosen) {
    return new ShareForm(chosen, theme, withWork, height);
  }

  public ShareForm withTheme(Theme chosen) {
    return new ShareForm(controls, chosen, withWork, height);
  }

  public ShareForm withWork(boolean on) {
    return new ShareForm(controls, theme, on, height);
  }

  public ShareForm withHeight(int measured) {
    return new ShareForm(controls, theme, withWork, measured);
  }

  /** The state that is handed out. */
  public PageState shared(PageState state) {
    Practice practice = state.practice();
    return practice == null
        ? state.without(Setting.PRESENTING)
        : withWork ? state : state.withPractice(practice.unworked());
  }
}

package tournamentlab.page.share;

import tournamentlab.figure.FigureKind;
import tournamentlab.page.exercise.model.Exercise;
import tournamentlab.page.host.model.Controls;
import tournamentlab.page.host.model.Theme;
import tournamentlab.page.saved.Link;
import tournamentlab.page.session.Site;
import tournamentlab.page.share.model.ShareForm;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Names;
import tournamentlab.support.Text;

/**
 * The texts that Share offers for passing a state on: a link, and HTML for an element or an iframe.
 *
 * @param fragment the state as the fragment of a link. It is empty if the state is too big for a
 *     link, and the other three are then of no use. Each of those is empty if the site lacks the
 *     page or script that it needs
 */
public record Snippets(String fragment, String link, String element, String iframe) {
  /** The width at which the preview is measured: the text column of a typical course site. */
  public static final int COLUMN = 760;

  private static final int ROOM_FOR_A_LONGER_SENTENCE = 40;
  private static final int ROOM_FOR_FEEDBACK_AND_HINT = 60;
  private static final int ROOM_FOR_PICTURES = 370;
  private static final int ROOM_FOR_OTHER_VIEWS = 40;

  public static Snippets of(PageState state, LabView view, ShareForm form, Site site) {
    PageState shared = form.shared(state);
    String fragment = Link.ifShort(shared);
    String folder = site.folder();
    String script = site.script();
    String theme = form.theme().id();
    String controls = form.embeddedWith().id();
    FigureKind alone = form.alone();
    boolean themed = form.theme() != Theme.AUTO;
    String element =
        "<script src=\""
            + Text.escapeXml(script)
            + "\"></script>\n<tournament-lab controls=\""
            + controls
            + (alone == null ? "" : "\" show=\"" + alone.id())
            + (themed ? "\" theme=\"" + theme : "")
            + "\" state=\""
            + Text.escapeXml(fragment)
            + "\"></tournament-lab>";
    // The iframe gets only the permissions that it needs. Printing and copying are done from the
    // toolbar, and downloading from the toolbar or from Explore. The "allow" attribute uses *
    // because a sandboxed frame has no origin that it could name.
    boolean toolbar = form.embeddedWith() == Controls.FULL && shared.practice() == null;
    boolean downloads =
        toolbar
            || (shared.practice() == null
                && view.offersDownloads()
                && form.embeddedWith() != Controls.NONE);
    String iframe =
        "<iframe src=\""
            + Text.escapeXml(
                folder
                    + "frame.html#"
                    + fragment
                    + "&controls="
                    + controls
                    + (alone == null ? "" : "&show=" + alone.id())
                    + (themed ? "&theme=" + theme : ""))
            + "\" title=\"Tournament Lab\" sandbox=\"allow-scripts"
            + (downloads ? " allow-downloads" : "")
            + (toolbar ? " allow-modals\" allow=\"clipboard-write *; fullscreen *" : "")
            + "\" width=\"100%\" height=\""
            + (form.height() + headroom(shared, form.embeddedWith()))
            + "\"></iframe>";
    return new Snippets(
        fragment,
        site.lab().isEmpty() ? "" : site.lab() + "#" + fragment,
        script.isEmpty() ? "" : element,
        folder.isEmpty() ? "" : iframe);
  }

  /**
   * The extra height, in pixels, that the iframe gets so that its pictures need not shrink as its
   * words grow. An exercise that starts without a picture gets the room for one, even if none will
   * come, so that the height does not give the answer away.
   */
  private static int headroom(PageState state, Controls controls) {
    Exercise exercise = state.exercise();
    if (exercise != null) {
      return ROOM_FOR_FEEDBACK_AND_HINT
          + (exercise.unworked().picture(Names.NONE) == null ? ROOM_FOR_PICTURES : 0);
    }
    return switch (controls) {
      case FULL -> ROOM_FOR_OTHER_VIEWS;
      case PLAYER -> ROOM_FOR_A_LONGER_SENTENCE;
      case NONE -> 4;
    };
  }
}

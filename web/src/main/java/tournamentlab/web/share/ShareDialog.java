package tournamentlab.web.share;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.target;

import java.util.ArrayList;
import java.util.List;
import tournamentlab.figure.Figure;
import tournamentlab.figure.FigureKind;
import tournamentlab.figure.StripFigure;
import tournamentlab.page.host.model.Controls;
import tournamentlab.page.host.model.Placement;
import tournamentlab.page.host.model.Theme;
import tournamentlab.page.session.Session;
import tournamentlab.page.session.Site;
import tournamentlab.page.share.ShareAction.EditShare;
import tournamentlab.page.share.ShareAction.PreviewMeasured;
import tournamentlab.page.share.ShareAction.SaveState;
import tournamentlab.page.share.Snippets;
import tournamentlab.page.share.model.ShareForm;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Ids;
import tournamentlab.support.Memo;
import tournamentlab.support.Text;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.Snippet;

/**
 * The Share dialog. It offers a link to the current state, two snippets of HTML that embed it (an
 * element and an iframe) with a preview, and a way to save it as a file.
 */
public final class ShareDialog {
  private final StageBuilder stageBuilder;
  private final Memo<Snippets> snippets = new Memo<>();

  public ShareDialog(StageBuilder stageBuilder) {
    this.stageBuilder = stageBuilder;
  }

  public Ui draw(Session session) {
    ShareForm form = session.dialogs().shareForm();
    PageState state = session.state();
    Site site = session.site();
    Snippets made =
        snippets.get(
            () -> Snippets.of(state, stageBuilder.view(session), form, site), state, form, site);
    Ui save = div("row", button("Save as a file", new SaveState()));
    Ui warnings = div("stack tight");
    site.warnings().forEach(warning -> warnings.add(p("warning", warning)));
    if (made.link().isEmpty()) {
      return div("stack", warnings, save);
    }
    if (made.fragment().isEmpty()) {
      return div(
          "stack",
          p("", "This state is too big for a link. Save it as a file; Open reads it back."),
          save);
    }
    boolean exercise = state.practice() != null;
    Ui preview =
        el("tournament-lab", "")
            .with("page", Ids.of(Placement.PREVIEW))
            .with("controls", form.embeddedWith().id())
            .with("show", form.alone() == null ? null : form.alone().id())
            .with("theme", form.theme().id())
            .with("state", made.fragment())
            .with("style", "width:" + Snippets.COLUMN + "px")
            .on(
                Ui.RESIZE,
                event ->
                    new PreviewMeasured(
                        (int) Math.ceil(target(event).getBoundingClientRect().height)));
    return div(
        "share",
        div(
            "stack",
            !exercise
                ? null
                : div(
                    "row",
                    p(
                        "title",
                        form.withWork()
                            ? "This shares your work, and so perhaps the solution."
                            : "This shares the task, without your work."),
                    checkbox(
                        "Include my work",
                        form.withWork(),
                        new EditShare(form.withWork(!form.withWork())))),
            site.warnings().isEmpty() ? null : warnings,
            Snippet.draw("Link", made.link(), 1),
            made.element().isEmpty()
                ? null
                : div(
                    "row",
                    exercise ? null : select("Embed with", embeddings(session, form)),
                    select(
                        "Colours",
                        Option.each(
                            List.of(Theme.values()),
                            form.theme(),
                            chosen -> new EditShare(form.withTheme(chosen))))),
            Snippet.draw("Element", made.element(), 2),
            Snippet.draw("Iframe", made.iframe(), 2),
            made.iframe().isEmpty()
                ? null
                : p(
                    "muted",
                    "Editors such as Moodle's TinyMCE remove the element and keep only the iframe, so use the iframe there."),
            save),
        made.element().isEmpty()
            ? null
            : div(
                "stack",
                p("title", "Preview, in a column " + Snippets.COLUMN + " px wide"),
                div("embedded", preview).with("tabindex", 0).group("Preview")));
  }

  /**
   * The options of the "Embed with" list: first the lab with each set of controls, and then each
   * figure that can be shown alone.
   */
  private List<Option> embeddings(Session session, ShareForm form) {
    List<Option> options =
        new ArrayList<>(
            Option.each(
                List.of(Controls.values()),
                form.alone() == null ? form.controls() : null,
                chosen -> new EditShare(form.withControls(chosen))));
    for (FigureKind kind : FigureKind.values()) {

      Figure figure = stageBuilder.figure(session, kind);
      if (figure instanceof StripFigure strip ? strip.drawable() : figure != null) {
        options.add(
            new Option(
                kind.id(),
                "only the " + Text.fold(kind.title()),
                kind == form.alone(),
                new EditShare(form.alone(kind))));
      }
    }
    return options;
  }
}

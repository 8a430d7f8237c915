package tournamentlab.web.share;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.checkbox;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;

import java.util.List;
import tournamentlab.figure.Figure;
import tournamentlab.figure.Node;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.page.session.DeliveryAction.PrintPage;
import tournamentlab.page.session.Session;
import tournamentlab.page.share.Export;
import tournamentlab.page.share.Offer;
import tournamentlab.page.share.ShareAction.EditExport;
import tournamentlab.page.share.ShareAction.TakeExport;
import tournamentlab.page.share.model.ExportForm;
import tournamentlab.page.stage.StageBuilder;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/**
 * The Export dialog. The user chooses a figure and a format, sees a preview, and copies or
 * downloads the result.
 */
public final class ExportDialog {
  private static final int LONGEST_PREVIEW = 4_000;

  private final StageBuilder stageBuilder;
  private final Memo<Ui> preview = new Memo<>();

  public ExportDialog(StageBuilder stageBuilder) {
    this.stageBuilder = stageBuilder;
  }

  public Ui draw(Session session) {
    List<Offer> offers = Offer.all(session, stageBuilder);
    if (offers.isEmpty()) {
      return p(
          "", "There is nothing to export yet. " + session.state().query().verdict().message());
    }
    ExportForm form = session.dialogs().exportForm();
    Offer offer =
        offers.stream()
            .filter(each -> each.name().equals(form.figure()))
            .findFirst()
            .orElse(offers.get(0));
    Figure figure = form.trimmed(offer.figure());
    List<Export> exports = Export.of(figure.kind());
    Export export =
        exports.stream()
            .filter(each -> each.format().equals(form.format()))
            .findFirst()
            .orElse(exports.get(0));
    return div(
        "export",
        div(
            "stack",
            select(
                "Figure",
                offers.stream()
                    .map(each -> option(each.name(), offer.name(), form.withFigure(each.name())))
                    .toList()),
            select(
                "Format",
                exports.stream()
                    .map(
                        each ->
                            option(
                                each.format(),
                                export.format(),
                                form.withFigure(offer.name()).withFormat(each.format())))
                    .toList()),
            !(figure instanceof TournamentFigure)
                ? null
                : div(
                    "row",
                    !export.isImage()
                        ? null
                        : checkbox(
                            "Scores",
                            form.scores(),
                            new EditExport(form.keeping(!form.scores(), form.highlights()))),
                    !export.hasHighlights()
                        ? null
                        : checkbox(
                            "Highlights",
                            form.highlights(),
                            new EditExport(form.keeping(form.scores(), !form.highlights())))),
            div(
                "row",
                button("primary", "Download", new TakeExport(figure, export, false)),
                button("Copy", new TakeExport(figure, export, true))),
            div(
                "row",
                button(
                    "link",
                    "Print this view",
                    new PrintPage(stageBuilder.view(session)::onPaper)))),
        preview.get(
            () -> div("paper", preview(figure, export)).with("tabindex", 0).group("Preview"),
            figure,
            export));
  }

  private static Option option(String name, String chosen, ExportForm form) {
    return new Option(name, name, name.equals(chosen), new EditExport(form));
  }

  private static Node preview(Figure figure, Export export) {
    if (!Export.isQuick(figure)) {
      return p("muted", "With more than 40 players there is no preview.");
    }
    try {
      return export.isImage()
          ? figure.draw().set("role", "img").set("aria-label", figure.title())
          : el("pre", "", Words.shorten(export.write(figure), LONGEST_PREVIEW));
    } catch (IllegalArgumentException limit) {
      return p("error", Words.message(limit));
    }
  }
}

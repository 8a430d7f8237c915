package tournamentlab.web.explore;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import tournamentlab.math.isomorphism.ClassSearch;
import tournamentlab.page.explore.ExploreAction.DownloadClasses;
import tournamentlab.page.explore.ExploreJobs;
import tournamentlab.page.explore.Galleries;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.widgets.JobLine;

/** The words and controls for the gallery of isomorphism classes. */
final class ClassPages {
  private static final int PAGE = Galleries.CLASSES_A_PAGE;

  private ClassPages() {}

  static Commentary draw(Session session) {
    Tournaments tournaments = session.tournaments();
    Answer<List<ClassSearch.Entry>> answer = session.answerTo(ExploreJobs.classes(tournaments));
    List<ClassSearch.Entry> classes = answer.value();
    return Commentary.of(
            tournaments.picture(), classes == null ? null : panel(session, classes.size()))
        .noting(ExplorePanel.chosen(session, "The tournament on screen", true))
        .standingIn(div("waiting", JobLine.of(answer, "Searching")));
  }

  private static Ui panel(Session session, int classes) {
    int first = Galleries.firstClass(session.state(), classes);
    return div(
        "panel",
        status(
            "",
            el(
                "b",
                "",
                Words.number(classes)
                    + (classes == 1 ? " isomorphism class. " : " isomorphism classes. ")),
            "The members of one differ only in their labels. An automorphism is a relabelling that changes nothing."),
        div(
            "row",
            classes <= PAGE
                ? null
                : button("Previous", new Choose<>(Setting.FIRST_CLASS, Math.max(0, first - PAGE)))
                    .enabled(first > 0),
            classes <= PAGE
                ? null
                : button("Next", new Choose<>(Setting.FIRST_CLASS, first + PAGE))
                    .enabled(first + PAGE < classes),
            button("minor", "Download all", new DownloadClasses())));
  }
}

package tournamentlab.web.explore;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.link;

import java.util.List;
import tournamentlab.figure.Sentence;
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
    Sentence sentence =
        classes == null
            ? Sentence.NONE
            : Sentence.of(
                    Words.number(classes.size())
                        + (classes.size() == 1
                            ? " isomorphism class has"
                            : " isomorphism classes have")
                        + " these scores.")
                .because(
                    "Tournaments in one class differ only in how their players are numbered. An automorphism is a renumbering that leaves a tournament as it was.");
    return Commentary.of(tournaments.picture(), sentence)
        .controlledBy(classes == null ? null : pages(session, classes.size()))
        .withPanel(
            pictures -> ExplorePanel.chosen(session, pictures, "The tournament on screen", true))
        .standingIn(div("waiting", JobLine.of(answer, "Searching")));
  }

  private static Ui pages(Session session, int classes) {
    int first = Galleries.firstClass(session.state(), classes);
    return div(
        "row controls",
        classes <= PAGE
            ? null
            : button("Previous", new Choose<>(Setting.FIRST_CLASS, Math.max(0, first - PAGE)))
                .enabled(first > 0),
        classes <= PAGE
            ? null
            : button("Next", new Choose<>(Setting.FIRST_CLASS, first + PAGE))
                .enabled(first + PAGE < classes),
        link("Download all", new DownloadClasses()));
  }
}

package tournamentlab.web.explore;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;

import java.util.List;
import java.util.Objects;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Sentence;
import tournamentlab.operation.ListMembers;
import tournamentlab.page.explore.ExploreAction;
import tournamentlab.page.explore.ExploreAction.DownloadMembers;
import tournamentlab.page.explore.ExploreAction.GoToMember;
import tournamentlab.page.explore.ExploreJobs;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Natural;
import tournamentlab.support.Words;
import tournamentlab.web.dom.NumberField;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.widgets.JobLine;

/**
 * The controls for going through the members of a counted class, in order and a page at a time. On
 * screen the members are numbered from 1, although their indexes start at 0.
 */
final class MemberPages {

  private final NumberField wanted = new NumberField(GoToMember::new);
  private final NumberField amount = new NumberField(DownloadMembers::new);

  Commentary draw(Session session, Natural size) {
    ListMembers page = Objects.requireNonNull(ExploreJobs.members(session));
    Answer<List<Matrix>> members = session.answerTo(page);
    Natural first = page.first();
    Natural stride = Natural.of(page.count());
    Natural index = session.valueOf(ExploreJobs.index(session.tournaments()));
    String number = index == null ? "…" : Words.grouped(index.plus(Natural.ONE).toString());
    String most = Integer.toString(ExploreAction.LARGEST_WHOLE);
    boolean whole = size.compareTo(Natural.of(ExploreAction.LARGEST_WHOLE)) <= 0;
    String onScreen =
        "On screen: member "
            + number
            + (size.toString().length() > 12 ? "" : " of " + Words.grouped(size.toString()));
    boolean paged = size.compareTo(stride) > 0;
    Ui pages =
        div(
            "row controls",
            !paged
                ? null
                : button(
                        "Previous",
                        new Choose<>(
                            Setting.FIRST,
                            first.compareTo(stride) > 0 ? first.minus(stride) : Natural.ZERO))
                    .enabled(!first.equals(Natural.ZERO)),
            !paged
                ? null
                : button("Next", new Choose<>(Setting.FIRST, first.plus(stride)))
                    .enabled(first.plus(stride).compareTo(size) < 0),
            !paged
                ? null
                : div(
                    "row",
                    el("label", "", "Member", wanted.draw("")),
                    wanted.submitButton("Go", "")),
            div(
                "row",
                whole ? null : el("label", "", "First", amount.draw(most)),
                (whole
                        ? link("Download all", new DownloadMembers(most))
                        : amount.submitButton("Download", most))
                    .with("title", "As digraph6, one member a line")));
    return Commentary.of(
            session.tournaments().picture(),
            Sentence.of(
                (paged ? "These are some of the" : "These are all the")
                    + " tournaments with your scores. Choose one to see it."))
        .controlledBy(pages)
        .withPanel(pictures -> ExplorePanel.chosen(session, pictures, breakable(onScreen), true))
        .standingIn(div("waiting", JobLine.of(members, "Listing")));
  }
}

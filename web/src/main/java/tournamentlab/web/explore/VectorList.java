package tournamentlab.web.explore;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import tournamentlab.family.Family;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.operation.ListVectors;
import tournamentlab.page.explore.ExploreAction.DownloadVectors;
import tournamentlab.page.explore.ExploreJobs;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.CommonAction.UseScores;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.JobLine;

/** Every score vector of a small order, up to relabelling, to pick from. */
final class VectorList {
  private final ListBox list = new ListBox("Score vectors", 42);
  private final Memo<Integer> current = new Memo<>();

  Ui draw(Session session) {
    ListVectors question = ExploreJobs.vectors(session.state());
    Family family = question.family();
    List<ScoreVectors.Entry> entries = session.valueOf(question);
    Ui picker =
        select(
            "Players",
            Option.numbers(
                1,
                ScoreVectors.LARGEST_ORDER,
                question.order(),
                order -> new Choose<>(Setting.VECTORS, order)));
    if (entries == null) {
      return div(
          "stack vector-list",
          div("row", picker),
          JobLine.of(session.answerTo(question), "Listing"));
    }
    Tournaments latest = session.state().subject().latest();
    int[] scores = latest == null ? new int[0] : latest.scores();
    IntFunction<Action> pick =
        row -> new UseScores(family, Words.join(entries.get(row).scores(), " "));
    return div(
        "stack vector-list",
        div(
            "row",
            picker,
            status(
                "muted",
                Words.count(entries.size(), family.adjective() + " vector")
                    + ", up to relabelling."),
            link("Download all", new DownloadVectors())),
        session.state().get(Setting.VECTORS) == 0 && scores.length > question.order()
            ? p(
                "",
                "The list goes up to "
                    + question.order()
                    + " players, so it does not show the vectors of your "
                    + scores.length
                    + ".")
            : null,
        list.paged(
            entries.size(),
            list.rows(
                entries.size(),
                row -> row(entries.get(row)),
                current.get(() -> rowOf(scores, entries), question, scores),
                pick,
                pick)));
  }

  private static int rowOf(int[] scores, List<ScoreVectors.Entry> entries) {
    int row = entries.size() - 1;
    while (row >= 0 && !Arrays.equals(entries.get(row).scores(), scores)) {
      row--;
    }
    return row;
  }

  private static Ui row(ScoreVectors.Entry entry) {
    String size = entry.size().toString();
    return div(
        "",
        span("what", Words.join(entry.scores(), " ")),
        " ",
        span("muted", Words.grouped(size) + (size.equals("1") ? " member" : " members")));
  }
}

package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.numbers;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import tournamentlab.family.Family;
import tournamentlab.library.counting.ScoreVectors;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.library.work.Tasks;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;

/** Every score vector of a small order, up to relabelling, to pick from. */
final class VectorList {
  private final Lab lab;
  private final ListBox list = new ListBox("Score vectors");
  private int order;
  private int current = -1;

  VectorList(Lab lab) {
    this.lab = lab;
  }

  Ui draw() {
    Family family = lab.state().query().family();
    int n = order > 0 ? order : Math.min(lab.scene().order(), ScoreVectors.LARGEST_ORDER);
    Answer<List<ScoreVectors.Entry>> answer =
        lab.jobs.ask("vectors", n <= 5, () -> Tasks.vectors(family, n), family, n);
    List<ScoreVectors.Entry> entries = answer.value();
    Ui picker =
        select(
            "Players",
            numbers(1, ScoreVectors.LARGEST_ORDER),
            Integer.toString(n),
            chosen -> order = (int) Text.number(chosen));
    if (entries == null) {
      return div(
          "stack", div("row", picker, status("muted", "")), Progress.of(lab, answer, "Listing"));
    }
    if (current >= entries.size()
        || (current >= 0 && !Arrays.equals(entries.get(current).scores(), lab.scene().scores()))) {
      current = -1;
    }
    IntConsumer pick =
        row -> {
          current = row;
          lab.edit(lab.state().withInput(family, Words.join(entries.get(row).scores(), " ")));
        };
    return div(
        "stack",
        div(
            "row",
            picker,
            status(
                "muted",
                Words.count(entries.size(), family.adjective() + " vector")
                    + ", up to relabelling.")),
        list.draw(entries.size(), row -> row(entries.get(row)), current, pick, pick));
  }

  private static Ui row(ScoreVectors.Entry entry) {
    String size = entry.size().toString();
    return div(
        "",
        span("what", Words.join(entry.scores(), " ")),
        span("muted", Words.grouped(size) + (size.equals("1") ? " member" : " members")));
  }
}

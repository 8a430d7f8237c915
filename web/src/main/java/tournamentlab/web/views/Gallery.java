package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import java.util.function.Consumer;
import tournamentlab.family.Matrix;
import tournamentlab.library.counting.CountedClass;
import tournamentlab.library.counting.Sampling;
import tournamentlab.library.format.Json;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Text;
import tournamentlab.library.support.Words;
import tournamentlab.library.work.Tasks;
import tournamentlab.page.state.Scene;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Memo;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.jobs.Answer;
import tournamentlab.web.platform.Platform;
import tournamentlab.web.session.Lab;
import tournamentlab.web.session.Progress;
import tournamentlab.web.session.Transfer;

/** The members of a counted class, in order and a page at a time. The page numbers them from 1. */
final class Gallery {
  private final Lab lab;
  private final Thumbnails thumbnails;
  private final Memo<Boolean> shownClass = new Memo<>();
  private Natural first = Natural.ZERO;
  private String wanted = "";
  private String amount = "1000";

  Gallery(Lab lab) {
    this.lab = lab;
    this.thumbnails = new Thumbnails(lab);
  }

  private int pageSize() {
    return lab.scene().order() > 200 ? 6 : 24;
  }

  Ui draw(Natural size) {
    Scene scene = lab.scene();
    shownClass.get(this::reset, scene.scores());
    Natural page = Natural.of(pageSize());
    int count = size.minus(first).atMost(pageSize());
    Answer<List<Matrix>> members =
        lab.jobs.ask(
            "members",
            lab.brief(),
            () -> Tasks.members(scene.family(), scene.scores(), first, count),
            scene.scores(),
            first);
    Natural index =
        lab.jobs
            .ask(
                "index",
                lab.brief(),
                () -> Tasks.indexOf(scene.family(), scene.onScreen()),
                scene.onScreen(),
                scene.family())
            .value();
    String number = index == null ? "…" : Words.grouped(index.plus(Natural.ONE).toString());
    Runnable go = () -> goTo(size);
    boolean whole = size.atMost(1001) <= 1000;
    return div(
        "stack",
        div(
            "row spread",
            status(
                "title count",
                Html.breakable(
                    "On screen: member "
                        + number
                        + (size.toString().length() > 12
                            ? ""
                            : " of " + Words.grouped(size.toString())))),
            Ends.useButtons(lab)),
        thumbnails.draw(members.value(), first, "Member"),
        Progress.of(lab, members, "Listing"),
        div(
            "row spread",
            div(
                "row",
                button("Previous", () -> first = first.minus(page))
                    .enabled(first.compareTo(page) >= 0),
                button("Next", () -> first = first.plus(page))
                    .enabled(first.plus(page).compareTo(size) < 0),
                div(
                    "row",
                    el("label", "", "Member", numberField(wanted, typed -> wanted = typed, go)),
                    button("Go", go))),
            div(
                "row",
                whole
                    ? null
                    : el(
                        "label",
                        "",
                        "First",
                        numberField(amount, typed -> amount = typed, () -> download(false))),
                button(whole ? "Download all" : "Download", () -> download(whole))
                    .with("title", "As digraph6, one member a line"))));
  }

  /** A field for a whole number, which acts on Enter. */
  static Ui numberField(String value, Consumer<String> typed, Runnable enter) {
    return input("input", "short", value, typed)
        .with("inputmode", "numeric")
        .keys(
            key -> {
              if (key.equals("Enter")) {
                enter.run();
              }
              return key.equals("Enter");
            });
  }

  private boolean reset() {
    first = Natural.ZERO;
    return true;
  }

  private static String digits(String typed) {
    return Text.trim(typed).replace(",", "").replace(" ", "");
  }

  private void goTo(Natural size) {
    String digits = digits(wanted);
    Natural number =
        Text.isDigits(digits) && digits.length() <= size.toString().length()
            ? Natural.parse(digits)
            : Natural.ZERO;
    if (number.equals(Natural.ZERO) || number.compareTo(size) > 0) {
      throw CountedClass.outOfRange(size, 1);
    }
    Natural index = number.minus(Natural.ONE);
    first = index.minus(index.divide(Natural.of(pageSize()))[1]);
    Scene scene = lab.scene();
    lab.jobs.act(
        lab.brief(),
        Tasks.members(scene.family(), scene.scores(), index, 1),
        members -> lab.edit(lab.scene().showing(members.get(0))));
  }

  private void download(boolean whole) {
    int count = whole ? 1000 : Json.whole(digits(amount), "number of members");
    Sampling.checkSize(whole ? 0 : count, lab.scene().order());
    lab.notice = "";
    lab.jobs.act(
        false,
        Tasks.listing(lab.scene().family(), lab.scene().scores(), count),
        text -> Transfer.download("class.d6", Platform.blob(text, "application/octet-stream")));
  }
}

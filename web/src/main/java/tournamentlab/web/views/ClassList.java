package tournamentlab.web.views;

import static tournamentlab.web.dom.Html.breakable;
import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.span;
import static tournamentlab.web.dom.Html.status;

import java.util.List;
import tournamentlab.library.figure.DigraphDrawing;
import tournamentlab.library.figure.Node;
import tournamentlab.library.figure.Picture;
import tournamentlab.library.isomorphism.ClassSearch;
import tournamentlab.library.support.Ints;
import tournamentlab.library.support.Memo;
import tournamentlab.library.support.Names;
import tournamentlab.library.support.Natural;
import tournamentlab.library.support.Words;
import tournamentlab.page.action.DeliveryAction.TakeExport;
import tournamentlab.page.action.ExploreAction.ShowMember;
import tournamentlab.page.action.Export;
import tournamentlab.page.action.FormAction.Choose;
import tournamentlab.page.session.Answer;
import tournamentlab.page.session.Questions;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.Scene;
import tournamentlab.page.state.Setting;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;

/** The isomorphism classes of the scores, a page at a time. A click puts one on screen. */
final class ClassList {
  private static final int PAGE = 24;
  private static final int LARGEST_AS_DIGRAPH = 7;

  private final Memo<Ui> page = new Memo<>();

  Ui draw(Session session) {
    Scene scene = session.scene();
    Answer<List<ClassSearch.Entry>> answer = session.answerTo(Questions.classes(scene));
    List<ClassSearch.Entry> classes = answer.value();
    if (classes == null) {
      return div("stack", JobLine.of(answer, "Searching"));
    }
    int chosen = session.state().get(Setting.FIRST_CLASS);
    int first = chosen < classes.size() ? chosen : 0;
    return div(
        "stack",
        status(
            "",
            el(
                "b",
                "",
                Words.number(classes.size())
                    + (classes.size() == 1 ? " isomorphism class. " : " isomorphism classes. ")),
            "The members of one differ only in their labels. An automorphism is a relabelling that changes nothing."),
        page.get(() -> grid(scene, classes, first), answer.ticket(), first, scene.onScreen()),
        div(
            "row",
            classes.size() <= PAGE
                ? null
                : div(
                    "row",
                    button("Previous", new Choose<>(Setting.FIRST_CLASS, Math.max(0, first - PAGE)))
                        .enabled(first > 0),
                    button("Next", new Choose<>(Setting.FIRST_CLASS, first + PAGE))
                        .enabled(first + PAGE < classes.size())),
            button("Download all", new TakeExport(Export.CLASSES, false)),
            session.full() ? EndsPanel.useButtons(scene, true) : null));
  }

  private static Ui grid(Scene scene, List<ClassSearch.Entry> classes, int first) {
    Ui grid = div("gallery classes");
    for (int i = first; i < Math.min(first + PAGE, classes.size()); i++) {
      ClassSearch.Entry entry = classes.get(i);
      Picture picture = Picture.of(scene.family(), entry.matrix(), Names.NONE);
      Node figure =
          scene.order() > LARGEST_AS_DIGRAPH
              ? Pictures.thumbnail(entry.matrix())
              : new DigraphDrawing(picture, Ints.range(scene.order()), 0)
                  .draw(picture)
                  .set("aria-hidden", "true");
      grid.add(
          button("", figure, new ShowMember(entry.matrix()))
              .flag("aria-pressed", entry.matrix().equals(scene.onScreen()))
              .add(el("b", "", "Class " + (i + 1) + " "))
              .add(amount(entry.members(), "member"))
              .add(amount(entry.automorphisms(), "automorphism")));
    }
    return grid;
  }

  private static Ui amount(Natural number, String noun) {
    return span(
        "",
        breakable(Words.grouped(number.toString())),
        " " + noun + (number.equals(Natural.ONE) ? " " : "s "));
  }
}

package tournamentlab.web.examples;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.input;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import tournamentlab.family.Family;
import tournamentlab.page.examples.ExampleAction.OpenExample;
import tournamentlab.page.examples.ExampleAction.OpenShape;
import tournamentlab.page.examples.ExampleAction.TypeOrder;
import tournamentlab.page.examples.Shape;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.session.CommonAction.UseScores;
import tournamentlab.page.session.DialogAction.ChooseAndClose;
import tournamentlab.page.session.Dialogs;
import tournamentlab.page.session.Session;
import tournamentlab.web.dom.Ui;

/**
 * The Examples dialog. It offers scores for any number of players, the examples from the paper, and
 * a feasible and an infeasible score vector for each family.
 */
public final class ExamplesDialog {
  private ExamplesDialog() {}

  public static Ui draw(Session session) {
    Dialogs dialogs = session.dialogs();
    Ui shapes =
        div(
            "row",
            el(
                "label",
                "",
                "Players",
                input("input", "short", dialogs.exampleOrder(), TypeOrder::new)
                    .with("inputmode", "numeric")));
    for (Shape shape : Shape.values()) {
      shapes.add(button(shape.title(), new OpenShape(shape)));
    }
    Ui anyOrder =
        div(
            "stack",
            p("title", "Any size, " + session.state().family().adjective()),
            shapes,
            p(
                "muted",
                "Regular scores are as nearly equal as they can be. Transitive scores come from a ranking in which the better player always wins. Random scores come from tossing a coin for each game."),
            p(
                "",
                "For long lists, ",
                button(
                    "link", "15^31", new ChooseAndClose(new UseScores(Family.ORDINARY, "15^31"))),
                " is short for 31 players with 15 wins each."));
    Ui paper = div("stack tight", p("title", "From the paper by Brualdi and Fritscher"));
    for (Examples.Example example : Examples.fromThePaper()) {
      paper.add(button("link", example.title(), new OpenExample(example)));
    }
    Ui vectors =
        div(
            "vectors",
            span("title", "By family"),
            span("muted", "feasible"),
            span("muted", "infeasible"));
    for (Family family : Family.values()) {
      vectors.add(span("", family.adjective()));
      for (boolean feasible : new boolean[] {true, false}) {
        String scores = Examples.vector(family, feasible);
        vectors.add(
            button("link", scores, new ChooseAndClose(new UseScores(family, scores)))
                .label(
                    scores
                        + ", "
                        + family.adjective()
                        + (feasible ? ", feasible" : ", infeasible")));
      }
    }
    return div("columns", anyOrder, paper, vectors);
  }
}

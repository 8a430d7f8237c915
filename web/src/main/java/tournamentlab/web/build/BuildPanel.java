package tournamentlab.web.build;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.link;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.math.construction.Step;
import tournamentlab.page.build.BuildNarration;
import tournamentlab.page.build.BuildView;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.PlayAction.JumpTo;
import tournamentlab.page.state.Setting;
import tournamentlab.support.Names;
import tournamentlab.support.Words;
import tournamentlab.web.dom.ListBox;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.stage.Commentary;
import tournamentlab.web.stage.ViewPanel;

/**
 * The panel of the Build view, which steps through the construction. For the current step it shows
 * what was done (such as filling a border or sorting the players) and the scores that remain.
 */
public final class BuildPanel implements ViewPanel {
  private static final int MOST_CHIPS = 40;
  private final ListBox list = new ListBox("Steps of the construction", 8);

  private final BuildView view;

  public BuildPanel(BuildView view) {
    this.view = view;
  }

  @Override
  public Commentary draw(Session session) {
    BuildNarration now = view.narration(session.state());
    return Commentary.of(now.picture(), now.sentence())
        .withPanel(unused -> panel(session, now), session.shows(Part.LIST));
  }

  private Ui panel(Session session, BuildNarration now) {
    List<Step> steps = now.construction().steps();
    Names names = session.tournaments().names();
    boolean finished = session.state().get(Setting.BUILD_STEP) == Setting.BUILT;
    boolean listing = session.shows(Part.LIST);
    boolean inLab = session.mode() == Mode.LAB;
    Ui algorithm = el("ol", "algorithm");
    now.lines()
        .forEach(
            line ->
                algorithm.add(
                    el("li", "", line.text())
                        .with(
                            "aria-current",
                            !finished && line.kind() == now.step().kind() ? "step" : null)));
    return div(
        "panel",
        p("label", now.algorithm()),
        listing && inLab ? null : algorithm,
        inLab
            ? div(
                "row links",
                link(
                    listing ? "Close the list" : "List the steps",
                    new Choose<>(Setting.LISTED, !listing)))
            : null,
        !listing
            ? null
            : list.paged(
                steps.size(),
                list.rows(
                    steps.size(),
                    i -> row(steps.get(i), i, names, session.tournaments().family()),
                    finished ? -1 : now.index(),
                    JumpTo::new,
                    JumpTo::new)),
        now.index() == steps.size() - 1 ? null : lineUp(now.step(), names));
  }

  /**
   * A row of the players still to be placed, in the algorithm's order, each above the number of
   * wins that it still needs. Returns null if there are no such players, or too many to show.
   */
  private static @Nullable Ui lineUp(Step step, Names names) {
    if (step.lineUp().length == 0 || step.lineUp().length > MOST_CHIPS) {
      return null;
    }
    Ui chips = div("chips", span("chip muted", span("", "player"), span("", "needs now")));
    List<String> labels = names.given() ? names.fitted(9) : null;
    for (int place = 0; place < step.lineUp().length; place++) {
      int player = step.lineUp()[place];
      chips.add(
          span(
              "chip",
              span("muted", labels == null ? names.label(player) : labels.get(player))
                  .with("title", names.label(player)),
              el("b", "", Integer.toString(step.remaining()[place]))));
    }
    return chips.group("Wins still needed");
  }

  private static Ui row(Step step, int index, Names names, Family family) {
    String what =
        switch (step.kind()) {
          case START -> "Start";
          case LOOPS -> family.hasHankelLoops() ? "Diagonals" : "Loops";
          case SORT -> "Sort";
          case CENTRE, BORDER -> names.opening(step.pivots());
        };
    int[] shown = Arrays.copyOf(step.remaining(), Math.min(step.remaining().length, MOST_CHIPS));
    return div(
        "",
        span("index", Integer.toString(index)),
        " ",
        span("what", what),
        " ",
        span("muted", shown.length == 0 ? "" : "(" + Words.join(shown, ", ") + ")"));
  }
}

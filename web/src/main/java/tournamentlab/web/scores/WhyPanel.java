package tournamentlab.web.scores;

import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import org.jspecify.annotations.Nullable;
import tournamentlab.page.scores.Reasons;
import tournamentlab.page.session.Session;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.support.Ints;
import tournamentlab.support.Memo;
import tournamentlab.support.Names;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.widgets.Links;

/**
 * The answer to "Why?": the conditions that a score vector must meet, in words. Where a condition
 * holds with equality, it forces the players into blocks, each of which beats the weaker blocks,
 * and the panel lists those blocks too.
 */
public final class WhyPanel {
  private final Memo<Ui> drawn = new Memo<>();

  /** The panel, or null if the text in the score field is not a list of scores. */
  public @Nullable Ui draw(Session session) {
    PageState state = session.state();
    Query query = state.query();
    int[] scores = query.scores();
    Names names = scores == null ? Names.NONE : state.subject().names().forOrder(scores.length);
    return scores == null
        ? null
        : drawn.get(
            () ->
                draw(
                    Reasons.of(query.family(), scores),
                    names,
                    Links.toGuide(session, "In the guide", Links.section(query.family()))),
            query.typed(),
            query.family(),
            names);
  }

  private static Ui draw(Reasons reasons, Names names, @Nullable Ui guide) {

    Ui words = div("panel why", div("row spread", p("label", reasons.theorem()), guide));
    reasons.paragraphs().forEach(paragraph -> words.add(p("", paragraph)));
    Ui blocks = div("row blocks").group("Blocks, weakest first");
    for (int[] block : reasons.blocks()) {
      blocks
          .add(blocks.children.isEmpty() ? null : span("muted", "← beats"))
          .add(span("block", names.listed(Ints.asList(block))));
    }
    return words.add(reasons.blocks().isEmpty() ? null : blocks);
  }
}

package tournamentlab.web.scores;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.dropDown;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.span;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.family.Symmetry;
import tournamentlab.figure.Node;
import tournamentlab.page.scores.ScoresAction.ChooseFamily;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Definitions;
import tournamentlab.page.state.Query;
import tournamentlab.support.Memo;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/** The choice of family, and its definition. */
public final class FamilyPicker {
  private static final List<Family> BASES =
      List.of(Family.ORDINARY, Family.LOOPY, Family.HANKEL, Family.SKEW_HANKEL);

  private final Memo<Ui> tiles = new Memo<>();
  private final Memo<Ui> definition = new Memo<>();

  /** The four kinds of tournament as tiles, each with its sign. */
  public Ui tiles(Family family) {
    return tiles.get(
        () -> {
          Ui row = div("families").group("Family");
          for (Option option : bases(family)) {
            row.add(
                button("", sign(Family.of(option.id())), option.action())
                    .flag("aria-pressed", option.chosen())
                    .with("data-choice", option.id())
                    .add(span("", option.title())));
          }
          return div("family-picker", p("label", "Kind of tournament"), row);
        },
        family);
  }

  /** The same choice as a drop-down list, for a narrow element. */
  public static Ui list(Family family) {
    return dropDown("Family", bases(family)).with("class", "plain family-list");
  }

  private static List<Option> bases(Family family) {
    return BASES.stream()
        .map(
            base ->
                new Option(
                    base.id(),
                    Words.capitalised(base.adjective()),
                    family.symmetry() == Symmetry.NONE
                        ? base == family
                        : base.symmetry() == family.symmetry(),
                    new ChooseFamily(base)))
        .toList();
  }

  /** A family's sign is its rule in a small matrix: a cell, and the cells that go with it. */
  private static Node sign(Family family) {
    boolean mirrored = family.symmetry() != Symmetry.NONE;
    Node sign =
        new Node("svg", "figure family-sign")
            .set("viewBox", "0 0 34 34")
            .set("aria-hidden", "true")
            .add(
                new Node("path", "settled")
                    .set("d", "M.5 .5h33v33h-33zl33 33" + (mirrored ? "M.5 33.5l33-33" : "")))
            .add(cell(0, 2, "main"));
    return mirrored
        ? sign.add(family == Family.HANKEL ? cell(2, 4, "mirror") : cell(4, 2, "mirror"))
        : family.hasLoops() ? sign.add(cell(1, 1, "")).add(cell(3, 3, "")) : sign;
  }

  private static Node cell(int row, int column, String classes) {
    return Node.rect(classes, 2 + 6 * column, 2 + 6 * row, 6, 6);
  }

  /**
   * The definition, with the players on screen as its example. {@code shown} is their tournament,
   * or null if the scores have none.
   */
  public Ui definition(Session session, @Nullable Matrix shown, boolean choosesLoops) {
    Query query = session.state().query();
    int[] scores = query.scores();
    Family family = query.family();
    int n = scores == null ? session.state().order() : scores.length;
    String words =
        Definitions.withExample(family, n, session.state().subject().names().forOrder(n), shown);
    return definition.get(
        () ->
            p(
                "muted definition",
                words + " ",
                choosesLoops && family.symmetry() != Symmetry.NONE ? loops(family) : null),
        words,
        family,
        choosesLoops);
  }

  private static Ui loops(Family family) {
    return dropDown(
            "Loops",
            Arrays.stream(Family.values())
                .filter(each -> each.symmetry() == family.symmetry())
                .map(
                    each ->
                        new Option(
                            each.id(),
                            each.hasLoops()
                                ? (each.hasHankelLoops()
                                    ? "Loops: both diagonals"
                                    : "Loops: main diagonal")
                                : each.hasHankelLoops() ? "Loops: Hankel diagonal" : "Loops: none",
                            each == family,
                            new ChooseFamily(each)))
                .toList())
        .with("class", "plain link");
  }
}

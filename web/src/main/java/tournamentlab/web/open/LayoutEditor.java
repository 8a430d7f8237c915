package tournamentlab.web.open;

import static tournamentlab.web.dom.Html.button;
import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.dropDown;
import static tournamentlab.web.dom.Html.el;
import static tournamentlab.web.dom.Html.p;
import static tournamentlab.web.dom.Html.select;
import static tournamentlab.web.dom.Html.span;

import elemental2.dom.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tournamentlab.format.Layout;
import tournamentlab.io.read.layout.Preview;
import tournamentlab.io.read.layout.Roles;
import tournamentlab.page.open.LayoutEdits;
import tournamentlab.page.open.LayoutWords;
import tournamentlab.page.open.OpenAction.EditOpenForm;
import tournamentlab.page.open.model.OpenForm;
import tournamentlab.page.session.Action;
import tournamentlab.support.Ids;
import tournamentlab.support.Words;
import tournamentlab.web.dom.Html;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Ui;

/**
 * Shows the cells of the user's table, and lets the user correct how they are read. There is a
 * choice of role above each column and beside each row, and a choice of meaning for each symbol.
 */
final class LayoutEditor {
  /**
   * How many rows from the top of a long table are shown until the user asks for more. A short
   * table is shown whole.
   */
  private static final int FIRST_ROWS = 7;

  private final OpenForm form;
  private final Preview preview;
  private final Layout layout;

  /** Whether the table gave a tournament, with no question left. */
  private final boolean read;

  private LayoutEditor(OpenForm form, Preview preview, boolean read) {
    this.form = form;
    this.preview = preview;
    // Prefer the layout that the user has chosen. While a large table is being read again, the
    // preview still comes from the previous reading, so its layout is out of date.
    Layout own = form.choices().options().layout();
    this.layout = own == null || own.columns().isEmpty() ? preview.layout() : own;
    this.read = read;
  }

  static Ui draw(OpenForm form, Preview preview, boolean read) {
    return new LayoutEditor(form, preview, read).draw();
  }

  /**
   * A button that skips the line which does not fit a list of games, such as a heading "Round 2".
   * Returns null if the table is not a list, or if no line is at fault.
   */
  static @Nullable Ui skipFaultyLine(OpenForm form, Preview preview) {
    LayoutEditor editor = new LayoutEditor(form, preview, false);
    return preview.lines().stream()
        .filter(
            line -> line.row() == preview.faultyRow() && editor.layout.kind() == Layout.Kind.LIST)
        .map(
            line ->
                div(
                    "row",
                    button(
                        "Skip line " + line.line(),
                        editor.use(editor.withRow(line.row(), Layout.Row.SKIP)))))
        .findFirst()
        .orElse(null);
  }

  private Layout withRow(int row, Layout.Row role) {
    Layout changed = LayoutEdits.withRow(layout, row, role);
    return read || layout.equals(form.choices().options().layout())
        ? changed
        : LayoutEdits.rowsOf(changed);
  }

  private Action use(@Nullable Layout changed) {
    return new EditOpenForm(form.withChoices(form.choices().withLayout(changed, preview)));
  }

  private Ui draw() {
    boolean allRows = form.detail() == OpenForm.Detail.ALL_ROWS;
    List<Preview.Line> all = preview.lines();
    List<Preview.Line> lines =
        all.stream()
            .filter(
                line ->
                    allRows
                        || all.size() <= FIRST_ROWS + 2
                        || line.row() < FIRST_ROWS
                        || line.row() == preview.faultyRow()
                        || line.equals(all.get(all.size() - 1))
                        || preview.layout().row(line.row()) != Layout.Row.RESULTS)
            .toList();
    return div(
        "stack layout",
        skipLink(),
        div(
            "row",
            choice(
                "segments",
                "Kind of table",
                Arrays.stream(Layout.Kind.values())
                    .map(
                        kind ->
                            new Option(
                                Ids.of(kind),
                                LayoutWords.of(kind),
                                kind == layout.kind(),
                                use(kind == layout.kind() ? layout : preview.otherKind())))
                    .toList()),
            layout.separator() == Layout.Separator.NOTATION
                ? null
                : select(
                    "Split at",
                    options(
                        Arrays.stream(Layout.Separator.values())
                            .filter(each -> each != Layout.Separator.NOTATION)
                            .toList(),
                        layout.separator(),
                        LayoutWords::of,
                        chosen -> LayoutEdits.withSeparator(layout, chosen))),
            form.choices().options().layout() == null
                ? null
                : button("link", "Undo my changes", use(null))),
        symbols(),
        div("scroller", table(lines)).with("tabindex", 0).group("The table and its roles"),
        lines.size() < all.size() || allRows
            ? div(
                "row",
                button(
                    "link",
                    allRows ? "Show fewer rows" : "Show more rows",
                    new EditOpenForm(
                        form.showing(allRows ? OpenForm.Detail.ROLES : OpenForm.Detail.ALL_ROWS))))
            : null,
        p("muted", LayoutWords.help(layout.kind())));
  }

  private <E extends Enum<E>> List<Option> options(
      List<E> values, @Nullable E current, Function<E, String> title, Function<E, Layout> change) {
    return values.stream()
        .map(
            value ->
                new Option(
                    Ids.of(value), title.apply(value), value == current, use(change.apply(value))))
        .toList();
  }

  /**
   * The control for choosing a role: the name of the current role, with an invisible drop-down list
   * laid over it. A visible list would be as wide as its longest entry, which would leave room for
   * only two columns on a phone.
   */
  private static Ui role(String label, List<Option> options) {
    String chosen =
        options.stream().filter(Option::chosen).map(Option::title).findFirst().orElse("?");
    return span("role", span("", chosen).with("aria-hidden", "true"), dropDown(label, options));
  }

  private Ui table(List<Preview.Line> lines) {
    Ui head = el("tr", "", el("th", "muted", "Line").with("scope", "col"));
    for (int at = 0; at < preview.columns().size(); at++) {
      int column = preview.columns().get(at);
      head.add(
          el(
                  "th",
                  style(column),
                  role(
                      "Role of column " + (column + 1) + heading(at),
                      options(
                          Roles.of(layout.kind()),
                          layout.column(column),
                          role -> LayoutWords.of(role, layout.kind()),
                          role -> LayoutEdits.withColumn(layout, column, role))))
              .with("scope", "col"));
    }
    Ui body = el("tbody", "");
    for (int at = 0; at < lines.size(); at++) {
      body.add(row(lines.get(at), at > 0 && lines.get(at - 1).row() + 1 < lines.get(at).row()));
    }
    return el("table", "", el("thead", "", head), body);
  }

  /**
   * The heading of a shown column with a comma before it, to be added to a label, as in "Role of
   * column 2, Winner". It is empty if the column has no heading.
   */
  private String heading(int at) {
    return preview.lines().stream()
        .filter(
            line ->
                layout.row(line.row()) == Layout.Row.HEADINGS && !line.cells().get(at).isEmpty())
        .map(line -> ", " + line.cells().get(at))
        .findFirst()
        .orElse("");
  }

  private Ui row(Preview.Line line, boolean afterGap) {
    Layout.Row role = layout.row(line.row());
    Ui row =
        el(
                "tr",
                Ids.of(role)
                    + (afterGap ? " after-gap" : "")
                    + (line.row() == preview.faultyRow() ? " faulty" : ""),
                el(
                        "th",
                        "",
                        span("line", (line.row() == preview.faultyRow() ? "✗ " : "") + line.line()),
                        role(
                            "Role of line " + line.line(),
                            options(
                                List.of(Layout.Row.values()),
                                role,
                                each -> LayoutWords.of(each, layout.kind()),
                                each -> withRow(line.row(), each))))
                    .with("scope", "row"))
            .with("data-key", line.row());
    if (role == Layout.Row.SKIP && line.cells().stream().skip(1).allMatch(String::isEmpty)) {
      // A long title must not widen the first column.
      return row.add(
          el("td", "across", el("bdi", "", line.cells().get(0)))
              .with("colspan", line.cells().size()));
    }
    for (int at = 0; at < line.cells().size(); at++) {
      row.add(el("td", style(preview.columns().get(at)), el("bdi", "", line.cells().get(at))));
    }
    return row;
  }

  /**
   * The CSS classes of a column. The columns about the same player share a colour, so that the user
   * can see which score belongs to which player.
   */
  private String style(int column) {
    String side =
        switch (layout.column(column)) {
          case SKIP -> "skip";
          case FIRST, FIRST_SCORE, FIRST_RESULT, GAMES -> "first";
          case SECOND, SECOND_SCORE, SECOND_RESULT -> "second";
          case WINNER -> layout.columns().contains(Layout.Column.FIRST) ? "" : "first";
          case LOSER ->
              layout.columns().contains(Layout.Column.FIRST)
                      || layout.kind() == Layout.Kind.CROSS_TABLE
                  ? ""
                  : "second";
          case DRAW, VOID, REMARK, COUNT, NAME, NUMBER, TOTAL -> "";
        };
    return side + (column > 0 && !preview.columns().contains(column - 1) ? " after-gap" : "");
  }

  private @Nullable Ui symbols() {
    Ui symbols = div("row symbols").group("What the symbols mean");
    for (String symbol : preview.symbols()) {
      Layout.Meaning meaning = Preview.meaning(layout, symbol);
      List<Option> options =
          new ArrayList<>(
              meaning == null
                  ? List.of(
                      new Option(
                          "", Preview.isNumber(symbol) ? "a number" : "choose…", true, Ui.REDRAW))
                  : List.of());
      options.addAll(
          options(
              List.of(Layout.Meaning.values()),
              meaning,
              Preview::inWords,
              chosen -> LayoutEdits.withSymbol(layout, preview.symbols(), symbol, chosen)));
      symbols.add(
          el(
              "label",
              meaning == null && !Preview.isNumber(symbol) ? "unknown" : "",
              el("bdi", "symbol", Words.shorten(symbol, 12)),
              "is",
              dropDown("Meaning of " + symbol, options)));
    }
    return preview.symbols().isEmpty() ? null : symbols;
  }

  /**
   * A button that moves the keyboard's focus past the table, which has a tab stop for every row and
   * every column. Returns null until the table has been read successfully.
   */
  private @Nullable Ui skipLink() {
    return !read
        ? null
        : Html.handledButton(
            "skip-link",
            "Skip the table",
            event -> {
              Element next =
                  ((Element) event.target)
                      .closest(".open")
                      .querySelector(".outcome")
                      .querySelector("button, input, select");
              if (next != null) {
                next.focus();
              }
              return null;
            });
  }
}

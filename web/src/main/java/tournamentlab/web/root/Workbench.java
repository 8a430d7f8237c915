package tournamentlab.web.root;

import static tournamentlab.web.dom.Html.choice;
import static tournamentlab.web.dom.Html.div;
import static tournamentlab.web.dom.Html.dropDown;
import static tournamentlab.web.dom.Html.link;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.figure.Picture;
import tournamentlab.page.loop.Views;
import tournamentlab.page.session.CommonAction.AndShowStage;
import tournamentlab.page.session.CommonAction.Choose;
import tournamentlab.page.session.Dialog;
import tournamentlab.page.session.DialogAction.ChooseAndClose;
import tournamentlab.page.session.Mode;
import tournamentlab.page.session.Part;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.stage.StageAction.ToggleEditing;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.page.state.View;
import tournamentlab.support.Memo;
import tournamentlab.web.dom.Option;
import tournamentlab.web.dom.Parking;
import tournamentlab.web.dom.Ui;
import tournamentlab.web.pictures.Pictures;
import tournamentlab.web.scores.FamilyPicker;
import tournamentlab.web.scores.ScoreForm;
import tournamentlab.web.scores.WhyPanel;
import tournamentlab.web.stage.Columns;
import tournamentlab.web.stage.Room;
import tournamentlab.web.stage.StageView;
import tournamentlab.web.stage.TransportBar;
import tournamentlab.web.widgets.JobLine;
import tournamentlab.web.widgets.Links;

/**
 * The lab: the question in the side column, and the stage beside it. An element that shows only a
 * figure has just those parts that its host asks for.
 */
final class Workbench {
  private final Views views;
  private final Toolbar toolbar;
  private final StageView stage;
  private final ViewPanels panels;
  private final WhyPanel why = new WhyPanel();
  private final FamilyPicker families = new FamilyPicker();
  private final Parking stagePlace = new Parking("stage-place");
  private final Parking aboutPlace = new Parking("about");
  private final Memo<Ui> tabs = new Memo<>();

  Workbench(Views views, Toolbar toolbar) {
    this.views = views;
    this.toolbar = toolbar;
    stage = new StageView(views.stageBuilder(), new FigurePainter(views.stageBuilder())::paint);
    panels = new ViewPanels(views);
  }

  Ui draw(Session session, Room room) {
    boolean presenting = session.shows(Part.PRESENTATION);
    boolean inLab = session.mode() == Mode.LAB;
    boolean sided = !presenting || session.shows(Part.DRAWER);
    StageView.Drawn drawn =
        session.shows(Part.DIALOG)
            ? null
            : stage.draw(
                session, room, panels.of(session.state().view()), ScoreForm.offers(session));
    boolean refuses = drawn != null && drawn.refuses();
    Columns columns =
        new Columns(
            room,
            extent(session)
                + (session.shows(Part.PATH) ? "" : " still")
                + (session.shows(Part.DRAWER) ? " with-drawer" : "")
                + (drawn == null ? " in-dialog" : " " + drawn.needs()));
    if (inLab && sided) {
      ask(columns, session, room, refuses);
    }
    Ui words = drawn == null || !sided ? null : about(session, room, drawn);
    // Only the full lab is typed in, and so only its words are worth keeping while they are away.
    if (session.shows(Part.TOOLS) && sided) {
      columns.about(aboutPlace.draw(words));
    } else {
      columns.about(words == null ? null : div("about", words));
    }
    columns.footed(toolbar.foot(session, room));
    Ui toggle = drawn != null && drawn.onePicture() ? Pictures.toggle(session.state()) : null;
    return columns
        .answering(head(session, room, refuses, toggle))
        .answering(presenting ? toggle : null)
        .answering(
            drawn == null
                ? null
                : div("remarks", JobLine.notice(session), JobLine.ofRequest(session)))
        .answering(stagePlace.draw(drawn == null || refuses ? null : drawn.stage()))
        .answering(drawn == null ? toolbar.dialog(session) : null)
        .answering(drawn != null && refuses ? drawn.stage() : null)
        .answering(Links.toLab(session))
        .draw();
  }

  /** The style class for how much of the lab is on screen. */
  private static String extent(Session session) {
    if (session.shows(Part.TOOLS)) {
      return "full";
    }
    if (session.mode() != Mode.LAB) {
      return "parts";
    }
    return session.shows(Part.PANEL) ? "with-panel" : "";
  }

  /** What stands above the stage. */
  private @Nullable Ui head(Session session, Room room, boolean refuses, @Nullable Ui toggle) {
    if (session.shows(Part.PRESENTATION)) {
      return Slide.head(session, view(session), definition(session, false));
    }
    return session.mode() == Mode.LAB
        ? topBar(session, room, toggle)
        : figureForm(session, room, refuses);
  }

  private LabView view(Session session) {
    return views.stageBuilder().view(session);
  }

  /** Adds the question: the scores, the verdict and the family. */
  private void ask(Columns columns, Session session, Room room, boolean refuses) {
    Family family = session.state().query().family();
    boolean chooses = session.shows(Part.FAMILY);
    columns
        .asking(
            session.shows(Part.DRAWER)
                ? div("drawer", tabs(session), Toolbar.opener(session, Dialog.EXAMPLES))
                    .with("tabindex", -1)
                : null)
        .asking(
            Toolbar.masthead(
                session, room, chooses && room.narrow() ? FamilyPicker.list(family) : null));
    if (!(room.narrow() && session.shows(Part.DIALOG))) {
      Ui offers = refuses ? null : ScoreForm.offers(session);
      columns
          .askingFor(ScoreForm.draw(session, view(session), refuses), session.shows(Part.SCORES))
          .asking(offers)
          .asking(chooses && !room.narrow() ? families.tiles(family) : null)
          .asking(session.shows(Part.PANEL) ? definition(session, chooses) : null);
    }
  }

  /** In a figure, the parts of the form that the host has named stand above the stage. */
  private @Nullable Ui figureForm(Session session, Room room, boolean refuses) {
    Ui form = ScoreForm.draw(session, view(session), refuses);
    if (!session.shows(Part.FAMILY)) {
      return form == null ? null : div("question", form);
    }
    Family family = session.state().query().family();
    return div(
        "question",
        room.narrow() ? FamilyPicker.list(family) : families.tiles(family),
        definition(session, true),
        form);
  }

  private Ui definition(Session session, boolean choosesLoops) {
    return families.definition(session, view(session).example(session), choosesLoops);
  }

  private @Nullable Ui topBar(Session session, Room room, @Nullable Ui toggle) {
    boolean tabbed = session.shows(Part.TOOLS) && !(room.narrow() && session.shows(Part.DIALOG));
    return !tabbed && toggle == null
        ? null
        : div("top-bar", tabbed ? tabs(session) : null, toggle, toolbar.tools(session, room));
  }

  /** The tabs that choose the view. While something else has the stage, no tab is selected. */
  private Ui tabs(Session session) {
    boolean inDialog = session.shows(Part.DIALOG);
    View current = session.shows(Part.WHY) || inDialog ? null : session.state().view();
    return tabs.get(
        () ->
            choice(
                "tabs",
                "View",
                Option.each(
                    List.of(View.values()),
                    current,
                    view ->
                        inDialog
                            ? new ChooseAndClose(new Choose<>(Setting.VIEW, view))
                            : new Choose<>(Setting.VIEW, view))),
        current,
        inDialog);
  }

  private @Nullable Ui about(Session session, Room room, StageView.Drawn drawn) {
    Ui reasons = session.shows(Part.REASONS) ? why.draw(session) : null;
    Ui own = drawn.about().get();
    Ui options = reasons == null ? options(session, room) : null;
    boolean optionsFirst = panels.of(session.state().view()).isLong();
    return reasons == null && own == null
        ? null
        : div("stack tight", reasons, optionsFirst ? options : own, optionsFirst ? own : options)
            .with("data-key", reasons != null ? "why" : session.state().view().id());
  }

  /** The ways to change the tournament on stage, or how it is shown. */
  private @Nullable Ui options(Session session, Room room) {
    PageState state = session.state();
    if (!session.shows(Part.TOOLS)) {
      return null;
    }
    boolean changeable = view(session).offersChanges();
    return div(
        "row links",
        changeable && !session.shows(Part.EDIT)
            ? link("Edit games", new AndShowStage(new ToggleEditing()))
            : null,
        changeable || state.hasCompanion() ? companions(state) : null,
        room.narrow() && session.timeline() != null ? TransportBar.speed(state) : null);
  }

  private static @Nullable Ui companions(PageState state) {
    return !(state.subject() instanceof Tournaments tournaments)
            || tournaments.order() > Picture.LARGEST_DRAWN
        ? null
        : dropDown(
                "Also show",
                Option.each(
                    Arrays.stream(Beside.Kind.values())
                        .filter(kind -> kind.suits(tournaments.family(), tournaments.order()))
                        .toList(),
                    state.get(Setting.BESIDE).kind(),
                    kind -> new AndShowStage(new Choose<>(Setting.BESIDE, new Beside(kind, 0)))))
            .with("class", "plain link");
  }
}

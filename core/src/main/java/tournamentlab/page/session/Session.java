package tournamentlab.page.session;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tournamentlab.family.Family;
import tournamentlab.operation.Operation;
import tournamentlab.page.exercise.model.Practice;
import tournamentlab.page.homework.model.Desk;
import tournamentlab.page.homework.model.Homework;
import tournamentlab.page.host.model.HostScore;
import tournamentlab.page.host.model.Published;
import tournamentlab.page.host.model.Surroundings;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Query;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.FixedList;
import tournamentlab.support.Names;

/** All that one element knows. Immutable: actions make a new one, and views only read it. */
public final class Session {

  private PageState state;
  private Published published;
  private History history = History.EMPTY;
  private boolean typing;
  private String notice = "";
  private Playback playback = Playback.AT_REST;
  private @Nullable Timeline timeline;
  private Dialogs dialogs = Dialogs.CLOSED;
  private DeliveryStatus delivery = DeliveryStatus.NONE;
  private Jobs jobs = Jobs.NONE;
  private Embedding embedding = Embedding.UNREAD;
  private @Nullable Surroundings surroundings;
  private HostScore hostScore = HostScore.NONE;
  private @Nullable Homework homework;
  private Desk desk = Desk.EMPTY;
  private Inbox inbox = Inbox.EMPTY;
  private List<Effect> effects = List.of();
  private Activity activity = Activity.NONE;

  /**
   * What is on screen. It is worked out from the other fields when it is first asked for, so {@link
   * #copy} must not carry it over.
   */
  private @Nullable Display display;

  private Session(PageState state, Published published) {
    this.state = state;
    this.published = published;
  }

  /** The session of an element that has not read its attributes yet. */
  public static Session blank() {
    PageState state = PageState.of(Query.of(Family.ORDINARY, "", Names.NONE), Names.NONE);
    return new Session(state, new Published(state, state, false, 0, 0));
  }

  /**
   * A copy to modify. Fields are set only on a fresh copy, so a session never changes once it has
   * been handed out.
   */
  private Session copy() {
    Session copy = new Session(state, published);
    copy.history = history;
    copy.typing = typing;
    copy.notice = notice;
    copy.playback = playback;
    copy.timeline = timeline;
    copy.dialogs = dialogs;
    copy.delivery = delivery;
    copy.jobs = jobs;
    copy.embedding = embedding;
    copy.surroundings = surroundings;
    copy.hostScore = hostScore;
    copy.homework = homework;
    copy.desk = desk;
    copy.inbox = inbox;
    copy.effects = effects;
    copy.activity = activity;
    return copy;
  }

  public PageState state() {
    return state;
  }

  public Tournaments tournaments() {
    return state.tournaments();
  }

  public Published published() {
    return published;
  }

  /** An error to show above the pictures, or empty. */
  public String notice() {
    return notice;
  }

  public Playback playback() {
    return playback;
  }

  /**
   * The steps of the view, as they stood after the last action; null if there is nothing to play.
   */
  public @Nullable Timeline timeline() {
    return timeline;
  }

  public Dialogs dialogs() {
    return dialogs;
  }

  public DeliveryStatus delivery() {
    return delivery;
  }

  public Jobs jobs() {
    return jobs;
  }

  public Embedding embedding() {
    return embedding;
  }

  /** What the browser has said about the element's place; null while it is in no document. */
  public @Nullable Surroundings surroundings() {
    return surroundings;
  }

  public HostScore hostScore() {
    return hostScore;
  }

  /** The assignment that is being done, or null. */
  public @Nullable Homework homework() {
    return homework;
  }

  public Desk desk() {
    return desk;
  }

  public Inbox inbox() {
    return inbox;
  }

  /**
   * Whether the exercise on screen accepts work. It does not, for example, while a teacher is
   * reading a student's work, or while a worksheet is shown.
   */
  public boolean takesWork() {
    return homework == null ? mode() != Mode.WORKSHEET : homework.takesWork();
  }

  /** What the action under way has asked of the browser so far. */
  public List<Effect> effects() {
    return effects;
  }

  public Mode mode() {
    return display().mode();
  }

  public boolean shows(Part part) {
    return display().shows(part);
  }

  private Display display() {
    if (display == null) {
      display = new Display(this);
    }
    return display;
  }

  /** What is known of an operation that the session needs. */
  public <T> Answer<T> answerTo(Operation<T> operation) {
    Answer<T> answer = jobs.find(operation);
    return answer == null ? Answer.awaited(0, operation) : answer;
  }

  public <T> @Nullable T valueOf(Operation<T> operation) {
    return answerTo(operation).value();
  }

  /**
   * Moves to the next state, and records a step that Undo can take back. Use this for edits, such
   * as new scores, a flipped game or a move.
   */
  public Session recordingUndo(PageState next) {
    return replace(next, history.after(state));
  }

  /**
   * Like {@link #recordingUndo}, except that several calls in a row make a single step. Use this
   * for keystrokes, so that one Undo takes back a whole run of typing.
   */
  public Session mergingUndo(PageState next) {
    Session session = recordingUndo(next);
    if (typing) {
      session.history = history;
      session.published = published;
    }
    session.typing = true;
    return session;
  }

  /**
   * Moves to the next state without recording a step for Undo. Use this when the user is only
   * looking around, as in turning to another view or another step of the path.
   */
  public Session skippingUndo(PageState next) {
    Session session = filledIn(next);
    session.typing = false;
    return session;
  }

  /**
   * Moves to the next state, and empties the history of Undo and Redo. Use this for a state that
   * the host sets or restores.
   */
  public Session clearingUndo(PageState next) {
    return replace(next, History.EMPTY);
  }

  /**
   * Moves to a state in which a job has filled in something that was missing. The user did nothing,
   * so unlike {@link #skippingUndo} this does not end a run of keystrokes.
   */
  Session filledIn(PageState completed) {
    Session session = copy();
    session.state = completed;
    return session;
  }

  /**
   * Replaces the state and the history. This also clears the notice, pauses playback, and drops any
   * job that a click had requested for the old state.
   */
  private Session replace(PageState next, History newHistory) {
    Session session = skippingUndo(next);
    session.history = newHistory;
    session.published = published.edited();
    session.notice = "";
    session.playback = playback.stepped(0).paused();
    session.jobs = jobs.withRequest(null);
    return session;
  }

  /**
   * Whether Undo may take a step back in this history; for Redo, pass the reversed history. In an
   * exercise, Undo can take back work only until the exercise is solved, and it never leaves the
   * exercise.
   */
  private boolean mayGoBackIn(History direction) {
    PageState previous = direction.previous();
    Practice practice = state.practice();
    return previous != null
        && takesWork()
        && (practice == null
            || (!practice.exercise().solved() && practice.sameTask(previous.practice())));
  }

  public boolean canUndo() {
    return mayGoBackIn(history);
  }

  /**
   * Whether there is something to undo that leaves this setting as it is. A button that belongs to
   * one way of working must not lead out of it.
   */
  public boolean canUndoKeeping(Setting<?> setting) {
    PageState previous = history.previous();
    return previous != null && canUndo() && previous.get(setting).equals(state.get(setting));
  }

  public boolean canRedo() {
    return mayGoBackIn(history.reversed());
  }

  public Session undo() {
    PageState previous = history.previous();
    return previous != null && canUndo() ? replace(previous, history.undone(state)) : this;
  }

  public Session redo() {
    PageState next = history.reversed().previous();
    return next != null && canRedo()
        ? replace(next, history.reversed().undone(state).reversed())
        : this;
  }

  /**
   * Requests a job for a click, and applies {@code then} to its result. The request replaces any
   * earlier request. If the same job has failed or been cancelled before, it is tried again.
   */
  public <T> Session requesting(
      Operation<T> operation, boolean atOnce, BiFunction<Session, T, Session> then) {
    Jobs afresh =
        jobs.keeping(
            answer ->
                answer.running()
                    || answer.value() != null
                    || !answer.operation().equals(operation));
    return withJobs(afresh.withRequest(new Need<>(operation, Need.Pace.atOnceIf(atOnce), then)))
        .withNotice("");
  }

  /** Opens a dialog and moves the focus into it; or, for null, closes the one that is open. */
  public Session showing(@Nullable Dialog dialog) {
    if (dialog == dialogs.shown()) {
      return this;
    }
    Session session = withDialogs(dialogs.showing(dialog)).withDelivery(DeliveryStatus.NONE);
    return dialog == null ? session : session.asking(browser -> browser.focus(dialog, true));
  }

  /**
   * Closes the dialog after the user has chosen something in it, and scrolls back to the top of the
   * lab. On a phone, a long dialog would otherwise leave the page scrolled past the result.
   */
  public Session closingDialog() {
    return dialogs.shown() == null ? this : showing(null).asking(Browser::showTop);
  }

  public Session asking(Effect effect) {
    Session session = copy();
    session.effects = FixedList.plus(effects, effect);
    return session;
  }

  public Activity activity() {
    return activity;
  }

  public Session withActivity(Activity done) {
    Session session = copy();
    session.activity = done;
    return session;
  }

  /** Forgets what belongs to the action under way: its effects, and the student's activity. */
  public Session afterAction() {
    Session session = withActivity(Activity.NONE);
    session.effects = List.of();
    return session;
  }

  public Session withPublished(Published next) {
    Session session = copy();
    session.published = next;
    return session;
  }

  public Session withPlayback(Playback next) {
    Session session = copy();
    session.playback = next;
    return session;
  }

  /**
   * The session with this timeline. Null means that there is nothing to play, so playback is
   * paused.
   */
  public Session withTimeline(@Nullable Timeline next) {
    Session session = copy();
    session.timeline = next;
    session.playback = next == null ? playback.paused() : playback;
    return session;
  }

  public Session withDialogs(Dialogs next) {
    Session session = copy();
    session.dialogs = next;
    return session;
  }

  public Session withDelivery(DeliveryStatus next) {
    Session session = copy();
    session.delivery = next;
    return session;
  }

  public Session withJobs(Jobs next) {
    Session session = copy();
    session.jobs = next;
    return session;
  }

  public Session withEmbedding(Embedding next) {
    Session session = copy();
    session.embedding = next;
    return session;
  }

  public Session withHostScore(HostScore next) {
    Session session = copy();
    session.hostScore = next;
    return session;
  }

  public Session withHomework(@Nullable Homework next) {
    Session session = copy();
    session.homework = next;
    return session;
  }

  public Session withDesk(Desk next) {
    Session session = copy();
    session.desk = next;
    return session;
  }

  public Session withInbox(Inbox next) {
    Session session = copy();
    session.inbox = next;
    return session;
  }

  public Session withSurroundings(@Nullable Surroundings next) {
    Session session = copy();
    session.surroundings = next;
    return session;
  }

  public Session withNotice(String next) {
    Session session = copy();
    session.notice = next;
    return session;
  }

  /** Where the lab's pages are. The element must be in a document. */
  public Site site() {
    return Site.of(embedding, Objects.requireNonNull(surroundings));
  }
}

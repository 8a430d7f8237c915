package tournamentlab.page.loop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.figure.Figure;
import tournamentlab.figure.Picture;
import tournamentlab.figure.Sentence;
import tournamentlab.operation.Operation;
import tournamentlab.page.host.HostAction;
import tournamentlab.page.host.HostAction.Connect;
import tournamentlab.page.host.HostAction.ReadAttributes;
import tournamentlab.page.host.model.Attribute;
import tournamentlab.page.host.model.Surroundings;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.session.Action;
import tournamentlab.page.session.Browser;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.JobAction.JobNews;
import tournamentlab.page.session.Session;
import tournamentlab.page.share.Export;
import tournamentlab.page.share.ShareAction.TakeExport;
import tournamentlab.page.stage.LabView;
import tournamentlab.page.state.PageState;
import tournamentlab.support.Ids;
import tournamentlab.support.Names;

/** An element without a DOM. It keeps the effects, and runs jobs and timers when told to. */
public final class FakeBrowser implements Loop.Shell {
  /** A call that was made to the browser. */
  record Call(String method, List<Object> arguments) {}

  record Address(boolean push, String fragment, String kept) {}

  static final Surroundings FRAMED =
      new Surroundings(
          "id",
          true,
          "https://example.org/lab/tournament-lab.js?v=1",
          "https://example.org/course/");

  final List<Call> calls = new ArrayList<>();
  final Map<Attribute, String> attributes = new HashMap<>();

  /** What the browser keeps between visits. */
  final Map<String, String> storage;

  /** How often the page has been drawn. */
  int drawings;

  private final List<Action> timers = new ArrayList<>();
  private final Browser recorder =
      (Browser)
          Proxy.newProxyInstance(
              Browser.class.getClassLoader(),
              new Class<?>[] {Browser.class},
              (proxy, method, arguments) -> {
                hear(
                    new Call(
                        method.getName(),
                        arguments == null ? List.of() : Arrays.asList(arguments)));
                return null;
              });
  private final Loop loop = new Loop(this);
  private final Engine engine =
      new Engine((ticket, status, packet) -> act(new JobNews(ticket, status, packet)));

  /** A connected element with attributes written as "name=value". */
  FakeBrowser(String... written) {
    this(new HashMap<>(), written);
  }

  FakeBrowser(Map<String, String> storage, String... written) {
    this.storage = storage;
    for (String attribute : written) {
      String[] parts = attribute.split("=", 2);
      attributes.put(Ids.parse(Attribute.values(), parts[0], "attribute"), parts[1]);
    }
    act(new ReadAttributes(Map.copyOf(attributes), ""), new Connect(FRAMED));
  }

  /** A connected element that has been given a state. */
  public static FakeBrowser showing(PageState state) {
    return new FakeBrowser().act(new HostAction.SetState(state, Map.of()));
  }

  /** A connected element with this member as A, and with a B of the lab's own choice. */
  public static FakeBrowser showing(Family family, Matrix member) {
    return showing(Examples.opening().withMember(family, member, Names.NONE));
  }

  /** A state as an element has it once it is set, with all that the page works out at once. */
  public static PageState completed(PageState state) {
    return new Update(new Views())
        .of(Session.blank(), new HostAction.SetState(state, Map.of()))
        .session()
        .state();
  }

  public FakeBrowser act(Action... actions) {
    Arrays.stream(actions).forEach(loop::dispatch);
    return this;
  }

  void set(Attribute name, String value) {
    attributes.put(name, value);
    act(new ReadAttributes(Map.copyOf(attributes), ""));
  }

  Session session() {
    return loop.session();
  }

  public PageState state() {
    return session().state();
  }

  public FakeBrowser finishJobs() {
    while (engine.busy()) {
      turn();
    }
    return this;
  }

  LabView view() {
    return loop.views().stageBuilder().view(session());
  }

  /** The tournament as the view draws it. */
  public Picture picture() {
    return view().picture(session());
  }

  /** What the view says under its figures. */
  public Sentence sentence() {
    return view().sentence(session());
  }

  /** The first of the figures that are shown large. */
  public Figure subject() {
    return loop.views().stageBuilder().build(session()).subject().get(0).figures().get(0);
  }

  /** The action that copies an export of what is on screen. */
  Action exporting(Export export) {
    return new TakeExport(
        new Views().stageBuilder().figure(session(), export.kind()), export, true);
  }

  void turn() {
    engine.turn(() -> false);
  }

  public void ringTimers() {
    List<Action> due = List.copyOf(timers);
    timers.clear();
    due.forEach(this::act);
  }

  /** The arguments of each call of one of {@link Browser}'s methods. */
  List<List<Object>> all(String method) {
    assertTrue(
        Arrays.stream(Browser.class.getMethods()).anyMatch(each -> each.getName().equals(method)));
    return calls.stream()
        .filter(call -> call.method().equals(method))
        .map(Call::arguments)
        .toList();
  }

  List<Address> addresses() {
    return all("writeAddress").stream()
        .map(given -> new Address(argument(given, 0), argument(given, 1), argument(given, 2)))
        .toList();
  }

  /** The texts that were copied or downloaded. */
  List<String> delivered() {
    return all("deliver").stream().map(given -> (String) given.get(1)).toList();
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Browser fixes the types.
  static <T> T argument(List<Object> arguments, int index) {
    return (T) arguments.get(index);
  }

  List<Map<String, Object>> fired(String type) {
    return all("fire").stream()
        .filter(given -> given.get(0).equals(type))
        .<Map<String, Object>>map(given -> argument(given, 1))
        .toList();
  }

  List<Map<String, Object>> posted(String subject) {
    return all("postToParent").stream()
        .<Map<String, Object>>map(given -> argument(given, 0))
        .filter(message -> message.get("subject").equals(subject))
        .toList();
  }

  List<Object> reportedScores() {
    return posted("SPLICE.reportScoreAndState").stream()
        .map(message -> message.get("score"))
        .toList();
  }

  @Override
  public void draw(Session session) {
    drawings++;
  }

  @Override
  public void perform(Effect effect) {
    effect.performBy(recorder);
  }

  private void hear(Call call) {
    calls.add(call);
    List<Object> given = call.arguments();
    switch (call.method()) {
      case "startJob" -> {
        // Through its message, as to a worker.
        Operation<?> operation = argument(given, 1);
        engine.start(argument(given, 0), Engine.read(operation.request()));
      }
      case "stopJob" -> engine.cancel(argument(given, 0));
      case "setTimer" -> timers.add(argument(given, 0));
      case "store" -> storage.put(argument(given, 0), argument(given, 1));
      case "recall" -> {
        String kept = storage.getOrDefault((String) given.get(0), "");
        Function<List<String>, Action> then = argument(given, 1);
        act(then.apply(kept.isEmpty() ? List.of() : List.of(kept)));
      }
      default -> {}
    }
  }
}

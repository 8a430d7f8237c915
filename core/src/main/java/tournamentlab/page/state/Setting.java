package tournamentlab.page.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import tournamentlab.family.MoveKind;
import tournamentlab.family.SamplingMethod;
import tournamentlab.figure.RankedBy;
import tournamentlab.io.json.Json;
import tournamentlab.io.json.JsonForms;
import tournamentlab.math.counting.ScoreVectors;
import tournamentlab.math.isomorphism.ClassSearch;
import tournamentlab.page.explore.model.ExploreTab;
import tournamentlab.page.facts.model.Fact;
import tournamentlab.page.switching.model.GamesShown;
import tournamentlab.page.switching.model.SwitchList;
import tournamentlab.support.Ids;
import tournamentlab.support.Limits;
import tournamentlab.support.Natural;
import tournamentlab.support.Streams;
import tournamentlab.support.Text;
import tournamentlab.support.Words;

/**
 * One choice that the user makes about what is on screen, such as the view or the speed.
 *
 * <p>Each setting is written to links and saved files as a named member. Except for the view and
 * the seed, the member is left out while the setting has its usual value. Declaring a setting here
 * is all it takes for links, Reload, Undo and embeds to keep it.
 */
public final class Setting<T> {
  /** The build step that stands for the finished tournament. */
  public static final int BUILT = -1;

  /** The settings declared so far. The constructor adds each setting, so none can be forgotten. */
  private static final List<Setting<?>> DECLARED = new ArrayList<>();

  /** Every setting, in the order of the declarations. */
  public static final List<Setting<?>> ALL = Collections.unmodifiableList(DECLARED);

  private static final int LONGEST_INDEX = 10_000;

  public static final Setting<Integer> SEED =
      whole("seed", 1, Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final Setting<View> VIEW = choice("view", View.values(), View.SWITCH);
  public static final Setting<Integer> BUILD_STEP =
      whole("buildStep", BUILT, BUILT, Integer.MAX_VALUE);
  public static final Setting<Beside> BESIDE =
      new Setting<>(
          "beside",
          Beside.NOTHING,
          value -> Beside.orNothing(Json.text(value, "beside")),
          Beside::id);
  public static final Setting<Boolean> WHY = flag("why");
  public static final Setting<Boolean> EDITING = flag("editing");
  public static final Setting<Boolean> PRESENTING = flag("presenting");
  public static final Setting<Front> FRONT = choice("front", Front.values(), Front.AUTO);

  /**
   * Whether the scores are shown as buttons, on which the user taps to pass a win from one player
   * to another. After the first tap, {@link #GIVER} is the player who gives the win, counted from
   * 1; otherwise it is 0.
   */
  public static final Setting<Boolean> ADJUSTING = flag("adjusting");

  public static final Setting<Integer> GIVER = whole("giver", 0, 0, Limits.PLAYERS);

  /** Which games Switch draws. */
  public static final Setting<GamesShown> GAMES =
      choice("games", GamesShown.values(), GamesShown.AUTO);

  /** Whether Switch answers "Why no fewer?", with the cycles side by side. */
  public static final Setting<Boolean> ARGUMENT = flag("argument");

  /** Whether the steps of Build, or the moves of Switch, are written out as a list. */
  public static final Setting<Boolean> LISTED = flag("listed");

  /**
   * The id of the paper's example that is on screen; empty for none. An unknown id names nothing.
   */
  public static final Setting<String> EXAMPLE =
      new Setting<>("example", "", value -> value instanceof String id ? id : "", id -> id);

  /** Whether long facts are written out. */
  public static final Setting<Boolean> IN_FULL = flag("inFull");

  public static final Setting<Speed> SPEED = choice("speed", Speed.values(), Speed.NORMAL);
  public static final Setting<SwitchList> LIST =
      choice("list", SwitchList.values(), SwitchList.PATH);

  /** The players that narrow the list of moves, counted from 0. */
  public static final Setting<List<Integer>> THROUGH =
      new Setting<>(
          "through",
          List.of(),
          value ->
              Streams.distinct(
                  Arrays.stream(JsonForms.players(value, "through"))
                      .filter(player -> player >= 0 && player < Limits.PLAYERS)
                      .boxed()),
          players -> players.stream().map(player -> player + 1).toList());

  public static final Setting<ExploreTab> TAB =
      choice("tab", ExploreTab.values(), ExploreTab.MEMBERS);

  /** The index, from 0, of the first member in the gallery. */
  public static final Setting<Natural> FIRST =
      new Setting<>("first", Natural.ZERO, Setting::index, Natural::toString);

  public static final Setting<SamplingMethod> METHOD =
      choice("method", SamplingMethod.values(), SamplingMethod.AUTO);

  /** The kinds of move that the switch graph leaves out. */
  public static final Setting<List<MoveKind>> OFF =
      new Setting<>(
          "off",
          List.of(),
          value ->
              Streams.distinct(
                  Json.list(value, "off").stream()
                      .map(kind -> MoveKind.of(Json.text(kind, "off")))),
          kinds -> kinds.stream().map(MoveKind::id).toList());

  /**
   * The number of players for which Explore lists all score vectors; 0 means as many players as the
   * tournament on screen has.
   */
  public static final Setting<Integer> VECTORS = whole("vectors", 0, 0, ScoreVectors.LARGEST_ORDER);

  public static final Setting<Fact> FACT = choice("fact", Fact.values(), Fact.NONE);

  public static final Setting<RankedBy> STANDINGS =
      choice("standings", RankedBy.values(), RankedBy.WINS);

  /** The player whose two-step wins Facts lights, counted from 1; 0 for none. */
  public static final Setting<Integer> PLAYER = whole("player", 0, 0, Limits.PLAYERS);

  /** Whether Facts draws the players in the order of the standings. */
  public static final Setting<Boolean> RANKED = flag("ranked");

  /** Whether the switch graph has a node for each isomorphism class. */
  public static final Setting<Boolean> MERGED = flag("merged");

  /** The index, from 0, of the first isomorphism class on show. */
  public static final Setting<Integer> FIRST_CLASS =
      whole("firstClass", 0, 0, ClassSearch.MOST_CLASSES);

  /** The settings that apply in an exercise. No others are saved with an exercise. */
  public static final List<Setting<?>> IN_EXERCISE = List.of(THROUGH, FRONT);

  private final String member;
  private final T usual;
  private final Function<Object, T> reader;
  private final Function<T, Object> writer;

  private Setting(String member, T usual, Function<Object, T> reader, Function<T, Object> writer) {
    this.member = member;
    this.usual = usual;
    this.reader = reader;
    this.writer = writer;
    DECLARED.add(this);
  }

  private static <E extends Enum<E>> Setting<E> choice(String member, E[] constants, E usual) {
    return new Setting<>(
        member,
        usual,
        value -> Ids.parse(constants, Json.text(value, member), member),
        Ids::written);
  }

  private static Setting<Integer> whole(String member, int usual, int least, int most) {
    return new Setting<>(
        member,
        usual,
        value -> Math.max(least, Math.min(most, Json.whole(value, member))),
        number -> number);
  }

  private static Setting<Boolean> flag(String member) {
    return new Setting<>(member, false, value -> Json.flag(value, member), on -> on);
  }

  private static Natural index(Object value) {
    String digits = Json.text(value, "first");
    if (!Text.isDigits(digits) || digits.length() > LONGEST_INDEX) {
      throw new IllegalArgumentException(
          "The member \"first\" must be the index of a member, not " + Words.quote(digits) + ".");
    }
    return Natural.parse(digits);
  }

  /** The setting's name in links and files. */
  public String member() {
    return member;
  }

  public T usual() {
    return usual;
  }

  /** Whether the setting is saved as a list. A link separates the items of a list with commas. */
  public boolean isList() {
    return usual instanceof List;
  }

  /**
   * The state with this setting read from a saved value. If the value is bad, this throws with a
   * message that names the member.
   */
  public PageState restore(PageState state, Object saved) {
    return state.with(this, reader.apply(saved));
  }

  /** The setting's value in a state, in the form in which it is written to JSON. */
  public Object save(PageState state) {
    return writer.apply(state.get(this));
  }
}

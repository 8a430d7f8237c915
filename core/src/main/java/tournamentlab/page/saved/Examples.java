package tournamentlab.page.saved;

import java.util.List;
import java.util.Map;
import tournamentlab.family.Family;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.page.state.Tournaments;
import tournamentlab.support.Text;

/**
 * The numeric examples of Brualdi and Fritscher, and a feasible and an infeasible vector per
 * family.
 */
public final class Examples {
  /** An example, with its state as the element's attributes would give it. */
  public record Example(String title, Map<String, String> members) {
    /** What links call it: its title up to the colon, such as "Example 2". */
    String id() {
      return Text.split(title, ':').get(0);
    }

    public PageState state() {
      return SavedState.restore(members).with(Setting.EXAMPLE, id());
    }
  }

  /** The title of the paper's example that a state shows; empty if it shows none. */
  public static String titleOf(PageState state) {
    String id = state.get(Setting.EXAMPLE);
    return id.isEmpty() || !(state.subject() instanceof Tournaments)
        ? ""
        : fromThePaper().stream()
            .filter(example -> example.id().equals(id))
            .map(Example::title)
            .findFirst()
            .orElse("");
  }

  private Examples() {}

  /** What the page opens on. Its path is written out, so that loading has no search to do. */
  public static PageState opening() {
    return new Example(
            "",
            Map.of(
                "from",
                "00100 10000 01010 11001 11100",
                "to",
                "01000 00100 10001 11100 11010",
                "moves",
                "aACBaCDE"))
        .state();
  }

  /** Moves are in the letters of {@code Packed}: the paper's □(7,5,3,1) is "eGECA". */
  public static List<Example> fromThePaper() {
    return List.of(
        new Example(
            "Example 1: a loopy tournament",
            Map.of("family", "loopy", "from", "01100 01101 00011 11001 10001", "view", "facts")),
        new Example(
            "Example 2: a Hankel tournament and H(T)",
            Map.of(
                "family",
                "hankel",
                "from",
                "00011 10001 11000 01100 00110",
                "view",
                "facts",
                "beside",
                "graph")),
        new Example(
            "Theorem 7: a loop is a win over an extra player",
            Map.of(
                "family",
                "loopy",
                "from",
                "0100 0111 1000 1011",
                "to",
                "0010 1011 0010 1011",
                "moves",
                "bABbCA",
                "beside",
                "expanded")),
        new Example(
            "H(T): the graph follows each switch",
            Map.of("family", "hankel", "scores", "2 2 2 2 2", "beside", "graph")),
        new Example(
            "Example 3: a skew-Hankel tournament",
            Map.of(
                "family", "skew-hankel", "from", "01000 00101 10001 10100 00010", "view", "facts")),
        new Example(
            "Example 13: the Hankel algorithm",
            Map.of(
                "family", "hankel", "scores", "1 2 2 3 4 4 5", "view", "build", "buildStep", "0")),
        new Example(
            "Example 16: three Hankel moves",
            Map.of(
                "family",
                "hankel",
                "from",
                "0000001 1000010 1100000 1110000 1111000 1011100 0111110",
                "to",
                "0100000 0011000 1000100 1010010 1101010 1110001 1111100",
                "moves",
                "eGECAcCBAdFDB",
                "lowerBound",
                "3")),
        new Example(
            "Example 17: a Hankel loopy tournament",
            Map.of(
                "family",
                "hankel-loopy",
                "from",
                "00011 11001 11100 01110 00110",
                "view",
                "facts")),
        new Example(
            "Example 19: skew-Hankel, seven players",
            Map.of(
                "family",
                "skew-hankel",
                "from",
                "0010000 1001001 0101011 1000001 1101010 1001001 0000100",
                "view",
                "facts")),
        new Example(
            "Example 25: the skew-Hankel algorithm",
            Map.of(
                "family",
                "skew-hankel",
                "scores",
                "2 2 4 2 4 2 2",
                "view",
                "build",
                "buildStep",
                "0")),
        new Example(
            "Example 29: one skew-Hankel move",
            Map.of(
                "family",
                "skew-hankel",
                "from",
                "00100 10001 01010 10001 00100",
                "to",
                "00010 10100 10001 00101 01000",
                "moves",
                "fACD")));
  }

  public static String vector(Family family, boolean feasible) {
    return switch (family) {
      case ORDINARY -> feasible ? "1 2 2 3 3 4" : "1 1 3 4 0 6";
      case LOOPY -> feasible ? "1 2 2 3 4" : "0 1 2 5 5";
      case HANKEL -> feasible ? "2 3 1 4 2 3" : "1 0 1 4 5 4";
      case HANKEL_LOOPY -> feasible ? "2 3 4 3 4 5 4" : "2 3 2 3 3 3 4";
      case SKEW_HANKEL -> feasible ? "2 3 4 3 3 4 3 2" : "1 0 5 5 0 1";
      case SKEW_HANKEL_LOOPY -> feasible ? "3 2 2 3 3 2" : "1 1 4 5 0 0";
      case SKEW_HANKEL_H_LOOPY -> feasible ? "2 4 3 2 4 3 3" : "2 3 3 3 2 4 3";
      case SKEW_HANKEL_DOUBLY_LOOPY -> feasible ? "3 4 3 3 2 3" : "3 4 3 3 3 2";
    };
  }
}

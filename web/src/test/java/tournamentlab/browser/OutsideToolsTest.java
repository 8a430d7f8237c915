package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.format.Format;
import tournamentlab.format.ReadOptions;
import tournamentlab.math.game.Board;
import tournamentlab.math.game.Games;
import tournamentlab.result.Reading;
import tournamentlab.result.UndecidedPairsException;
import tournamentlab.support.Ints;

/** Graphviz and nauty accept what we write, and we read what they write. */
@Tag("tools")
class OutsideToolsTest {
  private final TournamentLab library = new TournamentLab();
  private final Random random = new Random(1);
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void nautyReadsOurDigraph6(Family family) throws IOException {
    for (int n : new int[] {1, 5, 8, 62, 63, 100}) {
      Matrix member = Games.member(family, n, (i, j) -> random.nextBoolean());
      Files.writeString(folder.resolve("t.d6"), library.write("digraph6", family, member, null));
      String shown = Programs.run(folder, "nauty-showg", "-a", "-l0", "t.d6");
      assertTrue(shown.replace('\n', ' ').contains(member.toString()));
      for (String style : List.of("-a", "-A", "-e", "-d", "-l78")) {
        assertEquals(
            member,
            library.readMatrix(Programs.run(folder, "nauty-showg", style, "t.d6"), false).matrix(),
            style);
      }
    }
  }

  @Test
  void gentourngMeansTheSameInBothOfItsFormats() {
    String triangles = Programs.run(folder, "nauty-gentourng", "6");
    String digraph6 = Programs.run(folder, "nauty-gentourng", "-z", "6");
    for (int i = 0; i < 56; i++) {
      assertEquals(
          library.readMatrix(digraph6, ReadOptions.DEFAULT.withIndex(i)).matrix(),
          library.readMatrix(triangles, ReadOptions.DEFAULT.withIndex(i)).matrix());
    }
  }

  @ParameterizedTest
  @EnumSource
  void graphvizReadsOurDotAndKeepsNamesAsText(Family family) throws IOException {
    List<String> names = List.of("São Paulo", "a\"b", "c\\N", "<b>&amp;", "x -> y;");
    Matrix member = Games.member(family, 5, (i, j) -> random.nextBoolean());
    Files.writeString(folder.resolve("t.dot"), library.write("dot", family, member, names));
    String svg = Programs.run(folder, "dot", "-Tsvg", "t.dot");
    for (String text : List.of("São Paulo", "a&quot;b", "c\\N", "&lt;b&gt;&amp;amp;")) {
      assertTrue(svg.contains(">" + text + "</text>"), text + " is not in " + svg);
    }
    Reading again = library.readMatrix(Programs.run(folder, "dot", "-Tdot", "t.dot"), false);
    assertEquals(List.of(member, names), List.of(again.matrix(), again.names()));
  }

  /** One statement that gives the arc, in one of the grammar's many ways. */
  private String dotEdge(String winner, String loser) {
    return List.of(
            "W -> L",
            "W:p:n -> L:s;",
            "\"W\" -> {L} [color=red, weight=2]",
            "subgraph { W } -> subgraph { L; }",
            "L -> W [dir=back];",
            "{ edge [dir=back] L -> W }",
            "W -> L // L -> W\n",
            "/* L -> W */ W->L[label=\"L -> W\"][style=bold]",
            "\"\" + \"W\" -> <L>",
            "rank=same; W -> L\n# L -> W\n")
        .get(random.nextInt(10))
        .replace("W", winner)
        .replace("L", loser);
  }

  @Test
  void weSeeTheSameArcsAndLabelsInDotAsGraphvizDoes() throws IOException {
    for (int trial = 0; trial < 40; trial++) {
      StringBuilder dot =
          new StringBuilder(trial % 2 == 0 ? "strict DiGraph \"g\" {\n" : "digraph {\n");
      dot.append(
          "p0 [label=\"Red\\nOak\"] node [label=\"\\N!\"] p1, p2 p3 [label=\"a &amp; \\\"b\\\"\"]\np0 -> p1, p2 -> p3; p3 -> p0; p1 -> p2\n");
      for (int i = 4; i < 7; i++) {
        for (int j = 0; j < i; j++) {
          boolean wins = random.nextBoolean();
          dot.append(dotEdge("p" + (wins ? i : j), "p" + (wins ? j : i))).append('\n');
        }
      }
      Files.writeString(folder.resolve("t.dot"), dot.append("}\n"));
      Reading reading = library.readMatrix(dot.toString(), false);
      String arcs =
          Programs.run(
              folder,
              "gvpr",
              "-q",
              "E { if (aget($, \"dir\") == \"back\") print(head.name, tail.name); else print(tail.name, head.name); }",
              "t.dot");
      assertEquals(
          Board.matrix(7, (i, j) -> arcs.contains("p" + i + "p" + j)),
          reading.matrix(),
          dot.toString());
      assertEquals(
          List.of("Red Oak", "p1!", "p2!", "a & \"b\"", "p4!", "p5!", "p6!"), reading.names());
      assertTrue(Programs.run(folder, "dot", "-Tsvg", "t.dot").contains(">p4!</text>"));
    }
  }

  /** Chains of nodes, lists and subgraphs, which nest and are opened again by name. */
  private String dotStatements(int depth) {
    StringBuilder dot = new StringBuilder();
    for (int statements = 1 + random.nextInt(3); statements > 0; statements--) {
      for (int operands = 1 + random.nextInt(3); operands > 0; operands--) {
        String node = "p" + random.nextInt(30);
        dot.append(
                switch (random.nextInt(depth < 2 ? 8 : 5)) {
                  case 4 -> node + ", p" + random.nextInt(30);
                  case 5, 6 -> "{" + dotStatements(depth + 1) + "}";

                  case 7 -> "subgraph s" + operands + " {" + dotStatements(depth + 1) + "}";
                  default -> node;
                })
            .append(operands > 1 ? "->" : random.nextBoolean() ? ";" : " ");
      }
    }
    return dot.toString();
  }

  @Test
  void subgraphsHaveTheSameMembersAsInGraphviz() throws IOException {
    String nodes = IntStream.range(0, 30).mapToObj(i -> "p" + i).collect(Collectors.joining(" "));
    for (int trial = 0; trial < 150; trial++) {
      String dot = "strict digraph { " + nodes + " " + dotStatements(0) + "}\n";
      Files.writeString(folder.resolve("t.dot"), dot);
      List<String> arcs =
          Programs.run(folder, "gvpr", "-q", "E { print(tail.name, head.name); }", "t.dot")
              .lines()
              .toList();
      Matrix found;
      try {
        found = library.readMatrix(dot, true).matrix();
      } catch (UndecidedPairsException partial) {
        found = partial.decided();
      }
      assertEquals(
          Board.matrix(
              30,
              (i, j) ->
                  arcs.contains("p" + i + "p" + j)
                      && (i == j || !arcs.contains("p" + j + "p" + i))),
          found,
          dot);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"4^9", "2 3 3 3 4 4 4 5", "1 2 2 3 4 4 5"})
  void ourIsomorphismClassesAreThoseOfNauty(String text) throws IOException {
    int[] scores = library.readScores(text);
    int n = scores.length;
    String theirs =
        Programs.run(
                folder,
                "nauty-gentourng",
                "-q",
                "-z",
                "-d" + scores[0],
                "-D" + scores[n - 1],
                "" + n)
            .lines()
            .filter(
                line ->
                    Arrays.equals(
                        scores, Ints.sorted(library.readMatrix(line, false).matrix().scores())))
            .collect(Collectors.joining("\n", "", "\n"));
    String ours =
        library.isomorphismClasses(Family.ORDINARY, scores).stream()
            .map(each -> library.write(Format.DIGRAPH6, Family.ORDINARY, each.matrix(), null))
            .collect(Collectors.joining());
    assertEquals(canonical(theirs), canonical(ours));
  }

  private List<String> canonical(String digraph6) throws IOException {
    Files.writeString(folder.resolve("all.d6"), digraph6);
    return Programs.run(folder, "nauty-labelg", "-q", "all.d6").lines().sorted().toList();
  }
}

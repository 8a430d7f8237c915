package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.family.Matrix;
import tournamentlab.library.format.MatrixReader;
import tournamentlab.library.game.Games;
import tournamentlab.result.Reading;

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
      assertEquals(member, library.readMatrix(shown, false).matrix());
    }
  }

  @Test
  void gentourngMeansTheSameInBothOfItsFormats() {
    String triangles = Programs.run(folder, "nauty-gentourng", "6");
    String digraph6 = Programs.run(folder, "nauty-gentourng", "-z", "6");
    for (int i = 0; i < 56; i++) {
      assertEquals(
          MatrixReader.read(digraph6, false, i).matrix(),
          MatrixReader.read(triangles, false, i).matrix());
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
}

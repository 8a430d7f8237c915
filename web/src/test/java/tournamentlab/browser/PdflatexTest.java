package tournamentlab.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tournamentlab.TournamentLab;
import tournamentlab.family.Family;
import tournamentlab.figure.Exports;
import tournamentlab.figure.Highlight;
import tournamentlab.figure.Picture;
import tournamentlab.figure.TournamentFigure;
import tournamentlab.format.Format;
import tournamentlab.math.facts.FewestUpsets;
import tournamentlab.math.game.Games;
import tournamentlab.page.host.HostAction.SetState;
import tournamentlab.page.loop.Loop;
import tournamentlab.page.saved.Examples;
import tournamentlab.page.session.Effect;
import tournamentlab.page.session.Session;
import tournamentlab.page.stage.Exhibit;
import tournamentlab.page.state.Beside;
import tournamentlab.page.state.PageState;
import tournamentlab.page.state.Setting;
import tournamentlab.result.Reading;
import tournamentlab.support.Names;

/**
 * Every LaTeX and TikZ export goes through pdflatex, with no more than its own comments ask for.
 */
@Tag("tools")
class PdflatexTest {
  private static final List<String> SURNAMES =
      List.of(
          "Świątek",
          "Nguyễn",
          "α Centauri",
          "Featherstonehaugh",
          "O'Brien & Sons",
          "100% #1_b",
          "Müller-Lüdenscheidt",
          "Dvořák",
          "{x}^2~\\");

  @TempDir Path folder;

  private final Random random = new Random(4);

  private Picture picture(Family family, int n, Names names) {
    return Picture.of(family, Games.member(family, n, (i, j) -> random.nextBoolean()), names);
  }

  /** The log of a document that has these exports, and the preamble that they ask for. */
  private String compile(List<String> exports) throws IOException {
    String preamble =
        exports.stream()
            .flatMap(String::lines)
            .filter(line -> line.startsWith("% \\"))
            .map(line -> line.substring(2) + "\n")
            .collect(Collectors.joining());
    String body =
        exports.stream()
            .map(
                text ->
                    text.startsWith("% Goes inside")
                        ? "\\begin{equation*}\n" + text + "\\end{equation*}\n"
                        : text)
            .collect(Collectors.joining("\n"));
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{amsmath,tikz}\n"
            + preamble
            + "\\begin{document}\n"
            + body
            + "\\end{document}\n");
    // Its own output cuts UTF-8 characters in half.
    Programs.run(folder, "pdflatex", "-interaction=batchmode", "-halt-on-error", "paper.tex");
    return Files.readString(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1);
  }

  /** Every picture that the page can show beside this one, with the first move highlighted. */
  private static List<Picture> companions(Picture main) {
    Loop loop =
        new Loop(
            new Loop.Shell() {
              @Override
              public void draw(Session session) {}

              @Override
              public void perform(Effect effect) {}
            });
    PageState state = Examples.opening().withMember(main.family(), main.matrix(), main.names());
    List<Picture> companions = new ArrayList<>();
    for (Beside.Kind kind : Beside.Kind.values()) {
      loop.dispatch(new SetState(state.with(Setting.BESIDE, new Beside(kind, 0)), Map.of()));
      loop.views().stageBuilder().build(loop.session()).all().stream()
          .filter(exhibit -> exhibit.role() == Exhibit.Role.COMPANION)
          .forEach(
              exhibit -> companions.add(((TournamentFigure) exhibit.figures().get(0)).picture()));
    }
    assertFalse(companions.isEmpty());
    return companions;
  }

  @Test
  void everyExportOfEveryFamilyCompiles() throws IOException {
    List<String> exports = new ArrayList<>();
    for (Family family : Family.values()) {
      for (Picture plain :
          List.of(
              picture(family, 1, Names.NONE),
              picture(family, 6, Names.NONE),
              picture(family, 9, Names.of(SURNAMES)))) {
        Picture highlighted =
            plain.highlighting(
                highlights ->
                    highlights.game(
                        family, 0, plain.order() / 2, Highlight.MAIN, Highlight.MIRROR));
        Picture ranked = plain.rankedBy(FewestUpsets.of(plain.matrix()).finish());
        for (Format format : List.of(Format.LATEX, Format.TIKZ)) {
          exports.add(Exports.write(format, plain.matrix(), family, plain.names()));
          exports.add(Exports.write(format, highlighted));
          exports.add(Exports.write(format, ranked));
          companions(plain).forEach(companion -> exports.add(Exports.write(format, companion)));
        }
      }
    }
    assertFalse(compile(exports).contains("Missing character"));
  }

  @Test
  void aMatrixFitsTheLineUnlessItSaysOtherwiseAndReadsBack() throws IOException {
    List<String> exports = new ArrayList<>();
    for (int n = 2; n <= 50; n++) {
      List<String> surnames =
          IntStream.range(0, n)
              .mapToObj(i -> SURNAMES.get(i % 8) + (i < 8 ? "" : " " + i))
              .toList();
      for (Picture picture :
          List.of(
              picture(Family.ORDINARY, n, Names.NONE),
              picture(Family.ORDINARY, n, Names.of(surnames)))) {
        String text = Exports.write(Format.LATEX, picture);
        Reading back = new TournamentLab().readMatrix(text, false);
        assertEquals(picture.matrix(), back.matrix());
        assertEquals(picture.names().list(), back.names());
        assertTrue(n > 18 || !text.contains("Wider than a page"), text);
        exports.add(text.contains("Wider than a page") ? "" : text);
      }
    }
    assertFalse(compile(exports).contains("Overfull \\hbox"));
  }

  @Test
  void aLetterEitherPrintsOrIsSaidToNeedAnotherEngine() throws IOException {
    List<String> alone = new ArrayList<>();
    List<String> helped = new ArrayList<>();
    for (int c :
        IntStream.concat(IntStream.range(0xA1, 0x400), IntStream.range(0x1E00, 0x2040))
            .filter(Character::isDefined)
            .toArray()) {
      String text =
          Exports.write(
              Format.LATEX, picture(Family.ORDINARY, 1, Names.of(List.of("a" + (char) c))));
      if (!text.contains("LuaLaTeX")) {
        (text.contains("preamble") ? helped : alone).add(text);
      }
    }
    assertTrue(alone.size() > 180 && helped.size() > 200);
    assertFalse(compile(alone).contains("Missing character"));
    assertFalse(compile(helped).contains("Missing character"));
    assertTrue(
        Exports.write(Format.TIKZ, picture(Family.ORDINARY, 2, Names.of(List.of("北京", "b"))))
            .startsWith("% Needs LuaLaTeX"));
  }
}

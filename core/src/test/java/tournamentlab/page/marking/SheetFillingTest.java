package tournamentlab.page.marking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tournamentlab.page.marking.SubmissionsTest.marked;
import static tournamentlab.page.marking.SubmissionsTest.receipt;
import static tournamentlab.page.marking.SubmissionsTest.unpacked;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tournamentlab.page.marking.model.GradeSheet;
import tournamentlab.page.marking.model.SheetForm;

class SheetFillingTest {
  private static final Gradebook MOODLE =
      marked(
          unpacked(
              Archives.zip(
                  "Ash Elm_3_assignsubmission_file/r.txt", receipt("Ash Elm", 1),
                  "Ash Elm_4_assignsubmission_file/r.txt", receipt("Elm", 2),
                  "Zoë OHara_5_assignsubmission_file/r.txt", receipt("Zoe", 3),
                  "Fir Bay_6_assignsubmission_file/r.txt", "Sorry")));

  private static SheetFilling filling(byte[] sheet, Gradebook marks) {
    SheetForm form = SheetHabits.formFor(new GradeSheet("sheet.csv", sheet), SubmissionsTest.WEEK);
    return SheetFilling.of(form.outOf().isEmpty() ? form.withOutOf("100") : form, marks);
  }

  private static Gradebook byMail(String... names) {
    return marked(
        Submissions.inText(
            "the mail",
            IntStream.range(0, names.length)
                .mapToObj(at -> receipt(names[at], at + 1))
                .collect(Collectors.joining())));
  }

  /** In the sheet, each "{old|new}" is a cell before and after. Every other byte must come back. */
  private static void assertFills(String sheet, Charset charset, Gradebook marks) {
    String cell = "\\{(.*?)\\|(.*?)}";
    assertArrayEquals(
        sheet.replaceAll(cell, "$2").getBytes(charset),
        filling(sheet.replaceAll(cell, "$1").getBytes(charset), marks).file(),
        sheet);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void moodlesWorksheetTellsNamesakesApart(String charset) {
    assertFills(
        String.join(
            "\r\n",
            "\uFEFFIdentifier,\"Full name\",Grade,\"Maximum Grade\",\"Online text\"",
            "\"Participant 4\",\"Ash Elm\",{|4},10.00,\"<p>a, \"\"b\"\"\nc</p>\"",
            "\"Participant 3\",\"Ash Elm\",{7.00|2},10.00,=1+1",
            "\"Participant 6\",\"Fir Bay\",3.00,10.00,",
            "",
            "\"Participant 5\",\"Zoë O'Hara\",{\"\"|\"6\"},10.00, 007 "),
        Charset.forName(charset),
        MOODLE);
  }

  @Test
  void aSheetWithoutParticipantNumbersLeavesNamesakesToTheTeacher() {
    String sheet =
        "First name,Last name,ID number,Assignment: Week 3 (Real),Assignment: Week 30 (Real)\nAsh,Elm,4,-,-\nAsh,Elm,3,-,-\nZoë,O'Hara,,{-|60},-\n";
    assertFills(sheet, StandardCharsets.UTF_8, MOODLE);
    SheetFilling filling = filling(sheet.getBytes(StandardCharsets.UTF_8), MOODLE);
    assertEquals(
        List.of("Several rows fit", "Several rows fit", ""),
        filling.lines().stream().map(SheetFilling.Line::doubt).toList());
    SheetForm chosen =
        filling
            .form()
            .withRow(MOODLE.rows().get(0).student(), 1)
            .withRow(MOODLE.rows().get(1).student(), 2);
    assertEquals(
        List.of(1, 2, -1),
        SheetFilling.of(chosen, MOODLE).lines().stream().map(SheetFilling.Line::row).toList());
  }

  @Test
  void canvasAndBlackboardGiveTheirFullMarks() {
    assertFills(
        "Student,ID,Section,Week 3 (77)\n    Points Possible,,,25.00\n\"Elm, Ash\",17,A,{|5}\n\"Elm, Ash\",18,A,\n",
        StandardCharsets.UTF_8,
        marked(unpacked(Archives.zip("elmash_17_204_r.txt", receipt("Ash Elm", 1)))));
    assertFills(
        "\uFEFF\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Week 3 [Total Pts: 8 Score] 12\"\r\n\"Elm\"\t\"Ash\"\t\"aelm\"\t\"{|1.6}\"\r\n",
        StandardCharsets.UTF_16LE,
        marked(
            unpacked(
                Archives.zip(
                    "Week 3_aelm_attempt_2026-01-31-09-00-00_r.txt", receipt("aelm", 1)))));
  }

  @Test
  void aSpreadsheetsOwnHabitsAreKept() {
    assertFills(
        "sep=;\rName;Student ID;Grade;Max\rZoë Ng;1;{|1,5};7,5\rAsh Elm;s42;{|3};7,5\rFir Bay{|;;4,5}\r",
        Charset.forName("windows-1252"),
        byMail("NG Zoe", "S42", "Fir Bay"));
    assertFills("Name,Grade,Max\nAsh,{|\"1,5\"},\"7,5\"\n", StandardCharsets.UTF_8, byMail("Ash"));
    assertFills("Name,Grade,Max\nAsh,{|2000},10000\n", StandardCharsets.UTF_8, byMail("Ash"));
  }

  @Test
  void noMarkGoesToARowThatMerelyLooksLikeIt() {
    SheetFilling filling =
        filling(
            "Name,Quiz,Grade\nMay Lee,3,\nAsh Elm,5,\n".getBytes(StandardCharsets.UTF_8),
            byMail("Amy Lee", "Ash Elm", "Elm Ash", "Lee"));
    assertEquals(
        List.of(
            "No row has this name",
            "Another student fits the same row",
            "Another student fits the same row",
            "No row has this name"),
        filling.lines().stream().map(SheetFilling.Line::doubt).toList());
    assertEquals(
        List.of(),
        filling("Name,Quiz,Grade\nMay Lee,3,\n".getBytes(StandardCharsets.UTF_8), byMail("3"))
            .matched());
  }

  @Test
  void aColumnIsNotGuessedAmongSeveral() {
    assertEquals(
        "Choose the column that is to hold the marks.",
        filling("Name,Week 3 a,Week 3 b\nAsh,,\n".getBytes(StandardCharsets.UTF_8), byMail("Ash"))
            .obstacle());
  }

  @Test
  void theWorksheetsOnlineTextIsMarkedAsItsRowsStudents() {
    GradeSheet sheet =
        new GradeSheet(
            "s.csv",
            ("Identifier,Full name,Grade,Online text\nParticipant 3,Ash Elm,,\""
                    + receipt("Oak", 2)
                    + "\"\n")
                .getBytes(StandardCharsets.UTF_8));
    Gradebook.Row row = marked(SheetHabits.receiptsIn(sheet)).rows().get(0);
    assertEquals(
        List.of("Ash Elm", 0.4, "The receipt is under the name Oak"),
        List.of(row.student().name(), row.mark(), row.remark()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PK workbook | It is a workbook",
        "Name,Grade | It is not a table",
        "Name,\"Grade | A quotation mark in line 1"
      })
  void whatIsNoSheetIsRefusedWithItsCause(String text, String start) {
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> new GradeSheet("s.csv", text.getBytes(StandardCharsets.UTF_8)))
            .getMessage();
    assertTrue(message.startsWith(start), message);
  }
}

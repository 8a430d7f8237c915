package tournamentlab.page.marking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tournamentlab.family.Family;
import tournamentlab.math.counting.ClassCache;
import tournamentlab.operation.Packet;
import tournamentlab.page.homework.Handouts;
import tournamentlab.page.homework.Solver;
import tournamentlab.page.homework.model.Assignment;
import tournamentlab.page.homework.model.Progress;
import tournamentlab.page.homework.model.Receipt;
import tournamentlab.page.homework.model.Student;
import tournamentlab.page.loop.Engine;
import tournamentlab.page.marking.model.Inbox;
import tournamentlab.page.marking.model.Submission;
import tournamentlab.support.Text;

/** What course systems and mail programs hand a teacher, and whose marks come of it. */
class SubmissionsTest {
  static final Assignment WEEK = Solver.ofEachKind(Family.ORDINARY, 5);

  static String receipt(String name, int solved) {
    return Receipt.write(WEEK, Solver.progress(WEEK, name, solved));
  }

  private static String html(String text) {
    return "<p>" + Text.escapeXml(text).replace("\n", "<br>") + "</p>";
  }

  static List<Submission> unpacked(byte[] zip) {
    Unpack job = new Unpack(new Inbox.Archive("all.zip", zip));
    Unpack sent = (Unpack) Engine.read(job.request());
    return new Packet().put(job.answers(), sent.run(new ClassCache())).get(job.answers());
  }

  static Gradebook marked(List<Submission> submissions) {
    return new MarkReceipts(WEEK, submissions).run(new ClassCache());
  }

  private static List<String> rows(Gradebook marks) {
    return marks.rows().stream()
        .map(
            row ->
                (row.student().label()
                        + " "
                        + (row.hasMark() ? Progress.percent(row.mark(), 0) : "-")
                        + " "
                        + row.remark())
                    .strip())
        .toList();
  }

  @Test
  void inMoodlesArchiveEverySubmitterHasARow() {
    String damaged = receipt("Yew Box", 5).replaceFirst("TLAB2\n....", "TLAB2\n");
    Gradebook marks =
        marked(
            unpacked(
                Archives.zip(
                    "Zed Oak_1_assignsubmission_file/receipt.txt", receipt("zed", 5),
                    "Zed Oak_1_assignsubmission_onlinetext/onlinetext.html",
                        html(receipt("zed", 5)),
                    "Émile OHara_2_assignsubmission_file/", "",
                    "Émile OHara_2_assignsubmission_file/r.txt",
                        receipt("O'Hara, Emile", 2).getBytes(StandardCharsets.UTF_16LE),
                    "Émile OHara_2_assignsubmission_onlinetext/onlinetext.html",
                        "<html><body></body></html>",
                    "Ash Elm_3_assignsubmission_file_mine.txt", receipt("zed", 5),
                    "Fir Bay_4_assignsubmission_file/photo.JPG", new byte[] {-1, -40, -1},
                    "Ivy Rue_5_assignsubmission_onlinetext/onlinetext.html", "",
                    "Yew Box_6_assignsubmission_file/r.txt", damaged,
                    "Ash Elm_7_assignsubmission_file/work.zip",
                        Archives.zip(
                            "r.txt", receipt("Ash Elm", 1), "__MACOSX/._r.txt", new byte[9]),
                    "Rye Fig_8_assignsubmission_file/week.html", Handouts.page(WEEK, "'[TLAB'"))));
    assertEquals(
        List.of(
            "Ash Elm 100 The receipt is under the name zed",
            "Ash Elm 20",
            "Émile OHara 40",
            "Fir Bay - No receipt could be read in what was submitted",
            "Ivy Rue - No receipt",
            "Rye Fig - No receipt could be read in what was submitted",
            "Yew Box - The receipt is damaged",
            "Zed Oak 100 A receipt under the same name came from Ash Elm"),
        rows(marks));
    assertLinesMatch(
        List.of(
            "The file Fir Bay_4_assignsubmission_file/photo.JPG was not used. It could not be read.*",
            "The receipt of Yew Box .* It is damaged.*",
            "The file Rye Fig_8.* It is the homework's own page.*",
            "Ash Elm submitted a receipt under the name zed.*"),
        marks.notes());
  }

  @Test
  void canvasAndBlackboardNameTheirSubmittersToo() {
    Gradebook marks =
        marked(
            unpacked(
                Archives.zip(
                    "elmash_LATE_17_204_receipt.txt", receipt("Ash Elm", 1),
                    "bayfir_18_text.html", html(receipt("Ash Elm", 1)),
                    "Week 3_ivy_rue_attempt_2026-01-31-09-00-00_r.txt", receipt("Ivy Rue", 2),
                    "Week 3_ivy_rue_attempt_2026-01-31-09-00-00.txt",
                        "Name: Ivy Rue (ivy_rue)\r\nSubmission Field:\r\n",
                    "Week 3_oak_rue_attempt_2026-01-31-09-00-00.txt",
                        "Name: Oak Rue (oak_rue)\nSubmission Field:\n" + receipt("oak_rue", 3),
                    "receipt_2026_01_30_a.txt", receipt("Yew", 4),
                    "receipt_2026_01_31_b.txt", receipt("Zed", 5))));
    assertEquals(
        List.of(
            "bayfir 20 The receipt is under the name Ash Elm",
            "elmash 20 A receipt under the same name came from bayfir",
            "Ivy Rue 40",
            "Oak Rue 60",
            "Yew 80",
            "Zed 100"),
        rows(marks));
  }

  @Test
  void aReceiptThatIsSentAgainByMailJoinsItsSubmitter() {
    List<Submission> all = new ArrayList<>(Submissions.inText("the mail", receipt("Elm, Ash", 3)));
    all.addAll(
        unpacked(
            Archives.zip(
                "Ash Elm_3_assignsubmission_file/r.txt", receipt("Ash Elm", 3).substring(0, 90))));
    assertEquals(List.of("Ash Elm 60"), rows(marked(all)));
  }

  private static String part(String headers, byte[] body) {
    return "--b\r\n"
        + headers
        + "\r\nContent-Transfer-Encoding: base64\r\n\r\n"
        + Base64.getMimeEncoder().encodeToString(body)
        + "\r\n";
  }

  @Test
  void theTextAndHtmlOfAMailAreOneReceiptAndItsAttachmentsAreReadOrNamed() {
    String mail =
        "MIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\nContent-Type: text/plain\r\n\r\n"
            + receipt("Ash", 1)
            + "--b\r\nContent-Type: text/html\r\n\r\n"
            + html(receipt("Ash", 1))
            + "\r\n"
            + part(
                "Content-Type: text/plain; name=r.txt",
                ("\uFEFF" + receipt("Elm", 2)).getBytes(StandardCharsets.UTF_16LE))
            + part(
                "Content-Type: application/pdf;\r\n name=\"my work.pdf\"",
                "%PDF-1.7".getBytes(StandardCharsets.UTF_8))
            + "--b--\r\n";
    Gradebook marks = marked(Submissions.in("ash.eml", mail.getBytes(StandardCharsets.UTF_8)));
    assertEquals(List.of("Ash 20", "Elm 40"), rows(marks));
    assertLinesMatch(List.of("The file ash.eml/my work.pdf was not used.*"), marks.notes());
    assertEquals(
        2,
        marked(Submissions.inText("two mails", mail + mail)).notes().stream()
            .filter(note -> note.contains("is repeated"))
            .count());
  }

  @Test
  void aReceiptIsFoundInADocument() {
    String text = receipt("Ash", 3);
    byte[] outlook = ("\uCFD0\uE011" + text).getBytes(StandardCharsets.UTF_16LE);
    Map.of(
            "r.docx",
            Archives.zip(
                "word/document.xml",
                "<w:p><w:t>"
                    + text.replace("[", "[</w:t><w:t>").replace("\n", "</w:t></w:p><w:p><w:t>")
                    + "</w:t></w:p>"),
            "r.rtf",
            ("{\\rtf1 " + text.replace("\n", "\\par\r\n") + "}").getBytes(StandardCharsets.UTF_8),
            "r.msg",
            outlook,
            "r.txt",
            text.getBytes(StandardCharsets.UTF_16BE))
        .forEach(
            (name, bytes) ->
                assertEquals(List.of("Ash 60"), rows(marked(Submissions.in(name, bytes))), name));
  }

  @Test
  void twoReceiptsOfOneStudentCountTaskByTask() {
    Progress blank = Progress.of(WEEK, new Student("Ash", "")).at(4);
    String other =
        Receipt.write(
            WEEK, blank.with(blank.attempt().after(blank.attempt().task().exercise().solution())));
    assertEquals(
        List.of("Ash 60"), rows(marked(Submissions.inText("the mail", receipt("Ash", 2) + other))));
  }

  @Test
  void namesSortAsInARegister() {
    List<String> names =
        List.of(
            "ada",
            "Åke",
            "Dee",
            "Émile",
            "Eve",
            "Group 2",
            "Group 10",
            "Łukasz",
            "Mo",
            "Øyvind",
            "Zed",
            "Ярослав",
            "李");
    List<String> shuffled = new ArrayList<>(names);
    Collections.shuffle(shuffled, new Random(1));
    Gradebook marks =
        marked(
            Submissions.inText(
                "the mail",
                shuffled.stream().map(name -> receipt(name, 0)).collect(Collectors.joining())));
    assertEquals(names, marks.rows().stream().map(row -> row.student().name()).toList());
  }

  @Test
  void aDamagedArchiveIsNamedAndNeverGivesAnotherMark() {
    byte[] zip = Archives.zip("Ash Elm_3_assignsubmission_file/r.txt", receipt("Ash Elm", 3));
    assertLinesMatch(
        List.of("The file all.zip was not used. It is a zip file that is damaged or cut short.*"),
        marked(unpacked(Arrays.copyOf(zip, zip.length - 30))).notes());
    Random random = new Random(4);
    for (int trial = 0; trial < 1000; trial++) {
      byte[] damaged = zip.clone();
      damaged[random.nextInt(zip.length)] = (byte) random.nextInt(256);
      marked(unpacked(damaged)).marked().forEach(row -> assertEquals(0.6, row.mark()));
    }
  }

  /** The sizes and places are all in the fields of Zip64, as a writer that streams may put them. */
  @Test
  void anArchiveInZip64IsRead() {
    byte[] text = receipt("Ash", 3).getBytes(StandardCharsets.UTF_8);
    ByteBuffer zip = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
    zip.putInt(0x04034B50).put(new byte[26]).put(text);
    int directory = zip.position();
    zip.putInt(0x02014B50)
        .put(new byte[16])
        .putInt(-1)
        .putInt(-1)
        .putShort((short) 1)
        .putShort((short) 28)
        .put(new byte[10])
        .putInt(-1)
        .put((byte) 'r');
    zip.putShort((short) 1)
        .putShort((short) 24)
        .putLong(text.length)
        .putLong(text.length)
        .putLong(0);
    int longEnd = zip.position();
    zip.putInt(0x06064B50).put(new byte[44]).putLong(directory);
    zip.putInt(0x07064B50).putInt(0).putLong(longEnd).putInt(1);
    zip.putInt(0x06054B50).put(new byte[12]).putInt(-1).putShort((short) 0);
    assertEquals(
        List.of("Ash 60"), rows(marked(unpacked(Arrays.copyOf(zip.array(), zip.position())))));
  }
}

package tournamentlab.site;

import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;

/** Prints the address of the built page, and opens it if there is a desktop. */
public final class OpenPage {
  private OpenPage() {}

  /** Takes the path of the page. */
  public static void main(String[] arguments) {
    URI page = Path.of(arguments[0]).toAbsolutePath().normalize().toUri();
    System.out.println("Tournament Lab is ready: " + page);
    try {
      if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
        Desktop.getDesktop().browse(page);
      }
    } catch (IOException | LinkageError | java.awt.AWTError noBrowser) {
      System.out.println("No browser could be started. Open that address in one.");
    }
  }
}

package org.drumbridge.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private final StringWriter screen = new StringWriter();

  @Test
  void shouldDrawTheBatchsProgressAndClearItBeforeAMessage() {
    Terminal terminal = terminal(true);
    Progress progress = new Progress(2, terminal);

    progress.newShare().close();
    progress.newShare().accept(0.5);
    terminal.result("done");

    String shown = screen.toString();
    assertTrue(shown.endsWith("##........] 75%  1 of 2 files\r\u001b[Kdone\n"), shown);
  }

  @Test
  void shouldKeepALogFreeOfBarsAndOfControlCharactersInNames() {
    Terminal terminal = terminal(false);

    terminal.progress(0.5, 0, 1);
    terminal.result("two\nlines\u001b[2J.wav");

    assertEquals("two?lines?[2J.wav\n", screen.toString());
  }

  private Terminal terminal(boolean onScreen) {
    return new Terminal(new PrintWriter(screen), new PrintWriter(screen), onScreen, false);
  }
}

package dev.plomada.cli;

import java.io.PrintWriter;

/** A progress bar on standard error: redrawn in place on a terminal, and a line for each tenth in a log. */
final class Progress {
    private static final int FEWEST_SHOWN = 10;
    private static final int WIDTH = 30;

    private final PrintWriter messages;
    private final int total;
    private final boolean redraws;
    private int done;

    Progress(PrintWriter messages, int total, boolean redraws) {
        this.messages = messages;
        this.total = total;
        this.redraws = redraws;
    }

    void advance() {
        int steps = redraws ? 200 : 10;
        done++;
        if (total >= FEWEST_SHOWN && (long) done * steps / total != (done - 1L) * steps / total) {
            int filled = (int) ((long) done * WIDTH / total);
            messages.print("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total
                    + (redraws && done < total ? "\r" : "\n"));
            messages.flush();
        }
    }
}

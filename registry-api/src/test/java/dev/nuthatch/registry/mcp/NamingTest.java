package dev.nuthatch.registry.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamingTest {
    private static final List<List<String>> COMPONENTS = List.of(
            List.of("ButtonGroup", "acme-button-group", "button"),
            List.of("Button", "acme-button", "button"),
            List.of("DatePicker", "acme-date-picker", "date-picker"),
            List.of("Form.Item", "Form.Item", "form"),
            List.of("FormItem", "FormItem", "form-item"));

    @ParameterizedTest
    @CsvSource({
        "DatePicker,DatePicker",
        "acme-date-picker,DatePicker",
        "AcmeDatePicker,DatePicker",
        "<acme-date-picker>,DatePicker",
        "date picker,DatePicker",
        "button,Button",
        "FormItem,FormItem",
        "Form.Item,Form.Item",
        "Date,"
    })
    void aComponentIsFoundInAnySpelling(String wanted, String found) {
        assertThat(Spellings.best(wanted, COMPONENTS, names -> names)
                        .map(names -> names.get(0))
                        .orElse(null))
                .isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource({"DatePikcer,DatePicker", "picker,DatePicker", "acme-buton,Button", "Table,''", "?,''"})
    void aWrongNameHasNearOnes(String wanted, String near) {
        assertThat(String.join(" ", NearNames.of(wanted, COMPONENTS, names -> names)))
                .isEqualTo(near);
    }

    @ParameterizedTest
    @CsvSource({
        "1.2.0,1.2.0",
        "v1.2.0,1.2.0",
        "^1.2.0,1.10.0",
        "~1.2.0,1.2.3",
        "1,1.10.0",
        "1.2.x,1.2.3",
        "2.0.0-rc.1,2.0.0-rc.1",
        "preview-main,preview-main",
        "1.2.1,",
        "2,",
        "newest,",
        "99999999999999999999,"
    })
    void aRangeMeansItsHighestRelease(String wanted, String found) {
        assertThat(Spellings.version(wanted, List.of("2.0.0-rc.1", "1.10.0", "1.2.3", "1.2.0", "preview-main"))
                        .orElse(null))
                .isEqualTo(found);
    }

    @Test
    void aBlankArgumentIsNotGivenAndNoneHoldsANul() {
        Arguments arguments = new Arguments(Map.of("version", " ", "query", "a\0b", "code", "\n a"));

        assertThat(arguments.text(Parameter.VERSION)).isEmpty();
        assertThat(arguments.text(Parameter.QUERY)).contains("a b");
        assertThat(arguments.verbatim(Parameter.CODE)).isEqualTo("\n a");
    }
}

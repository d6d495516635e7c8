package dev.nuthatch.common.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ComponentPagesTest {
    @Test
    void aPrefixThatMostExportsShareIsIgnored() {
        assertThat(ComponentPages.match(
                        List.of("index", "components/button", "components/button-group", "components/fileInput"),
                        List.of("AcButtonGroup", "AcButton", "AcFileInput", "AcCard")))
                .isEqualTo(Map.of(
                        "components/button", List.of("AcButton"),
                        "components/button-group", List.of("AcButtonGroup"),
                        "components/fileInput", List.of("AcFileInput")));
    }

    @Test
    void aPageDocumentsAFamilyWithItsRootFirst() {
        assertThat(ComponentPages.match(
                        List.of("alert", "alert-dialog/index", "tabs"),
                        List.of("AlertDialogTitle", "AlertDialogRoot", "Alert", "TabPane", "Tab", "Tabs", "Table")))
                .isEqualTo(Map.of(
                        "alert", List.of("Alert"),
                        "alert-dialog/index", List.of("AlertDialogRoot", "AlertDialogTitle"),
                        "tabs", List.of("Tabs", "Tab", "TabPane")));
    }

    @Test
    void examplesAndGuidesYieldToTheComponentsFolder() {
        assertThat(ComponentPages.match(
                        List.of(
                                "checkbox",
                                "examples/checkbox-group",
                                "guides/dates",
                                "utilities/presence",
                                "components/checkbox"),
                        List.of("CheckboxRoot", "CheckboxGroup", "DateField", "Presence", "Slot")))
                .isEqualTo(Map.of(
                        "components/checkbox", List.of("CheckboxRoot", "CheckboxGroup"),
                        "utilities/presence", List.of("Presence")));
    }
}

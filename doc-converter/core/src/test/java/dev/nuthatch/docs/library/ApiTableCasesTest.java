package dev.nuthatch.docs.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.docs.ApiTable.Row;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTableCasesTest {
    private static final String TABLE = "\n| Name | Description |\n| - | - |\n| one | First |\n";

    @TempDir
    Path folder;

    private List<ApiTable> tables(String markdown) {
        return Converted.of(Converted.library(markdown), folder).tables();
    }

    @ParameterizedTest
    @CsvSource({
        "Prop,PROPS,Button",
        "Props,PROPS,Button",
        "Attributes,PROPS,Button",
        "属性,PROPS,Button",
        "Event,EVENTS,Button",
        "事件,EVENTS,Button",
        "FormItem Slots,SLOTS,FormItem",
        "FormItem插槽,SLOTS,FormItem",
        "acme-form-item Props,PROPS,FormItem",
        "Props（direction=vertical）,PROPS,Button",
        "Ref 方法 v4.1.6,METHODS,Button",
        "FormItem Ref,METHODS,FormItem",
        "Props 属性,PROPS,Button"
    })
    void theHeadingGivesTheKindAndTheComponent(String heading, Kind kind, String component) {
        assertThat(tables("# Button\n### " + heading + TABLE))
                .extracting(ApiTable::kind, ApiTable::component)
                .containsExactly(tuple(kind, component));
    }

    @ParameterizedTest
    @CsvSource({
        "### Props,Name,Button,false",
        "### Form Item Props,Name,FormItem,false",
        "### Button Range Props,Name,Button,true",
        "### Form Item Inline Mode Events,Name,FormItem,true",
        "### 通用属性,Name,Button,true",
        "### Slots,Attribute,Button,true",
        "## Events~### 参数,Name,Button,true"
    })
    void aTableThatMayBeAboutSomethingElseIsDoubtful(String headings, String column, String owner, boolean doubtful) {
        assertThat(tables(headings.replace('~', '\n') + TABLE.replace("Name", column)))
                .extracting(ApiTable::component, ApiTable::doubtful)
                .containsExactly(tuple(owner, doubtful));
    }

    @Test
    void aDoubtfulTableDescribesAComponentOnlyIfMostOfItsRowsAreMembers() {
        ApiTable table = tables("### Button Range Props" + TABLE + "| max-days | Second |\n| three | Third |")
                .get(0);

        assertThat(table.describes(List.of("one", "maxDays"))).isTrue();
        assertThat(table.describes(List.of("one", "size"))).isFalse();
    }

    @Test
    void aHeadingAboveCanNameTheComponent() {
        assertThat(tables("# Button\n## FormItem 表单项\n### Props" + TABLE + "## API\n### Slots" + TABLE))
                .extracting(ApiTable::component)
                .containsExactly("FormItem", "Button");
    }

    @Test
    void everyTableUnderAHeadingCounts() {
        assertThat(tables("## Props" + TABLE + "\nAnd:\n" + TABLE.replace("one", "two")))
                .flatExtracting(ApiTable::rows)
                .extracting(Row::name)
                .containsExactly("one", "two");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Options",
                "Column Props",
                "TableColumnProps",
                "Action 数据结构",
                "Custom Slots",
                "回调参数",
                "cell 回调参数",
                "事件参数",
                "Cell Slot Props"
            })
    void aTableOfFieldsIsNoPartOfTheApi(String heading) {
        assertThat(tables("## API\n### " + heading + "\n| Attribute | Description |\n| - | - |\n| one | First |"))
                .isEmpty();
    }

    @Test
    void themeVariablesAreNotPropsEvenUnderThatHeading() {
        assertThat(tables("## Props\n| 名称 | 默认值 |\n| - | - |\n| --x-color | _red_ |"))
                .singleElement()
                .extracting(ApiTable::kind, table -> table.rows().get(0).defaultValue())
                .containsExactly(Kind.CSS_VARIABLES, "red");
    }

    @Test
    void columnsMayComeInAnyOrderAndLiteralsKeepTheirCase() {
        assertThat(tables(
                                "## 属性\n| 默认值 | 类型 | 说明 | 参数 |\n| - | - | - | - |\n| `date` | `'date' \\| 'isoWeek'` | 单位 | unitName |")
                        .get(0)
                        .rows())
                .containsExactly(new Row(
                        "unit-name",
                        "单位",
                        "'date' | 'isoWeek'",
                        List.of("date", "isoWeek"),
                        "date",
                        false,
                        null,
                        false,
                        4));
    }

    @ParameterizedTest
    @CsvSource({"^3.5.0,model-value,update:modelValue", "^2.7.0,value,input"})
    void modelRowsArePropsWithTheirEvents(String vue, String prop, String event) {
        LibraryFixture library = Converted.library(
                        "## Props\n| Prop | Description |\n| - | - |\n| v-model | A |\n| v-model:file-list | B |")
                .edit("package.json", "^3.5.0", vue);

        assertThat(Converted.of(library, folder).tables())
                .extracting(
                        ApiTable::kind,
                        table -> table.rows().stream().map(Row::name).toList())
                .containsExactly(
                        tuple(Kind.PROPS, List.of(prop, "file-list")),
                        tuple(Kind.EVENTS, List.of(event, "update:fileList")));
    }

    @Test
    void badgesAndStrikesAreTakenOffTheName() {
        assertThat(tables(
                                "## Props\n| Prop | Description |\n| - | - |\n| show`v4.1.1` | A |\n| bubble(`>v4.0.0`) | B |\n| ~~old~~ | C |\n| new <Badge text=\"2.1.0\" /> | D |")
                        .get(0)
                        .rows())
                .extracting(Row::name, Row::since, Row::deprecated)
                .containsExactly(
                        tuple("show", "4.1.1", false),
                        tuple("bubble", "4.0.0", false),
                        tuple("old", null, true),
                        tuple("new", "2.1.0", false));
    }
}

package dev.nuthatch.layout;

import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;

/** One way of laying out a library. */
sealed interface Layout
        permits GeneralLayout, VarletLayout, NativeLayout, NutUi2Layout, NutUiLayout, NutUiReactLayout, VantLayout {

    /** Its name in {@code nuthatch.json}. */
    String name();

    boolean recognises(SourceTree source, Settings settings);

    Library read(SourceTree source, Settings settings);

    Conventions conventions(SourceTree source, Library library);
}

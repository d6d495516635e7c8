package dev.nuthatch.common.text;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mozilla.universalchardet.prober.distributionanalysis.Big5DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.CharDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCJPDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCKRDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.GB2312DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.SJISDistributionAnalysis;

/**
 * The multi-byte encodings of Chinese, Japanese and Korean. Most bytes that are valid in one are valid in others, so
 * each reading is scored by how frequent its characters are in its language, from juniversalchardet's tables. That
 * library's own verdict is not used, as it needs more text than a short comment has and never admits doubt.
 */
enum EastAsian {
    SIMPLIFIED_CHINESE("GB18030", GB2312DistributionAnalysis::new, 0.7, 0xb0, 0xd7),
    TRADITIONAL_CHINESE("x-windows-950", Big5DistributionAnalysis::new, 0.7, 0xa4, 0xc6),
    SHIFT_JIS("windows-31j", SJISDistributionAnalysis::new, 0.9, 0x88, 0x98),
    EUC_JP("EUC-JP", EUCJPDistributionAnalysis::new, 0.9, 0xb0, 0xcf),
    KOREAN("x-windows-949", EUCKRDistributionAnalysis::new, 0.97, 0xb0, 0xc8);

    private static final int FREQUENT_CHARACTERS = 512;
    private static final int EVERYDAY_CHARACTERS = 3000;
    /** How many times rarer than an everyday character any other is. */
    private static final int RARITY = 50;

    private static final int SAMPLE_CHARACTERS = 2000;
    private static final int CONCLUSIVE_CHARACTERS = 12;

    /**
     * @param score the logarithm of the reading's likelihood
     * @param plausible whether it looks like the language at all
     * @param conclusive whether there is too much of the language in it for an alphabet to be mistaken for it
     */
    record Reading(Charset charset, double score, boolean plausible, boolean conclusive) {}

    private enum Frequency {
        FREQUENT,
        EVERYDAY,
        RARE
    }

    private final Charset charset;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
    private final Supplier<CharDistributionAnalysis> table;
    /** The share of ordinary text that is made of the table's frequent characters. */
    private final double coverage;
    /** The lead bytes of the characters that the national standard ranks as everyday ones. */
    private final int firstLead;

    private final int lastLead;

    EastAsian(String charset, Supplier<CharDistributionAnalysis> table, double coverage, int firstLead, int lastLead) {
        this.charset = Charset.forName(charset);
        this.table = table;
        this.coverage = coverage;
        this.firstLead = firstLead;
        this.lastLead = lastLead;
    }

    /** One for each encoding in which the bytes are valid. */
    static List<Reading> readings(byte[] bytes) {
        return Arrays.stream(values())
                .flatMap(encoding ->
                        Optional.ofNullable(Encodings.strictly(bytes, encoding.charset)).map(encoding::read).stream())
                .toList();
    }

    private Reading read(String text) {
        CharDistributionAnalysis analysis = table.get();
        List<Frequency> characters = text.codePoints()
                .filter(c -> c > 0x7f)
                .limit(SAMPLE_CHARACTERS)
                .mapToObj(c -> frequency(c, analysis))
                .toList();
        int all = characters.size();
        int frequent = Collections.frequency(characters, Frequency.FREQUENT);
        int rare = Collections.frequency(characters, Frequency.RARE);
        double everyday = (1 - coverage) / EVERYDAY_CHARACTERS;
        double score = frequent * Math.log(coverage / FREQUENT_CHARACTERS)
                + (all - frequent - rare) * Math.log(everyday)
                + rare * Math.log(everyday / RARITY)
                + Math.log(prior(text));
        boolean plausible = rare * 10 <= all * 3
                && all > 1
                && (frequent * 4 >= all || (this == SIMPLIFIED_CHINESE && rare == 0 && frequent > 0));
        return new Reading(charset, score, plausible, frequent >= CONCLUSIVE_CHARACTERS && frequent * 5 >= all * 2);
    }

    /** Among component libraries GB18030 is by far the commonest of these, and EUC-JP without kana is all but unknown. */
    private double prior(String text) {
        if (this == EUC_JP && text.chars().noneMatch(EastAsian::isKana)) {
            return 0.1;
        }
        return this == SIMPLIFIED_CHINESE ? 10 : 1;
    }

    private static boolean isKana(int character) {
        return character >= 0x3041 && character <= 0x30fc;
    }

    private Frequency frequency(int character, CharDistributionAnalysis analysis) {
        byte[] bytes = Character.toString(character).getBytes(charset);
        boolean kana = (this == SHIFT_JIS || this == EUC_JP) && isKana(character);
        if (kana || "，。、：；！？（）「」“”…\u3000".indexOf(character) >= 0) {
            return Frequency.FREQUENT;
        }
        if (character > 0xffff || character == 0xfeff) {
            // Emoji and the byte-order mark, which only GB18030 has.
            return character == 0xfeff || character >> 12 == 0x1f ? Frequency.FREQUENT : Frequency.RARE;
        }
        if (bytes.length != 2) {
            return Frequency.RARE;
        }
        // The table is not public. The analysis is sure of a text that repeats one of its frequent characters.
        analysis.reset();
        for (int i = 0; i <= CharDistributionAnalysis.MINIMUM_DATA_THRESHOLD; i++) {
            analysis.handleOneChar(bytes, 0, bytes.length);
        }
        int lead = bytes[0] & 0xff;
        boolean extension = (this == SIMPLIFIED_CHINESE || this == KOREAN) && (bytes[1] & 0xff) < 0xa1;
        if (extension && this == SIMPLIFIED_CHINESE) {
            // GBK added the traditional characters here.
            Frequency traditional = TRADITIONAL_CHINESE.frequency(character, TRADITIONAL_CHINESE.table.get());
            return traditional == Frequency.FREQUENT ? Frequency.EVERYDAY : Frequency.RARE;
        }
        if (extension || lead < firstLead || lead > lastLead) {
            return Frequency.RARE;
        }
        return analysis.getConfidence() >= CharDistributionAnalysis.SURE_YES ? Frequency.FREQUENT : Frequency.EVERYDAY;
    }
}

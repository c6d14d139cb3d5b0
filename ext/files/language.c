// Each code page is scored by the bits that its language would need for the words: about -log2 of
// each character's share of such text. The fewest win, if by a clear margin.
#include "files/language.h"

#include "base/memory.h"
#include "text/utf8.h"

enum {
    MOST_WORDS = 200,
    LONGEST_WORD = 200,      // bytes
    LONGEST_CHANCE_WORD = 4, // a word of so few bytes may be valid UTF-8 by chance
    SHORTEST_RUSSIAN = 4     // letters; a lone shorter word could be in any script
};

// A character of n bits is about one in 2^n of such text.
enum {
    ASCII_BITS = 5,
    IMPOSSIBLE_BITS = 60,
    MARGIN_BITS = 4,        // the winner must be 16 times as likely as the next
    WESTERN_START_BITS = 6, // most files that are not UTF-8 are Western

    COMMON_BITS = 6, // of Western accents and signs, and of any byte in a script that we lack
    RARE_BITS = 11,
    ACCENT_RUN_BITS = 6, // more, for the third accent in a row

    CYRILLIC_SIGN_BITS = 7,
    CYRILLIC_OTHER_BITS = 14,
    CYRILLIC_MISFIT_BITS = 8,  // more, for a capital inside a word, or for touching a Latin letter
    CYRILLIC_CLUSTER_BITS = 2, // more, for two vowels or two consonants in a row

    ASIAN_WEATHER_BITS = 7, // of the signs and characters of dates and weather
    ASIAN_PLACE_BITS = 8,   // of those of places, and of kana
    HALF_WIDTH_KANA_BITS = 12,
    ASIAN_EVERYDAY_BITS = 13,
    ASIAN_RARE_BITS = 21,
    ASIAN_BESIDE_LATIN_BITS = 5 // more
};

enum { CYRILLIC_CAPITAL_A = 0x410, CYRILLIC_SMALL_A = 0x430, CYRILLIC_END = 0x450 };
enum { FIRST_KANA = 0x3041, LAST_KANA = 0x30FC };

static bool is_among(uint32_t code, const char *characters) {
    char character[UTF8_LONGEST + 1] = "";
    utf8_encode(code, character);
    return strstr(characters, character) != NULL;
}

// A character, and what stands around it.
typedef struct {
    uint32_t code, previous;
    unsigned char first, second; // its bytes; the second is 0 if it has one
    bool touches_latin;
    int run; // of characters that are not ASCII, up to this one
} Character;

static int western_bits(Character c) {
    static const char common[] = "áàâãäåæçéèêëíîïñóôõöøúùüßÁÂÃÄÅÇÉÊÍÑÓÔÕÖØÚÜ°²³µºª\xC2\xA0–—’“”·©";
    if (c.code == UTF8_REPLACEMENT)
        return IMPOSSIBLE_BITS;
    const int bits = is_among(c.code, common) ? COMMON_BITS : RARE_BITS;
    return c.run > 2 ? bits + ACCENT_RUN_BITS : bits;
}

static bool is_cyrillic(uint32_t code) {
    return code >= CYRILLIC_CAPITAL_A && code < CYRILLIC_END;
}

static uint32_t small_cyrillic(uint32_t letter) {
    return letter < CYRILLIC_SMALL_A ? letter + (CYRILLIC_SMALL_A - CYRILLIC_CAPITAL_A) : letter;
}

static bool is_cyrillic_vowel(uint32_t letter) {
    return is_among(small_cyrillic(letter), "аеиоуыэюя");
}

static int cyrillic_bits(Character c) {
    // The letters of Russian, from the most frequent down.
    static const struct {
        const char *letters;
        int bits;
    } ranks[] = {{"оеаинт", 3}, {"срвлкмд", 4}, {"пуяыьгзбч", 6}, {"йхжшюцщэфъ", 8}};
    if (!is_cyrillic(c.code))
        return is_among(c.code, "°№«»–ёіїє\xC2\xA0") ? CYRILLIC_SIGN_BITS : CYRILLIC_OTHER_BITS;
    int bits = c.touches_latin ? CYRILLIC_MISFIT_BITS : 0;
    for (size_t i = 0; i < COUNT_OF(ranks); i++)
        if (is_among(small_cyrillic(c.code), ranks[i].letters))
            bits += ranks[i].bits;
    if (!is_cyrillic(c.previous))
        return bits;
    if (c.code < CYRILLIC_SMALL_A && c.previous >= CYRILLIC_SMALL_A)
        bits += CYRILLIC_MISFIT_BITS;
    if (is_cyrillic_vowel(c.code) == is_cyrillic_vowel(c.previous))
        bits += CYRILLIC_CLUSTER_BITS;
    return bits;
}

// For each language, the characters of dates and weather, and then those common in names of places.
static const char *const japanese[] = {
    "年月日時分間気温度最高低平均合計全天射量照降水雨雪湿雲風速向圧地点観測所名番号品質情報緯経標晴"
    "曇",
    "東京大阪北南西山川田島本岡崎野福札幌仙台古屋那覇広松長宮金沢新潟神戸横浜鹿児熊青森秋盛形千葉"};
static const char *const chinese[] = {
    "年月日时分期间气温度最高低平均总辐射量照数降水雨雪相对湿云风速向压站点台区号名称纬经海拔太阳阴"
    "晴",
    "北京上南西东山州江广天津河安城市县省村镇中大小新长成都重庆武汉沙郑济青岛沈哈尔滨春吉林连石家庄"
    "原"
    "呼和浩特兰银川宁乌鲁木齐拉萨昆明贵福厦门杭苏合肥昌深圳口三亚香港湖湾华德化泉溪龙金宝兴永康定清"
    "黄红白黑头关源远阿克什格敦煌延桂柳丽波徐宜泰漠喀伊的观测场值据"};
static const char *const korean[] = {"년월일시분날짜간기온도최고저평균합계사량조강수우적설상대습전"
                                     "운풍속향압지점명번호관측소위경해발맑음흐림비",
                                     "서울부산주인천구광제원청포여춘릉동안남북양가나다라마바아자차"
                                     "파하거창군목통영진성속초철백령충추완순흑"
                                     "홍보은금임실정읍장흥봉화문덕의미밀함김세종당신중내연용곡현선"
                                     "태리면한국이는을에로골람공무문방과학교농업"};

// The three East Asian standards each put their everyday characters in a few rows.
static bool is_everyday(Character c, Encoding encoding) {
    if (encoding == ENCODING_JAPANESE)
        return c.first >= 0x88 && c.first <= 0x98;
    const int last_row = encoding == ENCODING_KOREAN ? 0xC8 : 0xD7;
    return c.second >= 0xA1 && c.first >= 0xB0 && c.first <= last_row;
}

static int asian_bits(Character c, Encoding encoding, const char *const common[2]) {
    if (is_among(c.code, "℃°％（）：／，、。・～㎡㎜㎝²　０１２３４５６７８９．－"))
        return ASIAN_WEATHER_BITS;
    const int beside_latin = c.touches_latin ? ASIAN_BESIDE_LATIN_BITS : 0;
    if (is_among(c.code, common[0]))
        return ASIAN_WEATHER_BITS + beside_latin;
    const bool is_kana =
        encoding == ENCODING_JAPANESE && c.code >= FIRST_KANA && c.code <= LAST_KANA;
    if (is_kana || is_among(c.code, common[1]))
        return ASIAN_PLACE_BITS + beside_latin;
    if (c.second == 0)
        return HALF_WIDTH_KANA_BITS;
    return (is_everyday(c, encoding) ? ASIAN_EVERYDAY_BITS : ASIAN_RARE_BITS) + beside_latin;
}

static int character_bits(Character c, Encoding encoding) {
    if (c.code == UNDECODED)
        return IMPOSSIBLE_BITS;
    switch (encoding) {
    case ENCODING_1252:
        return western_bits(c);
    case ENCODING_CYRILLIC:
        return cyrillic_bits(c);
    case ENCODING_JAPANESE:
        return asian_bits(c, encoding, japanese);
    case ENCODING_KOREAN:
        return asian_bits(c, encoding, korean);
    default:
        return asian_bits(c, encoding, chinese);
    }
}

static int bits_of(Span word, const CodePage *page) {
    int bits = 0;
    Character c = {0};
    for (size_t at = 0, size; at < word.length; at += size) {
        size = 1;
        c.previous = c.code;
        c.code = c.first = (unsigned char)word.text[at];
        c.run = c.first < 0x80 ? 0 : c.run + 1;
        if (c.first < 0x80) {
            bits += ASCII_BITS;
            continue;
        }
        c.code = code_page_decode(page, span_after(word, at), &size);
        c.second = size > 1 ? (unsigned char)word.text[at + 1] : 0;
        c.touches_latin = (c.previous < 0x80 && is_letter((char)c.previous)) ||
                          is_letter(span_first(span_after(word, at + size)));
        bits += character_bits(c, page->encoding);
    }
    return bits;
}

// For Greek, Arabic, Big5 and all the others, which must not pass for one of ours.
static int unknown_bits(Span word) {
    int bits = 0;
    for (size_t i = 0; i < word.length; i++) {
        const unsigned char byte = (unsigned char)word.text[i];
        if (byte < 0x80)
            bits += ASCII_BITS;
        else // Most code pages have their letters above 0xA0.
            bits += byte > 0xA0 ? COMMON_BITS : RARE_BITS;
    }
    return bits;
}

// The different words that are not UTF-8: a name on every row is no more evidence than on one.
// None if most words are UTF-8.
static size_t find_words(Span bytes, Span words[MOST_WORDS]) {
    size_t count = 0, legacy = 0, modern = 0;
    while (bytes.length > 0 && count < MOST_WORDS) {
        Span word = {bytes.text, 0};
        bool is_ascii = true;
        for (; word.length < bytes.length &&
               (unsigned char)word.text[word.length] >= LOWEST_SECOND_BYTE;
             word.length++)
            is_ascii &= (unsigned char)word.text[word.length] < 0x80;
        bytes = span_after(bytes, word.length ? word.length : 1);
        if (is_ascii)
            continue;
        bool is_new = utf8_valid_length(word.text, word.length) < word.length;
        legacy += is_new;
        modern += !is_new && word.length > LONGEST_CHANCE_WORD;
        for (size_t i = 0; i < count && is_new; i++)
            is_new = !span_equal(word, words[i]);
        if (is_new && word.length <= LONGEST_WORD)
            words[count++] = word;
    }
    return modern > legacy ? 0 : count;
}

Encoding language_encoding(Span bytes) {
    static const Encoding candidates[] = {ENCODING_1252, ENCODING_JAPANESE, ENCODING_KOREAN,
                                          ENCODING_CHINESE, ENCODING_CYRILLIC};
    Span words[MOST_WORDS];
    const size_t count = find_words(bytes, words);
    Encoding best = ENCODING_1252;
    int fewest = 0, next_fewest = INT32_MAX, western = 0;
    for (size_t i = 0; i < count; i++)
        fewest += unknown_bits(words[i]);
    for (size_t k = 0; k < COUNT_OF(candidates); k++) {
        CodePage page;
        if (!code_page_open(&page, candidates[k]))
            continue;
        int bits = candidates[k] == ENCODING_1252 ? -WESTERN_START_BITS : 0;
        for (size_t i = 0; i < count; i++)
            bits += bits_of(words[i], &page);
        code_page_close(&page);
        if (candidates[k] == ENCODING_1252)
            western = bits;
        if (bits < fewest) {
            next_fewest = fewest;
            fewest = bits;
            best = candidates[k];
        } else if (bits < next_fewest) {
            next_fewest = bits;
        }
    }
    if (best == ENCODING_1252)
        return ENCODING_WESTERN;
    const bool is_too_short =
        best == ENCODING_CYRILLIC && count == 1 && words[0].length < SHORTEST_RUSSIAN;
    if (next_fewest - fewest >= MARGIN_BITS && !is_too_short)
        return best;
    return western - fewest >= MARGIN_BITS ? ENCODING_UTF8 : ENCODING_WESTERN;
}

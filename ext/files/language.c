// Each code page is scored by the bits that its language would need for the words: about -log2 of
// each character's share of such text. The fewest win, if by a clear margin.
#include "files/language.h"

#include "base/memory.h"
#include "text/utf8.h"

enum { MOST_WORDS = 200, LONGEST_WORD = 200 };
enum { ASCII_BITS = 5, MARGIN_BITS = 4, WESTERN_START_BITS = 6, IMPOSSIBLE_BITS = 60 };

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
    const int bits =
        is_among(c.code, "áàâãäåæçéèêëíîïñóôõöøúùüßÁÂÃÄÅÇÉÊÍÑÓÔÕÖØÚÜ°²³µºª\xC2\xA0–—’“”·©") ? 6
                                                                                            : 11;
    return c.code == UTF8_REPLACEMENT ? IMPOSSIBLE_BITS : bits + (c.run > 2 ? 6 : 0);
}

static int cyrillic_bits(Character c) {
    const bool is_capital = c.code >= 0x410 && c.code < 0x430,
               follows_letter = c.previous >= 0x410 && c.previous < 0x450;
    const uint32_t small = is_capital ? c.code + 0x20 : c.code;
    if (small < 0x430 || small >= 0x450)
        return is_among(c.code, "°№«»–ёіїє\xC2\xA0") ? 7 : 14;
    const int bits = is_among(small, "оеаинт")      ? 3
                     : is_among(small, "срвлкмд")   ? 4
                     : is_among(small, "пуяыьгзбч") ? 6
                                                    : 8;
    const bool changes_case = follows_letter && is_capital && c.previous >= 0x430;
    const bool both_vowels_or_not =
        follows_letter &&
        is_among(small, "аеиоуыэюя") ==
            is_among(c.previous < 0x430 ? c.previous + 0x20 : c.previous, "аеиоуыэюя");
    return bits + (changes_case ? 8 : 0) + (both_vowels_or_not ? 2 : 0) + (c.touches_latin ? 8 : 0);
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
static int asian_bits(Character c, Encoding encoding) {
    const bool is_japanese = encoding == ENCODING_JAPANESE, is_korean = encoding == ENCODING_KOREAN;
    const char *const *common = is_japanese ? japanese : is_korean ? korean : chinese;
    if (is_among(c.code, "℃°％（）：／，、。・～㎡㎜㎝²　０１２３４５６７８９．－"))
        return 7;
    const int beside_latin = c.touches_latin ? 5 : 0;
    if (is_among(c.code, common[0]))
        return 7 + beside_latin;
    if (is_among(c.code, common[1]) ||
        (is_japanese && c.code >= 0x3041 && c.code <= 0x30FC)) // or kana
        return 8 + beside_latin;
    if (c.second == 0)
        return 12; // half-width kana
    const bool is_everyday =
        is_japanese ? c.first >= 0x88 && c.first <= 0x98
                    : c.second >= 0xA1 && c.first >= 0xB0 && c.first <= (is_korean ? 0xC8 : 0xD7);
    return (is_everyday ? 13 : 21) + beside_latin;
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
        bits += c.code == UNDECODED                   ? IMPOSSIBLE_BITS
                : page->encoding == ENCODING_1252     ? western_bits(c)
                : page->encoding == ENCODING_CYRILLIC ? cyrillic_bits(c)
                                                      : asian_bits(c, page->encoding);
    }
    return bits;
}

// For Greek, Arabic, Big5 and all the others, which must not pass for one of ours.
static int unknown_bits(Span word) {
    int bits = 0;
    for (size_t i = 0; i < word.length; i++) {
        const unsigned char byte = (unsigned char)word.text[i];
        bits += byte < 0x80 ? ASCII_BITS : byte <= 0xA0 ? 11 : 6;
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
        for (; word.length < bytes.length && (unsigned char)word.text[word.length] >= 0x40;
             word.length++)
            is_ascii &= (unsigned char)word.text[word.length] < 0x80;
        bytes = span_after(bytes, word.length ? word.length : 1);
        if (is_ascii)
            continue;
        bool is_new = utf8_valid_length(word.text, word.length) < word.length;
        legacy += is_new;
        modern += !is_new && word.length > 4; // a shorter one may be UTF-8 by chance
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
        western = candidates[k] == ENCODING_1252 ? bits : western;
        next_fewest = bits < fewest ? fewest : bits < next_fewest ? bits : next_fewest;
        best = bits < fewest ? candidates[k] : best;
        fewest = bits < fewest ? bits : fewest;
    }
    const bool is_clear = next_fewest - fewest >= MARGIN_BITS &&
                          (best != ENCODING_CYRILLIC || count > 1 || words[0].length > 3);
    if (best != ENCODING_1252 && is_clear)
        return best;
    return best != ENCODING_1252 && western - fewest >= MARGIN_BITS ? ENCODING_UTF8
                                                                    : ENCODING_WESTERN;
}

// Splits text into words here, and not in the database, so that a search finds the same on both.

const ASCII = /^[\0-\x7f]*$/

/** Accents of Latin, Greek and Cyrillic, the optional vowels of Hebrew and Arabic, and what is never seen. */
const IGNORED =
  // eslint-disable-next-line no-misleading-character-class -- each mark is meant alone
  /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u0640\u064b-\u065f\u0670\p{Emoji_Modifier}]|(?!\u200b)\p{Default_Ignorable_Code_Point}/gu

/** Characters that Unicode does not decompose, and what people type in their place. */
const PLAIN: Readonly<Record<string, string>> = {
  ...{ ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ð: "d", þ: "th", ł: "l", ı: "i", ς: "σ" },
  ...{ "’": "'", ʼ: "'", "\u2010": "-", ی: "ي", ک: "ك" },
}
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join("")}]`, "g")

/** Text without case, accents or differences of width. */
export const fold = (text: string): string =>
  ASCII.test(text)
    ? text.toLowerCase()
    : text
        .replace(/[™®©]/g, " ")
        .normalize("NFKD")
        .toLowerCase()
        .replace(IGNORED, "")
        .replace(NOT_PLAIN, (character) => PLAIN[character]!)
        .normalize("NFC")

/** Scripts that put no spaces between words, and Korean, which joins endings to them. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]`
const EMOJI = String.raw`\p{Regional_Indicator}{2}|\p{Extended_Pictographic}`
const LETTER = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}])`
const JOINER = String.raw`(?:['-]|(?<=\d)\.(?=\d))`

const ANY_WORD = new RegExp(`(${UNSPACED}+)|${EMOJI}|${LETTER}+(?:${JOINER}${LETTER}+)*`, "gu")
const ASCII_WORD = new RegExp(`[a-z0-9]+(?:${JOINER}[a-z0-9]+)*`, "g")

/** The words of some text. */
export interface Words {
  /** Words that stand apart, such as `crash`, `can't`, `wi-fi`, `v2.1` and an emoji. */
  readonly spaced: ReadonlyArray<string>
  /** Runs of characters in which a word may begin anywhere. */
  readonly unspaced: ReadonlyArray<string>
}

/** Splits text into folded words. */
export const wordsOf = (text: string): Words => {
  if (ASCII.test(text)) return { spaced: text.toLowerCase().match(ASCII_WORD) ?? [], unspaced: [] }
  const spaced: Array<string> = []
  const unspaced: Array<string> = []
  for (const [word, run] of fold(text).matchAll(ANY_WORD)) (run ? unspaced : spaced).push(word)
  return { spaced, unspaced }
}

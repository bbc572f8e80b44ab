import fc from "fast-check"
import { expect, it } from "vitest"
import { termsOf } from "../../src/store/search/terms.js"
import { commentOf, type NewDatabase, open, range } from "./stores.js"

/** A comment, the searches that find it and no other, and some that come close but find nothing. */
const CASES: Array<[comment: string, found: Array<string>, missed?: Array<string>]> = [
  [
    "It crashes on start",
    ["crash", "CRASHES", "start cra", '"crash"', "crash*", "-crash"],
    ["rash", "crash never"],
  ],
  ["Das Café in der Straße", ["cafe", "CAFÉ", "cafe\u0301", "strasse", "STRAẞE", "ｃａｆｅ"]],
  ["Ứng dụng bị lỗi đăng nhập", ["loi", "dang nhap"]],
  ["Ещё одна ОШИБКА", ["еще", "ошибк"]],
  ["Λάθος κωδικός", ["ΛΑΘΟΣ", "κωδικ"]],
  ["İstanbul ışık", ["istanbul", "IŞIK"]],
  ["مُشْكِلَة كبيرة", ["مشكلة"]],
  ["ऐप बहुत धीमा है", ["धीमा"], ["धूम"]],
  ["这个应用在iPad上总是崩溃了", ["崩溃", "崩", "总是崩溃", "ipad", "应用 崩溃"], ["溃崩"]],
  ["アプリがすぐ落ちるバグ", ["落ちる", "アプリ", "ﾊﾞｸﾞ"], ["ハク"]],
  ["東京と京都", ["京都"], ["東京都"]],
  ["แอปค้างบ่อยมาก", ["ค้าง", "บ่อย"]],
  ["앱이 자꾸 오류가 나요", ["오류", "앱"], ["오리"]],
  ["Love❤️👍🏽🇫🇷", ["❤", "👍", "👍🏻", "🇫🇷", "love"], ["👎", "🇷🇫"]],
  ["I can’t join Wi-Fi since v2.1.3", ["can't", "cant", "wi-fi", "wifi", "wi fi", "v2.1", "2.1.3"], ["v2.3"]],
  ["L'application gèle", ["application", "l’application"]],
  [
    "Salt AND pepper, NOT near",
    ["AND", "NOT near", "NEAR(salt pepper)", "salt & pepper:*"],
    ["salt OR sugar"],
  ],
  ["100% sure???", ["%", "???"], ["_", "\\", "\0"]],
  [`${"long".repeat(20)}est`, ["long".repeat(20)], [`${"long".repeat(20)}er`]],
]

export const searchContract = (newDatabase: NewDatabase): void => {
  it("searches in any language", async () => {
    const { add, ids } = await open(newDatabase())
    await add(...CASES.map(([comment]) => commentOf(comment, { comment })))
    for (const [comment, found, missed = []] of CASES) {
      for (const search of found) expect.soft(await ids({ search }), search).toEqual([comment])
      for (const search of missed) expect.soft(await ids({ search }), search).toEqual([])
    }
    expect(await ids({ search: " " })).toHaveLength(CASES.length)
  })

  it("finds any text by itself", async () => {
    const { add, ids } = await open(newDatabase())
    const signs = fc.constantFrom(..."\"'*^-.:(){}&|!\\ aZ19é崩ก😀", "OR", "\u0301")
    const text = fc.oneof(fc.string({ unit: signs }), fc.string({ unit: "grapheme" }))
    const texts = fc.sample(text, { seed: 1, numRuns: 150 })
    for (const [index, comment] of texts.entries()) {
      await add(commentOf(`${index}`, { comment }))
      expect((await ids({ search: comment }))[0], comment).toBe(`${index}`)
    }
  })

  it("finds a rare word behind many comments on the first page", async () => {
    const { add, ids } = await open(newDatabase())
    await add(...range(1200).map((n) => commentOf(`${n}`, { comment: `order${10_000 + n}` })))
    expect(await ids({ search: "order10000", status: "open" })).toEqual(["0"])
  })

  it("tells apart words that have the same hash", async () => {
    const [costarring, liquid] = ["costarring", "liquid"].map((comment) => commentOf(comment, { comment }))
    expect(termsOf({ ...costarring!, status: "open" }).at(-1)).toBe(
      termsOf({ ...liquid!, status: "open" }).at(-1),
    )
    const { add, ids } = await open(newDatabase())
    await add(costarring!, liquid!)
    expect(await ids({ search: "liquid" })).toEqual(["liquid"])
  })
}

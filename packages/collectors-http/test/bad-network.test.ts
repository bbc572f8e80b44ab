import fc from "fast-check"
import { testCollector } from "@amplify/testing"
import { expect, it } from "vitest"
import { appOnNetwork, type Condition } from "./network.js"

const mishap = fc.constantFrom<Condition | "reload" | "wait">(
  "working",
  "offline",
  "losing replies",
  503,
  "reload",
  "wait",
)
const mishaps = fc.array(mishap, { maxLength: 2 })

const showing = fc.record({
  rating: fc.integer({ min: 1, max: 5 }),
  end: fc.constantFrom("leave", "decline", "agree", "agree and cancel", "agree and reload while sending"),
  beforeRating: fc.array(
    mishap.filter((each) => each !== "reload"),
    { maxLength: 2 },
  ),
  whileTyping: mishaps,
  afterwards: mishaps,
})

it("through reloads, outages and lost replies, each showing's last report is true and each comment arrives once", () =>
  fc.assert(
    fc.asyncProperty(fc.array(showing, { minLength: 1, maxLength: 4 }), async (showings) => {
      const { app, network, posts, waiting } = appOnNetwork({ positive: [testCollector("store", true)] })
      const suffer = async (all: Array<Condition | "reload" | "wait">) => {
        for (const each of all) {
          if (each === "reload") await app.restart()
          else if (each === "wait") await app.pass(10_000)
          else network.condition = each
        }
      }

      /** Gives the outcome that the user's actions should be reported with. */
      const act = async ({ rating, end, whileTyping }: (typeof showings)[number], comment: string) => {
        await app.answer({ answer: rating >= 4 ? "positive" : "critical", rating })
        if (end === "leave") return "pending"
        await app.answer(end === "decline" ? "decline" : "agree")
        if (end === "decline") return "declined"
        if (rating >= 4) return "review"
        await app.answer({ answer: "edit", comment })
        await suffer(whileTyping)
        await app.prompt()
        expect(app.state).toMatchObject({ step: "comment", comment, rating })
        if (end === "agree and cancel") return app.answer("dismiss").then(() => "dismissed")
        if (end === "agree") return app.answer("send").then(() => "feedback")
        void app.amplify.answer("send")
        await app.restart()
        // A user who finds the comment still in its box sends it again.
        await app.amplify.open("critical")
        await app.answer(app.state.comment ? "send" : "dismiss")
        return "feedback"
      }

      const expected = { results: [] as Array<object>, comments: [] as Array<object> }
      for (const [index, each] of showings.entries()) {
        await app.prompt()
        const { id } = app.results.at(-1)!
        await suffer(each.beforeRating)
        const outcome = await act(each, `Comment ${index}`)
        expected.results.push({ id, rating: each.rating, outcome })
        if (outcome === "feedback") expected.comments.push({ comment: `Comment ${index}`, showingId: id })
        await suffer([...each.afterwards, "reload"])
      }
      network.condition = "working"
      await app.restart()
      await expect.poll(() => [...waiting("results"), ...waiting("outbox")]).toEqual([])
      await app.close()

      const lastReports = new Map(posts.results.map((result) => [result.id, result]))
      expect(expected.results.map(({ id }) => lastReports.get(id))).toMatchObject(expected.results)
      expect(lastReports.size).toBe(showings.length)
      const comments = [...new Map(posts.comments.map((comment) => [comment.id, comment])).values()]
      expect(comments.sort((a, b) => a.comment.localeCompare(b.comment))).toMatchObject(expected.comments)
    }),
    { seed: 19, numRuns: 60 },
  ))

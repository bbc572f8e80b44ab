import { expect, it } from "vitest"
import { storeLayer } from "../../src/store/layer.js"
import { termsOf } from "../../src/store/search/terms.js"
import { commentOf, NOON, open, run } from "./stores.js"

it("finds the one old comment in which two common words meet, on the first page", async () => {
  const { add, query, comments, ids } = await open(storeLayer(":memory:"))
  await add(commentOf("old", { comment: "ab cd zeppelin" }))
  // Only the index is filled, which is all that the search reads of comments that do not match.
  const [ab, cd] = ["ab", "cd"].map((comment) => termsOf({ comment, status: "open" }).join(" "))
  await query(`
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 50000)
    INSERT INTO amplify_search (rowid, terms) SELECT ${NOON * 1000} + n, iif(n % 2, '${ab}', '${cd}') FROM numbers`)

  expect(await run(comments.list({ search: "ab cd" }))).toEqual({
    comments: [expect.objectContaining({ id: "old" })],
  })
  expect(await ids({ search: "ab cd zeppelin", status: "open" })).toEqual(["old"])
})

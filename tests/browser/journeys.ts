// The ways through the flows that every prompt must allow.

/** A journey is the step that shows, then the button to press at it, over and over. A button is named by its key in the text, or else its label. */
export const JOURNEYS = {
  review: {
    setup: {},
    path: ["opinion", "opinionYes", "positive", "positiveYes", "thanks", "close"],
    collected: [{ outlet: "positive" }],
  },
  comment: {
    setup: { stars: true },
    path: ["opinion", "star", "critical", "criticalYes", "comment", "commentSend", "thanks", "close"],
    collected: [{ outlet: "critical", rating: 2, comment: "Sync is slow" }],
  },
  open: {
    setup: { flow: "open" },
    path: ["open", "openFeedback", "comment", "commentSend", "thanks", "close"],
    collected: [{ outlet: "critical", comment: "Sync is slow" }],
  },
  failure: {
    setup: { flow: "open", fails: true },
    path: ["open", "openReview", "fallback", "close"],
    collected: [],
  },
  survey: {
    setup: { flow: "survey" },
    path: ["survey", "star", "comment", "commentSend", "thanks", "close"],
    collected: [{ outlet: "critical", rating: 2, comment: "Sync is slow" }],
  },
  recommend: {
    setup: { flow: "survey", scale: 10 },
    path: ["survey", "0", "comment", "commentSend", "thanks", "close"],
    collected: [{ outlet: "critical", rating: 0, comment: "Sync is slow" }],
  },
  decline: { setup: {}, path: ["opinion", "opinionNo", "critical", "criticalNo"], collected: [] },
  later: { setup: {}, path: ["opinion", "later"], collected: [] },
}

export function* stops(path: Array<string>, text: Record<string, string>) {
  for (let index = 0; index < path.length; index += 2)
    yield { step: path[index], button: (text[path[index + 1]] ?? path[index + 1]).replace("{n}", "2") }
}

// Who gives which answer. A user's nth showing gets the same one under every policy, so only the policies differ.
import type { Answer, Flow } from "@amplify/core"
import type { AnswerRates } from "../options.js"
import { inputError } from "../input-error.js"

export type Reaction = keyof AnswerRates

export const REACTIONS: ReadonlyArray<Reaction> = ["review", "feedback", "decline", "later", "never"]

export const answersFor = (reaction: Reaction | undefined, flow: Flow): Array<Answer> => {
  if (flow === "survey" && reaction === "feedback") return ["rate"]
  const isOpinion = flow === "opinion"
  switch (reaction) {
    case "review":
      return isOpinion ? ["positive", "agree"] : ["positive"]
    case "feedback":
      return isOpinion ? ["critical", "agree"] : ["critical"]
    case "decline":
      return isOpinion ? ["positive", "decline"] : ["decline"]
    default:
      return reaction ? [reaction] : []
  }
}

export const checkRates = (rates: AnswerRates, flow: Flow): void => {
  let sum = 0
  for (const [name, rate = 0] of Object.entries(rates)) {
    if (!REACTIONS.includes(name as Reaction))
      throw inputError(`"${name}" is no answer. Choose from ${REACTIONS.join(", ")}`)
    if (typeof rate !== "number" || !(rate >= 0 && rate <= 1))
      throw inputError(`The rate of "${name}" must be from 0 to 1, or a percentage such as 20%`)
    sum += rate
  }
  if (sum > 1 + 1e-9) throw inputError("The answer rates add up to more than all showings")
  if (rates.review && flow === "survey")
    throw inputError('A survey asks for no review. Give the share of showings that get a score as "feedback"')
  if (sum > 0 && flow === "silent")
    throw inputError("The silent flow asks no question, so it takes no answer rates")
}

/** Stirs two 32-bit numbers into one. */
export const mix = (a: number, b: number): number => {
  let bits = Math.imul(a ^ Math.imul(b + 1, 0x9e3779b1), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  return (bits ^ (bits >>> 15)) >>> 0
}

export const reactionTo = (showing: number, userSeed: number, rates: AnswerRates): Reaction | undefined => {
  let draw = mix(userSeed, showing) / 2 ** 32
  return REACTIONS.find((reaction) => (draw -= rates[reaction] ?? 0) < 0)
}

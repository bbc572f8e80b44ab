/* global print */
import { phone } from "./on-hermes"
import { Amplify, Collectors, createAmplify, Storage } from "@amplify/core"
import { reactNative } from "@amplify/platform-adapters/react-native"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

const Helpdesk = Context.Service("Helpdesk")
const filed = []
const ticket = {
  name: "ticket",
  kind: "comment",
  collect: ({ comment }) => Effect.flatMap(Helpdesk, (desk) => desk.file(comment)),
}

const texts = new Map()
const storage = Layer.succeed(Storage, {
  name: "own",
  read: (key) => Effect.sync(() => texts.get(key)),
  update: (key, change) => Effect.map(Effect.sleep(1), () => void texts.set(key, change(texts.get(key)))),
})
const helpdesk = Layer.succeed(Helpdesk, { file: (text) => Effect.sync(() => filed.push(text) > 0) })
const collectors = Layer.provide(Collectors.layer("critical", [ticket]), helpdesk)

const program = Effect.gen(function* () {
  const amplify = yield* Amplify
  yield* amplify.open("critical", { comment: "Slow" })
  const plain = createAmplify({ platform: reactNative(phone), storage, rules: [] })
  return { filed, decisions: [yield* amplify.shouldPrompt, yield* Effect.promise(plain.shouldPrompt)] }
})

const live = Layer.provide(Amplify.layer({ rules: [] }), [reactNative(phone), storage, collectors])
Effect.runPromise(Effect.provide(program, live)).then(
  (result) => print(JSON.stringify(result)),
  (cause) => print(JSON.stringify(`${cause.stack}`)),
)
